import { posix } from 'node:path';
import { matches } from '../pattern.js';
import { characters, checkCount, checkLength, isList, joinTexts, toText } from '../values.js';
import { anything, defineFilter, flag, integer, number, oneOf, optional, text, type Filter } from './define.js';

const MOST = 1_000_000;

const capitalize = (word: string): string =>
  word.replace(/^(.)(.*)/su, (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase());

const wordPatterns = {
  apostrophes: /[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_']*/gu,
  punctuation: /[^\s!-/:-@[-`{-~]+/g,
};

function split(whole: string, separator: string | undefined): string[] {
  if (separator === '') return ['', ...characters(whole), ''];
  const parts = whole.split(separator ?? /\s+/, MOST + 1);
  checkCount(parts.length);
  return separator === undefined ? parts.filter(Boolean) : parts;
}

function trimParts(whole: string, side: string, parts: string[]): string {
  let [start, end] = [0, whole.length];
  const fitting = (found: (part: string) => boolean): number =>
    parts.find((part) => part !== '' && part.length <= end - start && found(part))?.length ?? 0;
  for (let step = Number(side !== 'end'); step > 0; start += step)
    step = fitting((part) => whole.startsWith(part, start));
  for (let step = Number(side !== 'start'); step > 0; end -= step) step = fitting((part) => whole.endsWith(part, end));
  return whole.slice(start, end);
}

export const textFilters: Record<string, Filter> = {
  default: defineFilter({
    input: anything(),
    params: [anything('fallback')],
    summary: 'The fallback, unless the source or the variables state the input.',
    example: 'font | default("mono")',
    apply: (value, fallback) => value ?? fallback,
  }),
  upper: defineFilter({
    input: text(),
    summary: 'Upper case.',
    example: 'mode | upper',
    apply: (s) => s.toUpperCase(),
  }),
  lower: defineFilter({
    input: text(),
    summary: 'Lower case.',
    example: 'accent | lower',
    apply: (s) => s.toLowerCase(),
  }),
  replace: defineFilter({
    input: text(),
    params: [text('from'), text('to')],
    summary: 'Replaces every occurrence of a plain text.',
    example: 'accent | replace("#", "0x")',
    apply(s, from, to, { meter }) {
      const parts = split(s, from);
      meter.spend(parts.length * (1 + to.length / 8));
      return joinTexts(parts, to, 'keep');
    },
  }),
  capitalize: defineFilter({
    input: text(),
    summary: 'A capital first letter, and the rest in lower case.',
    example: 'mode | capitalize',
    apply: capitalize,
  }),
  title: defineFilter({
    input: text(),
    params: [optional(oneOf('words', ['apostrophes', 'punctuation']), 'apostrophes')],
    summary: 'Capitalizes each word. With `"punctuation"`, an apostrophe or `_` starts a word too.',
    example: '"it\'s tokyo-night" | title',
    apply(s, words, { meter }) {
      meter.spend(s.length * 4);
      return s.replace(wordPatterns[words], capitalize);
    },
  }),
  trim: defineFilter({
    input: text(),
    params: [optional(oneOf('side', ['both', 'start', 'end']), 'both'), optional(anything('what'))],
    summary:
      'Removes blanks, or every repeat of a text or of any in a list, at `"both"` ends, the `"start"` or the `"end"`.',
    example: '"0.500" | trim("end", "0")',
    apply(s, side, what, { hexCase, meter }) {
      if (what === undefined) return { both: s.trim(), start: s.trimStart(), end: s.trimEnd() }[side];
      const parts = (isList(what) ? what : [what]).map((part) => toText(part, hexCase));
      meter.spend(s.length * parts.join('').length);
      return trimParts(s, side, parts);
    },
  }),
  split: defineFilter({
    input: text(),
    params: [optional(text('separator'))],
    summary: 'The list of the parts between separators, or of the words.',
    example: '"mono,sans" | split(",")',
    apply: split,
  }),
  truncate: defineFilter({
    input: text(),
    params: [number('length'), optional(text('end'), '…')],
    summary: 'Cuts a longer text to that many characters, and adds an ending.',
    example: '"catppuccin" | truncate(3)',
    apply(s, length, end) {
      const all = characters(s);
      return all.length > length ? all.slice(0, length).join('') + end : s;
    },
  }),
  repeat: defineFilter({
    input: text(),
    params: [integer('times', 0, Number.MAX_SAFE_INTEGER)],
    summary: 'The text several times over.',
    example: '"=" | repeat(8)',
    apply(s, times) {
      checkLength(s.length * times);
      return s.repeat(times);
    },
  }),
  indent: defineFilter({
    input: text(),
    params: [
      text('prefix'),
      optional(flag('first'), false),
      optional(oneOf('skip', ['empty', 'blank', 'none']), 'empty'),
    ],
    summary:
      'Puts a prefix before each line after the first, or from the `first` on, but skips `"empty"` or `"blank"` ones, or `"none"`. A final line end is dropped.',
    example: '"a" | indent("> ", true)',
    apply(s, prefix, first, skip, { meter }) {
      const lines = split(s.replace(/\r?\n$/, ''), '\n');
      meter.spend(lines.length * prefix.length);
      const takesPrefix = (line: string, index: number): boolean => {
        if (skip === 'blank') return index === 0 ? first && s !== '' : line.trim() !== '';
        return (index > 0 || first) && (line !== '' || skip === 'none');
      };
      return lines.map((line, index) => (takesPrefix(line, index) ? prefix + line : line)).join('\n');
    },
  }),
  pad: defineFilter({
    input: text(),
    params: [
      integer('width', 0, MOST),
      optional(oneOf('side', ['end', 'start', 'both']), 'end'),
      optional(text('fill'), ' '),
    ],
    summary: 'Fills to a width, at the `"end"`, the `"start"` or `"both"`.',
    example: '7 | pad(3, "start", "0")',
    apply(s, width, side, fill) {
      const room = Math.max(0, width - characters(s).length);
      const before = { end: 0, start: room, both: room >> 1 }[side];
      checkLength(room * fill.length);
      return fill.repeat(before) + s + fill.repeat(room - before);
    },
  }),
  basename: defineFilter({
    input: text(),
    summary: 'The last part of a path.',
    example: '"/walls/sea.png" | basename',
    apply: (s) => posix.basename(s),
  }),
  starts_with: defineFilter({
    input: text(),
    params: [text('start')],
    summary: 'Whether a text starts with another.',
    example: 'mode | starts_with("d")',
    apply: (s, start) => s.startsWith(start),
  }),
  ends_with: defineFilter({
    input: text(),
    params: [text('end')],
    summary: 'Whether a text ends with another.',
    example: '"sea.png" | ends_with(".png")',
    apply: (s, end) => s.endsWith(end),
  }),
  matches: defineFilter({
    input: text(),
    params: [text('pattern')],
    summary: 'Whether a regular expression, in RE2 syntax, matches anywhere in a text.',
    example: 'accent | matches("^#[0-7]")',
    apply: (s, pattern, { meter }) => matches(s, pattern, meter),
  }),
};
