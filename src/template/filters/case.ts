import { capitalized } from '../../util/name-case.js';
import { defineFilter, oneOf, optional, text, type Filter } from './define.js';

// Besides separators: a small letter before a capital, a letter beside a digit, and the last capital of a run.
// A function, because making a pattern with Unicode classes takes a millisecond.
const wordBreak = (): RegExp =>
  /[-_ ]|(?<=\p{Ll})(?=\p{Lu})|(?<=[\p{Ll}\p{Lu}])(?=\d)|(?<=\d)(?=[\p{Ll}\p{Lu}])|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/u;

const styles = {
  words: (words) => words.join(' '),
  snake: (words) => words.join('_'),
  kebab: (words) => words.join('-'),
  camel: ([first = '', ...rest]) => first + rest.map(capitalized).join(''),
  pascal: (words) => words.map(capitalized).join(''),
} satisfies Record<string, (words: string[]) => string>;

export const caseFilters: Record<string, Filter> = {
  case: defineFilter({
    input: text(),
    params: [oneOf('style', Object.keys(styles) as (keyof typeof styles)[]), optional(text('separator'))],
    summary:
      'Changes a name to `"snake"`, `"kebab"`, `"camel"` or `"pascal"` case, or to `"words"`. With a separator, it splits only there and keeps capitals.',
    example: '"on_primary" | case("camel")',
    apply(name, style, separator, { meter }) {
      meter.spend(name.length * 4);
      const words = separator ? name.split(separator) : name.split(wordBreak()).map((word) => word.toLowerCase());
      return styles[style](words);
    },
  }),
};
