import { defineLexer } from '../lexer.js';

/** A Python format string, as pywal and wpgtk read a template: doubled braces are escapes, left to right. */
export const lexFormatString = defineLexer({
  text: /[^{}]+/,
  open: /\{\{/,
  close: /\}\}/,
  field: /\{[^{}]*\}/,
  stray: /[{}]/,
});

/** pywal16's own scanner: any pair of braces within a line may be a marker, and other braces are text. */
export const lexLines = defineLexer({
  pair: /\{[^{}\r\n]+\}/,
  // Bounded, because each repetition takes room on the stack.
  skipped: /(?:[^{]+|\{(?![^{}\r\n]+\})){1,100}/,
});

/** wpgtk before 6.0, where braces mean nothing. */
export const lexAngles = defineLexer({
  color: /<COLOR(?:1[0-5]|\d|ACT|IN)>/,
  keyword: /<[^<>\r\n]{1,80}>/,
  skipped: /[^<]+|</,
});
