import { limits } from '../../util/limits.js';
import { matches } from '../pattern.js';
import { characters, checkCount, checkLength, isList, joinTexts, toText } from '../values.js';
import { anything, defineFilter, flag, integer, oneOf, optional, text, type Filter } from './define.js';

const MOST_ITEMS = limits.loopPasses;

const capitalize = (word: string): string =>
  word.replace(/^(.)(.*)/su, (_, first: string, rest: string) => first.toUpperCase() + rest.toLowerCase());

// Functions, because making a pattern with Unicode classes takes a millisecond.
const units = {
  text: (): RegExp => /.+/s,
  word: (): RegExp => /[\p{L}\p{M}\p{N}_][\p{L}\p{M}\p{N}_']*/gu,
  part: (): RegExp => /[^\s!-/:-@[-`{-~]+/g,
};

function split(whole: string, separator: string | undefined): string[] {
  if (separator === '') return ['', ...characters(whole), ''];
  const parts = whole.split(separator ?? /\s+/, MOST_ITEMS + 1);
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
    everyday: true,
    input: anything(),
    params: [anything('fallback')],
    summary: 'Gives the fallback if neither a variable nor the scheme defines the name.',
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
    summary: 'Replaces every occurrence of a string.',
    example: 'accent | replace("#", "0x")',
    apply(s, from, to, { meter }) {
      const parts = split(s, from);
      meter.spend(parts.length * (1 + to.length / 8));
      return joinTexts(parts, to, 'keep');
    },
  }),
  capitalize: defineFilter({
    input: text(),
    params: [optional(oneOf('each', ['text', 'word', 'part']), 'text')],
    summary:
      'Capitalises the `"text"`, each `"word"`, or each `"part"` between punctuation. The other letters become lower case.',
    example: '"tokyo-night" | capitalize("word")',
    apply(s, each, { meter }) {
      meter.spend(s.length * 4);
      return s.replace(units[each](), capitalize);
    },
  }),
  trim: defineFilter({
    input: text(),
    params: [optional(oneOf('side', ['both', 'start', 'end']), 'both'), optional(anything('what'))],
    summary:
      'Removes white space from `"both"` ends, the `"start"` or the `"end"`. `what` names a string, or a list of strings, to remove instead.',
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
    summary: 'Splits text into a list, by default at white space.',
    example: '"mono,sans" | split(",")',
    apply: split,
  }),
  indent: defineFilter({
    input: text(),
    params: [
      text('prefix'),
      optional(flag('first'), false),
      optional(oneOf('skip', ['empty', 'blank', 'none']), 'empty'),
    ],
    summary:
      'Puts a prefix before every line but the first, and drops a final line end. `first` includes that line. `skip` leaves out `"empty"` lines, `"blank"` lines or `"none"`.',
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
      integer('width', 0, MOST_ITEMS),
      optional(oneOf('side', ['end', 'start', 'both']), 'end'),
      optional(text('fill'), ' '),
    ],
    summary: 'Pads text to a width, at the `"end"`, the `"start"` or `"both"`.',
    example: '7 | pad(3, "start", "0")',
    apply(s, width, side, fill) {
      const room = Math.max(0, width - characters(s).length);
      const before = { end: 0, start: room, both: room >> 1 }[side];
      checkLength(room * fill.length);
      return fill.repeat(before) + s + fill.repeat(room - before);
    },
  }),
  matches: defineFilter({
    input: text(),
    params: [text('pattern')],
    summary: 'Whether a regular expression (RE2) matches anywhere in the text.',
    example: 'accent | matches("^#[0-7]")',
    apply: (s, pattern, { meter }) => matches(s, pattern, meter),
  }),
};
