import type { BinaryOperator } from '../../grammars/canonical/tree.js';
import { isSameColor, parseHex, type HexCase } from '../color/color.js';
import { checkLength, isColor, isList, Table, toNumber, toText, type Value } from './values.js';

function equal(a: Value, b: Value): boolean {
  if (isList(a) && isList(b))
    return a === b || (a.length === b.length && a.every((item, index) => equal(item, b[index]!)));
  if (!isColor(a)) return isColor(b) ? equal(b, a) : a === b;
  const other = typeof b === 'string' && b.length === 7 ? parseHex(b) : b;
  return other !== undefined && isColor(other) && isSameColor(a, other);
}

function contains(whole: Value, part: Value, hexCase: HexCase): boolean {
  if (isList(whole)) return whole.some((item) => equal(item, part));
  const text = toText(part, hexCase);
  return whole instanceof Table ? whole.get(text) !== undefined : toText(whole, hexCase).includes(text);
}

type Operation = (left: Value, right: Value, hexCase: HexCase) => Value;

const numeric =
  (apply: (left: number, right: number) => Value): Operation =>
  (left, right) =>
    apply(toNumber(left), toNumber(right));

/** Whole numbers have no negative zero. */
const signed = (apply: (left: number, right: number) => number): Operation =>
  numeric((a, b) => (Number.isInteger(a) && Number.isInteger(b) ? apply(a, b) + 0 : apply(a, b)));

const isText = (value: Value): boolean => typeof value === 'string' || isColor(value);

/** Two texts or colours are ordered as texts, and anything else as numbers. Null comes first, and NaN has no order. */
export function compare(left: Value, right: Value, hexCase: HexCase): number {
  if (left === null || right === null) return Number(right === null) - Number(left === null);
  const read = (value: Value): string | number =>
    isText(left) && isText(right) ? toText(value, hexCase) : toNumber(value);
  const [a, b] = [read(left), read(right)];
  if (a === b) return 0;
  return Number(a > b) - Number(a < b) || NaN;
}

const ordering =
  (holds: (order: number) => boolean): Operation =>
  (left, right, hexCase) =>
    holds(compare(left, right, hexCase));

function concatenate(left: Value, right: Value, hexCase: HexCase): string {
  const text = toText(left, hexCase) + toText(right, hexCase);
  checkLength(text.length);
  return text;
}

/** `and` and `or` are not here, because they may skip their right side. */
export const operations: Record<Exclude<BinaryOperator, 'and' | 'or'>, Operation> = {
  '==': equal,
  '!=': (left, right) => !equal(left, right),
  '<': ordering((order) => order < 0),
  '<=': ordering((order) => order <= 0),
  '>': ordering((order) => order > 0),
  '>=': ordering((order) => order >= 0),
  in: (left, right, hexCase) => contains(right, left, hexCase),
  '~': concatenate,
  '+': numeric((a, b) => a + b),
  '-': numeric((a, b) => a - b),
  '*': signed((a, b) => a * b),
  '/': signed((a, b) => a / b),
  '%': signed((a, b) => a % b),
};
