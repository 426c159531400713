export const camelCase = (snake: string): string => snake.replace(/_(.)/g, (_, letter: string) => letter.toUpperCase());

export const snakeCase = (camel: string): string => camel.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

export const capitalized = (word: string): string => word.replace(/^./su, (first) => first.toUpperCase());

/** For comparing names however they are spelled: `Dark-Mode`, `dark_mode` and `dark mode` all give `darkmode`. */
export const normalizeName = (name: string): string => name.toLowerCase().replace(/[-_ ]/g, '');
