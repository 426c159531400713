import { isList, joinTexts, Table, toText } from '../values.js';
import { anything, defineFilter, list, optional, text, type Filter } from './define.js';

export const listFilters: Record<string, Filter> = {
  length: defineFilter({
    input: anything(),
    summary: 'The number of items, keys or characters.',
    example: 'terminal | length',
    apply(value, { hexCase }) {
      if (value instanceof Table) return value.keys().length;
      return (isList(value) ? value : [...toText(value, hexCase)]).length;
    },
  }),
  join: defineFilter({
    input: list(),
    params: [optional(text('separator'), '')],
    summary: 'The items as one text.',
    example: '[accent, background] | join(" ")',
    apply: (items, separator, { hexCase }) => joinTexts(items, separator, hexCase),
  }),
};
