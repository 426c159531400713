/** The eight ANSI colours, in the order of their numbers. */
export const ansiNames: readonly string[] = ['black', 'red', 'green', 'yellow', 'blue', 'magenta', 'cyan', 'white'];

/** `color0`, `color1` and so on. */
export const indexedNames = (count = 16): string[] => Array.from({ length: count }, (_, index) => `color${index}`);
