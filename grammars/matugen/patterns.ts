// What the scan and the lexer share. It is kept apart so that the scan loads no lexer.
export const STRING = /"(?:[^"\\]|\\[^])*"/;

export const quoted = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
