// What it takes to add to a TOML file without disturbing it. The parser keeps neither comments nor places.
import { parse } from 'smol-toml';
import { isRecord } from '../util/lookup.js';

export interface Statement {
  /** A `[table]`, a `[[list]]` or a `key = value`. */
  kind: 'table' | 'list' | 'key';
  /** From the root. */
  path: string[];
  /** The path of the header above it. */
  section: string[];
  valueStart: number;
  /** The ends of its last two tokens: for a list, the last item or comma, and the bracket. */
  innerEnd: number;
  valueEnd: number;
  /** After its comment and line end. */
  end: number;
}

const TOKEN = /#[^\r\n]*|\r?\n|"""|'''|["']|[[\]{}=,]|[^\s#"'[\]{}=,]+/g;

function stringEnd(text: string, from: number, quote: string): number {
  let at = from;
  while (at < text.length && !text.startsWith(quote, at)) at += quote[0] === '"' && text[at] === '\\' ? 2 : 1;
  while (quote.length > 1 && text[at + quote.length] === quote[0]) at++;
  return at + quote.length;
}

function pathOf(keyText: string): string[] {
  const path: string[] = [];
  for (let value: unknown = parse(`${keyText}=0`); isRecord(value); value = Object.values(value)[0])
    path.push(Object.keys(value)[0]!);
  return path;
}

/** The statements of a valid TOML text. */
export function statementsOf(text: string): Statement[] {
  const statements: Statement[] = [];
  const search = new RegExp(TOKEN);
  let section: string[] = [];
  let [start, equals, depth, innerEnd, valueEnd] = [-1, -1, 0, 0, 0];
  const finish = (end: number): void => {
    const place = { valueStart: equals + 1, innerEnd, valueEnd, end };
    if (equals >= 0)
      statements.push({ kind: 'key', path: [...section, ...pathOf(text.slice(start, equals))], section, ...place });
    else {
      const brackets = text.startsWith('[[', start) ? 2 : 1;
      section = pathOf(text.slice(start + brackets, valueEnd - brackets));
      statements.push({ kind: brackets === 2 ? 'list' : 'table', path: section, section, ...place });
    }
    [start, equals] = [-1, -1];
  };
  for (let match; (match = search.exec(text));) {
    const [token] = match;
    if (token.endsWith('\n') && depth === 0 && start >= 0) finish(search.lastIndex);
    if (token.endsWith('\n') || token.startsWith('#')) continue;
    if (start < 0) start = match.index;
    if (/^["']/.test(token)) search.lastIndex = stringEnd(text, search.lastIndex, token);
    if (token === '[' || token === '{') depth++;
    if (token === ']' || token === '}') depth--;
    if (token === '=' && equals < 0) equals = match.index;
    [innerEnd, valueEnd] = [valueEnd, search.lastIndex];
  }
  if (start >= 0) finish(text.length);
  return statements;
}

const basicString = (text: string): string => JSON.stringify(text).replaceAll('\x7f', '\\u007f');

function stringText(text: string, multiline: boolean): string {
  const isPlain = !/[^\P{Cc}\t\n]/u.test(text);
  if (!text.includes('\n'))
    return isPlain && /["\\]/.test(text) && !text.includes("'") ? `'${text}'` : basicString(text);
  return multiline && isPlain && !/'''|'$/.test(text) ? `'''\n${text}'''` : basicString(text);
}

export const keyText = (path: readonly string[]): string =>
  path.map((key) => (/^[\w-]+$/.test(key) ? key : basicString(key))).join('.');

export const isTable = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && !(value instanceof Date);

/** TOML has no null, so such keys are left out. */
export const presentEntries = (table: object): [string, unknown][] =>
  Object.entries(table).filter(([, value]) => value !== undefined && value !== null);

export function valueText(value: unknown, multiline = false): string {
  if (typeof value === 'string') return stringText(value, multiline);
  if (Array.isArray(value)) return `[${value.map((item) => valueText(item ?? '')).join(', ')}]`;
  if (value instanceof Date) return value.toISOString();
  if (!isRecord(value)) return String(value).replace('Infinity', 'inf').toLowerCase();
  const pairs = presentEntries(value).map(([key, item]) => `${keyText([key])} = ${valueText(item)}`);
  return pairs.length > 0 ? `{ ${pairs.join(', ')} }` : '{}';
}

const isEmpty = (value: unknown): boolean =>
  (Array.isArray(value) || isTable(value)) && Object.keys(value).length === 0;

/** A table without its absent values, empty lists and empty tables. */
export const withoutEmpty = <Table extends object>(table: Table): Table =>
  Object.fromEntries(presentEntries(table).filter(([, value]) => !isEmpty(value))) as Table;
