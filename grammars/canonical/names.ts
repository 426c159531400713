/** A hyphen between word characters belongs to the name, so subtraction needs spaces. */
export const NAME = /[A-Za-z_]\w*(?:-\w+)*/;

export const keywords = ['and', 'or', 'not', 'in', 'if', 'else', 'as', 'true', 'false', 'null'] as const;

const WHOLE_NAME = new RegExp(`^${NAME.source}$`);

/** Whether text can follow a dot. */
export const isKey = (text: string): boolean => WHOLE_NAME.test(text);

/** Whether text can stand alone as a name. */
export const isName = (text: string): boolean => isKey(text) && !(keywords as readonly string[]).includes(text);
