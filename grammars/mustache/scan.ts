import { nestSections } from './parser.js';
import { takeStandaloneLines } from './standalone.js';
import { tagReader } from './tags.js';
import { MustacheFault, opensSection, type Engine, type Node, type Tag, type Text } from './tree.js';

function scan(text: string, engine: Engine, maxDepth: number): (Tag | Text)[] {
  const reader = tagReader(engine);
  const items: (Tag | Text)[] = [];
  let [offset, depth] = [0, 0];
  for (let start = text.indexOf(reader.opening); start >= 0; start = text.indexOf(reader.opening, offset)) {
    if (start > offset) items.push({ kind: 'text', text: text.slice(offset, start) });
    const tag = reader.read(text, start);
    if (tag.kind === 'end') depth = Math.max(0, depth - 1);
    if (opensSection(tag) && ++depth > maxDepth) throw new MustacheFault('too-deep', tag);
    items.push(tag);
    offset = tag.end;
  }
  if (offset < text.length) items.push({ kind: 'text', text: text.slice(offset) });
  return items;
}

/** Throws a `MustacheFault`. */
export function parseMustache(text: string, engine: Engine, maxDepth: number): Node[] {
  const items = scan(text, engine, maxDepth);
  if (engine === 'builder') takeStandaloneLines(items, text);
  // Most templates have no section, and then never build a parser.
  return items.some(opensSection) ? nestSections(items) : items;
}
