// wallust's syntaxes from before minijinja, in which a marker is a name and nothing else.
import { defineLexer } from '../lexer.js';
import { withText } from '../text-run.js';

/** `pywal = true`: a run of braces stands for one fewer, and a lone `{` must open a marker. */
export const lexPywalMode = defineLexer({
  text: /(?:[^{}]+|\}(?!\})){1,1000}/,
  escape: /\{\{+|\}\}+/,
  marker: /\{[^{}]*\}/,
  stray: /\{/,
});

/** Version 2: braces around one word are a marker, even when the word has a brace in it. There is no escape. */
export const lexSingleBraces = defineLexer(
  withText('{', {
    marker: /\{\s*[^\s{}]+\s*\}/,
    stray: /\{(?=\s*[^\s{}]*\{[^\s{}]+\})/,
  }),
);

/** Version 2 with `new_engine = true`: `{{{{}}` and `{{}}}}` stand for doubled braces. */
export const lexDoubleBraces = defineLexer(
  withText('{', {
    escape: /\{\{\{\{\}\}|\{\{\}\}\}\}/,
    marker: /\{\{[^{}]*\}\}/,
    stray: /\{(?=\{)/,
  }),
);
