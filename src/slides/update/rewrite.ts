// Brings the text of a theme in line with new settings, value by value, so that all else in it keeps its bytes.
import { applyRepairs, type Edit } from '../finding.js';
import { valueText } from '../theme/print.js';
import { fieldAt } from '../theme/schema.js';
import type { Settings } from '../theme/settings.js';
import { removeEntry, setValue } from '../yaml/edit.js';
import { entryOf, type Node } from '../yaml/tree.js';
import { changedKeys } from './merge-edits.js';

/** The file's own spelling of a path, since `italic` may stand for `italics`. */
function asWritten(node: Node | undefined, [name, ...rest]: readonly string[]): string[] {
  if (name === undefined) return [];
  const written = name === 'italics' && entryOf(node, 'italic') ? 'italic' : name;
  return [written, ...asWritten(entryOf(node, written)?.value, rest)];
}

/** Removes a key, along with the maps that hold nothing else. */
function removal(node: Node, [name, ...rest]: readonly string[]): Edit | undefined {
  const entry = entryOf(node, name!);
  if (!entry || node.kind !== 'mapping') return undefined;
  const holdsOnly = (value: Node, [next, ...further]: readonly string[]): boolean => {
    if (next === undefined) return true;
    const inner = entryOf(value, next);
    return (
      inner !== undefined && value.kind === 'mapping' && value.entries.length === 1 && holdsOnly(inner.value, further)
    );
  };
  if (!holdsOnly(entry.value, rest)) return removal(entry.value, rest);
  const previous = node.entries.at(-2);
  const endsBraces = node.flow && previous && entry === node.entries.at(-1);
  return endsBraces ? { start: previous.end, end: entry.end, text: '' } : removeEntry(node, entry);
}

/** `rootOf` finds the theme in a text, which may be a whole deck. */
export function rewriteSettings(text: string, rootOf: (text: string) => Node, from: Settings, to: Settings): string {
  const keys = changedKeys(from, to);
  const added = keys.flatMap((key) => to.get(key) ?? []).filter(({ value }) => value !== null);
  // A footer's text that becomes an image, or the reverse, is overwritten by the new value, and so is not removed.
  const isStillThere = (key: string): boolean => to.has(`${key}.image`) || to.has(key.replace(/\.image$/, ''));
  const removed = keys.filter((key) => !isStillThere(key)).map((key) => from.get(key)!);
  const steps = [
    ...added.map(
      ({ path, value }) =>
        (root: Node) =>
          setValue(root, asWritten(root, path), valueText(value!, fieldAt(path))),
    ),
    ...removed.map(
      ({ path }) =>
        (root: Node) =>
          removal(root, asWritten(root, path)),
    ),
  ];
  return steps.reduce((current, step) => {
    const edit = step(rootOf(current));
    return edit ? applyRepairs(current, [[edit]]) : current;
  }, text);
}
