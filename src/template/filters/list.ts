import { limits } from '../../util/limits.js';
import { compare } from '../operators.js';
import { characters, elementOf, isList, isTrue, joinTexts, Table, toNumber, toText, type Value } from '../values.js';
import { anything, defineFilter, integer, list, number, optional, perItem, text, type Filter } from './define.js';

const key = optional(perItem('key'), (item) => item);

/** JavaScript's own order is the same, but for characters beyond U+D7FF. */
const inByteOrder = (keys: readonly string[]): string[] =>
  keys.some((name) => /[\ud800-\uffff]/.test(name))
    ? keys.toSorted((a, b) => Buffer.from(a).compare(Buffer.from(b)))
    : keys.toSorted();

/** Where a list is needed, a text gives its characters and a table its keys. */
export const listFilters: Record<string, Filter> = {
  length: defineFilter({
    input: list(),
    summary: 'The number of items, keys or characters.',
    example: 'terminal | length',
    apply: (items) => items.length,
  }),
  join: defineFilter({
    input: list(),
    params: [optional(text('separator'), '')],
    summary: 'Joins the items into a string.',
    example: '[accent, background] | join(" ")',
    apply(items, separator, { hexCase, meter }) {
      meter.spend(items.length * separator.length);
      return joinTexts(items, separator, hexCase);
    },
  }),
  get: defineFilter({
    input: anything(),
    params: [anything('key'), optional(anything('fallback'), null)],
    summary: 'The item at an index or key, or the fallback if there is none.',
    example: 'terminal | get(99, background)',
    apply: (whole, place, fallback, { hexCase }) => elementOf(whole, place, hexCase) ?? fallback,
  }),
  slice: defineFilter({
    input: anything(),
    params: [number('start'), optional(number('end'))],
    summary: 'Part of a string or list. A negative index counts from the end.',
    example: 'accent | slice(1, 3)',
    apply: (value, start, end, { hexCase }) =>
      isList(value) ? value.slice(start, end) : characters(toText(value, hexCase)).slice(start, end).join(''),
  }),
  reverse: defineFilter({
    input: anything(),
    summary: 'A list or text backwards.',
    example: '[1, 2, 3] | reverse',
    apply: (value, { hexCase }) =>
      isList(value) ? value.toReversed() : characters(toText(value, hexCase)).reverse().join(''),
  }),
  concat: defineFilter({
    input: list(),
    params: [anything('more')],
    summary: 'Appends a list or an item.',
    example: '[accent] | concat(background)',
    apply: (items, more) => items.concat(more),
  }),
  batch: defineFilter({
    input: list(),
    params: [integer('size', 1, limits.loopPasses)],
    summary: 'Splits a list into lists of that size.',
    example: 'range(0, 4) | batch(2)',
    apply: (items, size) =>
      Array.from({ length: Math.ceil(items.length / size) }, (_, row) => items.slice(row * size, (row + 1) * size)),
  }),
  map: defineFilter({
    input: list(),
    params: [perItem('expression')],
    summary: 'Applies an expression to each item, which is called `it`.',
    example: '[accent, background] | map(it.strip) | join(",")',
    apply: (items, change) => items.map(change),
  }),
  where: defineFilter({
    input: list(),
    params: [perItem('condition')],
    summary: 'Keeps the items for which the condition is true.',
    example: 'range(0, 6) | where(it % 2 == 0)',
    apply: (items, test) => items.filter((item) => isTrue(test(item))),
  }),
  sort: defineFilter({
    input: list(),
    params: [key],
    summary: 'Sorts the items, or sorts them by an expression.',
    example: '[accent, background] | sort(it.luminance)',
    apply(items, keyOf, { hexCase, meter }) {
      const keyed = items.map((item) => ({ item, by: keyOf(item) }));
      keyed.sort((a, b) => {
        meter.spend(2);
        meter.read(a.by);
        return compare(a.by, b.by, hexCase);
      });
      return keyed.map(({ item }) => item);
    },
  }),
  sort_keys: defineFilter({
    input: anything('table'),
    summary: 'Sorts a table by its keys, for a loop.',
    example: 'palettes.primary | sort_keys | length',
    apply: (value) => (value instanceof Table ? new Table(value.get, () => inByteOrder(value.keys())) : value),
  }),
  unique: defineFilter({
    input: list(),
    params: [key],
    summary: 'Removes duplicates, or items for which an expression gives the same value.',
    example: '["a", "A", "b"] | unique(it | lower)',
    apply(items, keyOf, { hexCase, meter }) {
      const firsts = new Map<string | number, Value>();
      for (const item of items) {
        const by = keyOf(item);
        const mark = typeof by === 'number' ? by : toText(by, hexCase);
        meter.spend(8);
        if (!firsts.has(mark)) firsts.set(mark, item);
      }
      return [...firsts.values()];
    },
  }),
  sum: defineFilter({
    input: list(),
    summary: 'The sum of the items.',
    example: '[accent.red, accent.blue] | sum',
    apply: (items) => items.reduce<number>((total, item) => total + toNumber(item), 0),
  }),
  type: defineFilter({
    input: anything(),
    summary: 'One of `number`, `boolean`, `list`, `table`, `null` and `text`. A colour is `text`.',
    example: 'terminal | type',
    apply(value) {
      if (value === null) return 'null';
      if (typeof value === 'number' || typeof value === 'boolean') return typeof value;
      if (isList(value)) return 'list';
      return value instanceof Table ? 'table' : 'text';
    },
  }),
};
