import { Table } from '../values.js';
import { anything, defineFilter, type Filter } from './define.js';

const inByteOrder = (keys: readonly string[]): string[] =>
  keys
    .map((key) => ({ key, bytes: Buffer.from(key) }))
    .sort((a, b) => a.bytes.compare(b.bytes))
    .map(({ key }) => key);

export const keyFilters: Record<string, Filter> = {
  sort_keys: defineFilter({
    input: anything('table'),
    summary: 'A table whose keys a loop meets in byte order. A list keeps its order.',
    example: 'palettes.primary | sort_keys | length',
    apply: (value) => (value instanceof Table ? new Table(value.get, () => inByteOrder(value.keys())) : value),
  }),
};
