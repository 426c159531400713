import { toHex, type Color, type HexCase } from '../color/color.js';
import { parseColor } from '../color/parse.js';
import type { Problem } from '../diagnostics/diagnostic.js';
import type { Mode } from '../palette/types.js';
import { limits } from '../util/limits.js';

/** A palette colour, which also has a value in the other mode. */
export interface ModalColor extends Color {
  readonly inMode?: (mode: Mode) => Color | undefined;
  /** Further keys of a named colour, such as its `name`. */
  readonly label?: Table;
}

/** Named values, looked up on demand. Only `get` reaches them, so a template never meets a JavaScript property. */
export class Table {
  constructor(
    readonly get: (key: string) => Value | undefined,
    readonly keys: () => readonly string[],
  ) {}

  static of(entries: Iterable<readonly [string, Value | undefined]>): Table {
    const map = new Map([...entries].filter(([, value]) => value !== undefined));
    return new Table(
      (key) => map.get(key),
      () => [...map.keys()],
    );
  }
}

export type Value = string | number | boolean | null | ModalColor | Table | readonly Value[];

/** A tag that cannot be rendered. It stays as written, with a warning. */
export class Unresolved {
  constructor(
    readonly problem: () => Problem,
    /** A name or key is absent, which `default` and `defined` may ask about. */
    readonly missing = false,
  ) {}
}

/** A limit was passed, which ends the render. */
export class Refusal {
  constructor(readonly problem: Problem) {}
}

export const badValue = (message: string, hint?: string): Unresolved =>
  new Unresolved(() => ({ code: 'bad-value', message, hint }));

/** Refuses a text or list of this length before it is built. */
export function checkLength(length: number): void {
  if (length <= limits.outputBytes) return;
  throw new Refusal({
    code: 'output-too-large',
    message: 'This renders more than the limit of 64 MiB.',
    hint: 'Look for a loop or include that repeats too often.',
  });
}

/** Refuses a list longer than any loop could go through. */
export function checkCount(count: number): void {
  if (count <= limits.loopPasses) return;
  throw new Refusal({
    code: 'list-too-long',
    message: 'This goes past the limit of 1,000,000 list items, or characters when a string is split into characters.',
    hint: 'Look for a string or list that keeps growing.',
  });
}

export const tooManyPasses = (): Refusal =>
  new Refusal({
    code: 'too-many-passes',
    message: 'This goes past the limit of 1,000,000 loop passes.',
    hint: 'Shorten the range, or nest fewer loops.',
  });

export const isList = (value: Value): value is readonly Value[] => Array.isArray(value);

export const isColor = (value: Value): value is ModalColor =>
  typeof value === 'object' && value !== null && !isList(value) && !(value instanceof Table);

export function describe(value: Value): string {
  if (isColor(value)) return 'a colour';
  if (isList(value)) return 'a list';
  if (value instanceof Table) return 'a table';
  return typeof value === 'string' ? `the text ${JSON.stringify(value.slice(0, 40))}` : String(value);
}

/** The shortest digits that read back as the same number, never with an exponent. */
export function numberText(value: number): string {
  if (Number.isSafeInteger(value)) return Object.is(value, -0) ? '-0' : String(value);
  const text = String(value).replace('Infinity', 'inf');
  const [, sign, whole, fraction = '', exponent] = /^(-?)(\d)(?:\.(\d+))?e([+-]\d+)$/.exec(text) ?? [];
  if (exponent === undefined) return text;
  const shift = Number(exponent);
  return shift < 0
    ? `${sign}0.${'0'.repeat(-shift - 1)}${whole}${fraction}`
    : `${sign}${whole}${fraction.padEnd(shift, '0')}`;
}

export function toText(value: Value, hexCase: HexCase): string {
  if (typeof value === 'string') return value;
  if (typeof value === 'number') return numberText(value);
  if (typeof value === 'boolean') return String(value);
  if (value === null) return '';
  if (isList(value)) return `[${joinTexts(value, ', ', hexCase)}]`;
  if (!(value instanceof Table)) return toHex(value, hexCase);
  throw badValue('A table cannot be printed.', `Pick one of its keys: ${value.keys().slice(0, 8).join(', ')}.`);
}

export function joinTexts(items: readonly Value[], separator: string, hexCase: HexCase): string {
  let length = 0;
  const texts = items.map((item) => {
    const text = toText(item, hexCase);
    checkLength((length += text.length + separator.length));
    return text;
  });
  return texts.join(separator);
}

export function characters(text: string): string[] {
  checkCount(text.length);
  return [...text];
}

/** What a loop meets: a list's items, a table's keys or a text's characters. */
export function itemsOf(value: Value, hexCase: HexCase): readonly Value[] {
  if (isList(value)) return value;
  if (value instanceof Table) return value.keys();
  if (typeof value !== 'number' && typeof value !== 'boolean') return characters(toText(value, hexCase));
  throw badValue(`A list is needed here, not ${describe(value)}.`);
}

export function elementOf(whole: Value, key: Value, hexCase: HexCase): Value | undefined {
  if (whole instanceof Table) return whole.get(toText(key, hexCase));
  const hasItems = typeof whole !== 'number' && typeof whole !== 'boolean';
  return hasItems && Number.isInteger(key) ? itemsOf(whole, hexCase).at(key as number) : undefined;
}

export function toColor(value: Value): ModalColor {
  // YAML reads a colour such as 282828 as a number.
  const isDigits = typeof value === 'number' && /^\d{6}$/.test(String(value));
  const color = typeof value === 'string' || isDigits ? parseColor(String(value)) : value;
  if (color !== undefined && isColor(color)) return color;
  throw badValue(`A colour is needed here, not ${describe(value)}.`);
}

const LONGEST_NUMBER = 400;
const NUMERIC = /^\s*[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?\s*$/i;

/** Text that spells a number counts as one, since `--set` can only give text. */
export const isNumeric = (value: Value): boolean =>
  typeof value === 'number' || (typeof value === 'string' && value.length <= LONGEST_NUMBER && NUMERIC.test(value));

export function toNumber(value: Value): number {
  if (typeof value === 'number') return value;
  if (isNumeric(value)) return Number(value);
  throw badValue(`A number is needed here, not ${describe(value)}.`);
}

export function isTrue(value: Value): boolean {
  if (isList(value)) return value.length > 0;
  if (typeof value === 'number') return value !== 0;
  return value instanceof Table ? value.keys().length > 0 : Boolean(value);
}

/** Wraps parsed JSON, YAML or TOML. */
export function fromData(data: unknown): Value {
  if (typeof data === 'string' || typeof data === 'number' || typeof data === 'boolean') return data;
  if (typeof data === 'bigint') return Number(data);
  if (typeof data !== 'object' || data === null) return null;
  if (data instanceof Table) return data;
  if (Array.isArray(data)) return data.map(fromData);
  if (data instanceof Date) return data.toISOString();
  const record = data as Record<string, unknown>;
  return new Table(
    (key) => (Object.hasOwn(record, key) ? fromData(record[key]) : undefined),
    () => Object.keys(record),
  );
}
