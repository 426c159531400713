import { checkLength, isList, joinTexts, toText } from '../values.js';
import { anything, defineFilter, integer, number, oneOf, optional, text, type Filter } from './define.js';

const entities: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;', "'": '&#39;' };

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
    apply: (s, from, to) => joinTexts(from === '' ? ['', ...s, ''] : s.split(from), to, 'keep'),
  }),
  slice: defineFilter({
    input: anything(),
    params: [number('start'), optional(number('end'))],
    summary: 'Part of a text or list. Places count from 0, or from the end when negative.',
    example: 'accent | slice(1, 3)',
    apply: (value, start, end, { hexCase }) =>
      isList(value) ? value.slice(start, end) : [...toText(value, hexCase)].slice(start, end).join(''),
  }),
  pad: defineFilter({
    input: text(),
    params: [
      integer('width', 0, 1_000_000),
      optional(oneOf('side', ['end', 'start', 'both']), 'end'),
      optional(text('fill'), ' '),
    ],
    summary: 'Fills to a width, at the `"end"`, the `"start"` or `"both"`.',
    example: '7 | pad(3, "start", "0")',
    apply(s, width, side, fill) {
      const room = Math.max(0, width - [...s].length);
      const before = { end: 0, start: room, both: room >> 1 }[side];
      checkLength(room * fill.length);
      return fill.repeat(before) + s + fill.repeat(room - before);
    },
  }),
  escape: defineFilter({
    input: text(),
    summary: 'Escapes text for HTML and XML.',
    example: '"a < b" | escape',
    apply: (s) => s.replace(/[&<>"']/g, (c) => entities[c]!),
  }),
  quote: defineFilter({
    input: text(),
    summary: 'Quotes text as one word for a POSIX shell.',
    example: '"$(x).png" | quote',
    apply: (s) => `'${s.replaceAll("'", "'\\''")}'`,
  }),
};
