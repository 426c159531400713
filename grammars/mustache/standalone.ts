import { opensSection, type Tag, type Text } from './tree.js';

type Item = Tag | Text;

const mayStandAlone = (item: Item): item is Tag =>
  item.kind !== 'text' && item.kind !== 'variable' && item.kind !== 'raw';

function indentAtEnd(text: string): string {
  let start = text.length;
  while (text[start - 1] === ' ' || text[start - 1] === '\t') start--;
  return text.slice(start);
}

/** What a tag would take with it, if tinted-builder-rust finds it alone on its line. */
function lineOf(items: readonly Item[], index: number, newline: string): Tag['line'] {
  const [before, tag, after] = [items[index - 1], items[index]!, items[index + 1]];
  if ((before && before.kind !== 'text') || (after && after.kind !== 'text')) return undefined;
  if (after && !after.text.startsWith(newline)) return undefined;
  const line = { indent: indentAtEnd(before?.text ?? ''), newline: after ? newline : '' };
  if (!before) return line;
  const rest = before.text.slice(0, before.text.length - line.indent.length);
  // The builder also swallows an empty first line above a section.
  if (index === 1 && opensSection(tag) && rest === newline) return { ...line, indent: before.text };
  // For a section, blanks after another tag count as indentation.
  const startsLine = rest === '' ? opensSection(tag) || (index === 1 && tag.kind !== 'end') : rest.endsWith(newline);
  return startsLine ? line : undefined;
}

/** Moves the indentation and line end of each tag that stands alone from the texts beside it to its `line`. */
export function takeStandaloneLines(items: readonly Item[], template: string): void {
  if (!items.some(mayStandAlone)) return;
  const newline = /(?<!\r)\n/.test(template) ? '\n' : '\r\n';
  let depth = 0;
  for (const [index, item] of items.entries()) {
    if (!mayStandAlone(item)) continue;
    if (item.kind === 'end' && depth === 0) continue;
    depth += Number(opensSection(item)) - Number(item.kind === 'end');
    item.line = lineOf(items, index, newline);
  }
  for (const [index, item] of items.entries()) {
    if (item.kind !== 'text') continue;
    const [before, after] = [items[index - 1], items[index + 1]] as (Tag | undefined)[];
    item.text = item.text.slice(before?.line?.newline.length, item.text.length - (after?.line?.indent.length ?? 0));
  }
}
