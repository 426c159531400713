import { remember } from '../remember.js';
import type { Span } from '../span.js';
import { parseTag, type Tag } from './parser.js';

const MAX_TAG_LENGTH = 255;

const PLAIN_NAME = /^\w+(?:\.\w+)*$/;

// Most tags are one dotted name, and a file of those never builds a parser.
const readTag = remember((inside): Tag => {
  const name = inside.trim();
  return PLAIN_NAME.test(name) ? { path: name.split('.'), tail: '', isPlain: true } : parseTag(inside);
});

export type Node = Span & ({ kind: 'text' } | { kind: 'tag'; tag: Tag });

/** A tag runs from `{{` to the next `}}`. There are no blocks, strings or escapes. */
export function* scan(text: string): Generator<Node> {
  let offset = 0;
  while (offset < text.length) {
    const start = text.indexOf('{{', offset);
    const close = start < 0 ? -1 : text.indexOf('}}', start + 2);
    if (close < 0) break;
    if (start > offset) yield { kind: 'text', start: offset, end: start };
    const inside = text.slice(start + 2, Math.min(close, start + 2 + MAX_TAG_LENGTH));
    offset = close + 2;
    yield { kind: 'tag', tag: readTag(inside), start, end: offset };
  }
  if (offset < text.length) yield { kind: 'text', start: offset, end: text.length };
}
