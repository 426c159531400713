import { shellQuote } from '../../util/shell-quote.js';
import { isColor, isList, Table, toText, type Value } from '../values.js';
import { checkDepth } from '../work-limit.js';
import { anything, defineFilter, oneOf, optional, text, type Filter, type FilterContext } from './define.js';

const named = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

const entities = {
  html: { ...named, "'": '&#39;' },
  xml: { ...named, "'": '&apos;' },
  slash: { ...named, "'": '&#x27;', '/': '&#x2F;' },
  'slash-lower': { ...named, "'": '&#x27;', '/': '&#x2f;' },
};

/** For text that stands between double quotes. */
const backslashed = {
  shell: (s: string): string => s.replace(/[\\"$`]/g, '\\$&'),
  string: (s: string): string => JSON.stringify(s).slice(1, -1),
};

const escapeStyles = Object.keys({ ...entities, ...backslashed }) as (keyof (typeof entities & typeof backslashed))[];

function toData(value: Value, isSorted: boolean, context: FilterContext, depth = 0): unknown {
  checkDepth(depth);
  context.meter.spend(16 + (typeof value === 'string' ? value.length : 0));
  const inner = (item: Value | undefined): unknown => toData(item ?? null, isSorted, context, depth + 1);
  if (isList(value)) return value.map(inner);
  if (value instanceof Table)
    return Object.fromEntries(
      (isSorted ? value.keys().toSorted() : value.keys()).map((key) => [key, inner(value.get(key))]),
    );
  return isColor(value) ? toText(value, context.hexCase) : value;
}

const percentEncoded = (run: string): string => Buffer.from(run).toString('hex').toUpperCase().replace(/../g, '%$&');

export const encodeFilters: Record<string, Filter> = {
  escape: defineFilter({
    input: text(),
    params: [optional(oneOf('style', escapeStyles), 'html')],
    summary:
      'Escapes text for `"html"` or `"xml"`, or for double quotes in a `"shell"` or a JSON or YAML `"string"`. `"slash"` and `"slash-lower"` are HTML with `/` escaped too.',
    example: '"a < b" | escape',
    apply(s, style, { meter }) {
      meter.spend(s.length);
      if (style === 'shell' || style === 'string') return backslashed[style](s);
      const spellings: Record<string, string> = entities[style];
      return s.replace(/[&<>"'/]/g, (c) => spellings[c] ?? c);
    },
  }),
  quote: defineFilter({
    everyday: true,
    input: text(),
    summary: 'Quotes text as one word for a POSIX shell.',
    example: '"$(x).png" | quote',
    apply: (s) => shellQuote(s),
  }),
  json: defineFilter({
    input: anything(),
    params: [optional(text('indent')), optional(oneOf('keys', ['sorted', 'listed']), 'sorted')],
    summary: 'Prints a value as JSON. Keys are sorted, unless `keys` is `"listed"`.',
    example: '[mode, accent] | json',
    apply: (value, indent, keys, context) =>
      JSON.stringify(toData(value, keys === 'sorted', context), undefined, indent),
  }),
  url_encode: defineFilter({
    input: text(),
    params: [optional(text('keep'), '/-._~')],
    summary: 'Percent-encodes all but letters, digits and the characters to keep, by default `/-._~`.',
    example: '"/walls/sea & sky.png" | url_encode',
    apply(s, keep, { meter }) {
      const kept = new Set(keep);
      meter.spend(s.length * 16);
      return s.replace(/[^A-Za-z\d]/gu, (c) => (kept.has(c) ? c : percentEncoded(c)));
    },
  }),
};
