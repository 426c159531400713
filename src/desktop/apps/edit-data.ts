// Sets one key of an app's TOML or JSON config, keeping its comments and layout.
import { parse as parseTree, type MemberNode } from '@humanwhocodes/momoa';
import { parse as parseToml } from 'smol-toml';
import { Editor } from '../../config/toml-editor.js';
import { statementsOf, valueText } from '../../config/toml.js';
import { parseJson5 } from '../../data/json5.js';
import { isRecord, own } from '../../util/lookup.js';
import type { Include } from './manifest.js';

const isJsonFile = (path: string): boolean => /\.jsonc?$/.test(path);

/** `undefined` for a file that does not parse. */
function parse(text: string, path: string): unknown {
  try {
    return isJsonFile(path) ? parseJson5(text.trim() || '{}') : parseToml(text);
  } catch {
    return undefined;
  }
}

/** A JSON key is taken whole, since VS Code's have dots in them. The empty key is the file's own list. */
function pathOf(key: string, file: string): string[] {
  if (key === '') return [];
  return isJsonFile(file) ? [key] : key.split('.');
}

const valueAt = (data: unknown, path: string[]): unknown =>
  path.reduce((table, key) => (isRecord(table) ? own(table, key) : undefined), data);

/** Whether one of the keys names the theme, by itself or within a list or table. */
export function hasKey(text: string, file: string, { key = [], value, add }: Include): boolean {
  const data = parse(text, file);
  const wanted = JSON.stringify(add ?? value ?? 'hueport');
  const sign = wanted.includes('hueport') ? 'hueport' : wanted;
  return key.some((one) => JSON.stringify(valueAt(data, pathOf(one, file)) ?? null).includes(sign));
}

function editToml(text: string, data: Record<string, unknown>, path: string[], { value, add }: Include): string {
  const old = valueAt(data, path);
  const statement = statementsOf(text).find((one) => one.kind === 'key' && one.path.join('.') === path.join('.'));
  if (statement && add === undefined)
    return `${text.slice(0, statement.valueStart)} ${valueText(value)}${text.slice(statement.valueEnd)}`;
  const editor = new Editor(text);
  const wanted = path.reduceRight((inner, key) => ({ [key]: inner }), add === undefined ? value : [add]);
  if (statement) editor.addItems(path, old, [add]);
  else editor.merge([], data, wanted as object);
  return editor.result().replace(/^\n/, text.startsWith('\n') ? '\n' : '');
}

function editJson(text: string, [key]: string[], { value, add }: Include): string {
  const root = parseTree(text, { mode: 'json5' }).body;
  const whole = JSON.stringify(add === undefined ? value : [add]);
  const splice = (start: number, end: number, fresh: string): string => text.slice(0, start) + fresh + text.slice(end);
  const members = root.type === 'Object' ? root.members : [];
  const nameOf = ({ name }: MemberNode): string => (name.type === 'String' ? name.value : name.name);
  const node = key === undefined ? root : members.findLast((member) => nameOf(member) === key)?.value;
  if (node === undefined) {
    const open = root.loc.start.offset + 1;
    const indent = /\n([ \t]+)$/.exec(text.slice(0, members[0]?.loc.start.offset ?? 0))?.[1] ?? '  ';
    return splice(open, open, `\n${indent}${JSON.stringify(key)}: ${whole}${members.length > 0 ? ',' : '\n'}`);
  }
  if (add === undefined || node.type !== 'Array') return splice(node.loc.start.offset, node.loc.end.offset, whole);
  const last = node.elements.at(-1)?.loc.end.offset;
  const at = last ?? node.loc.start.offset + 1;
  return splice(at, at, (last === undefined ? '' : ', ') + JSON.stringify(add));
}

/** Sets the first of the keys that the file has, or else the first. `undefined` if that cannot be done safely. */
export function putKey(text: string, file: string, include: Include): string | undefined {
  const data = parse(text, file);
  const paths = include.key!.map((key) => pathOf(key, file));
  const path = paths.find((one) => valueAt(data, one) !== undefined) ?? paths[0] ?? [];
  if (path.length === 0 ? !Array.isArray(data) : !isRecord(data)) return undefined;
  const result = isJsonFile(file)
    ? editJson(text.trim() === '' ? '{}\n' : text, path, include)
    : editToml(text, data as Record<string, unknown>, path, include);
  return hasKey(result, file, include) ? result : undefined;
}

/** The edit as a line for the user to add, and the TOML table that it belongs in. */
export function keyLine(file: string, { key = [], value, add }: Include): { line: string; section?: string } {
  const path = pathOf(key[0] ?? '', file);
  const wanted = add === undefined ? value : [add];
  if (path.length === 0) return { line: JSON.stringify(add) };
  if (isJsonFile(file)) return { line: `${JSON.stringify(path[0])}: ${JSON.stringify(wanted)}` };
  const line = `${path.at(-1)} = ${valueText(wanted)}`;
  return path.length > 1 ? { line, section: `[${path.slice(0, -1).join('.')}]` } : { line };
}
