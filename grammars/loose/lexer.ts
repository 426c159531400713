import { defineLexer } from '../lexer.js';

/** Placeholders in the styles that home-made templates use. */
export const lexLoose = defineLexer({
  text: /[^{$]+/,
  /** `colors.primary.hex` inside any number of braces. */
  path: /\$?\{+[ \t]*colors\.[\w.-]+(?:\([\d. ]*\))?[ \t]*\}+/,
  /** All but the last two of a run of braces. */
  braces: /\{+(?=\{\{)/,
  doubled: /\{\{[ \t]*[a-zA-Z_][\w-]*[ \t]*\}\}/,
  /** Anything else in doubled braces, which may be canonical already. */
  tag: /\{\{(?:[^{}"]|"[^"\n]{0,200}"){0,2000}\}\}/,
  single: /\{[a-zA-Z_][\w-]*(?:\.\w+(?:\([^(){}\n]*\))?){0,20}\}/,
  dollarBraces: /\$\{[a-zA-Z_][\w-]*\}/,
  dollar: /\$[a-zA-Z_]\w*(?:-\w+){0,20}/,
  other: /[{$]/,
});
