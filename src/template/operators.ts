import type { BinaryOperator } from '../../grammars/canonical/tree.js';
import { parseHex, toHex, type HexCase } from '../color/color.js';
import { isColor, isList, joinTexts, Table, toNumber, toText, type Value } from './values.js';

export function equal(a: Value, b: Value): boolean {
  if (isList(a) && isList(b))
    return a === b || (a.length === b.length && a.every((item, index) => equal(item, b[index]!)));
  if (!isColor(a)) return isColor(b) ? equal(b, a) : a === b;
  const other = typeof b === 'string' && b.length === 7 ? parseHex(b) : b;
  return other !== undefined && isColor(other) && toHex(a) === toHex(other);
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

/** Two texts are ordered as texts, and anything else as numbers. */
const ordering =
  (holds: <T extends string | number>(left: T, right: T) => boolean): Operation =>
  (left, right) =>
    typeof left === 'string' && typeof right === 'string' ? holds(left, right) : holds(toNumber(left), toNumber(right));

/** `and` and `or` are not here, because they may skip their right side. */
export const operations: Record<Exclude<BinaryOperator, 'and' | 'or'>, Operation> = {
  '==': equal,
  '!=': (left, right) => !equal(left, right),
  '<': ordering((a, b) => a < b),
  '<=': ordering((a, b) => a <= b),
  '>': ordering((a, b) => a > b),
  '>=': ordering((a, b) => a >= b),
  in: (left, right, hexCase) => contains(right, left, hexCase),
  '~': (left, right, hexCase) => joinTexts([left, right], '', hexCase),
  '+': numeric((a, b) => a + b),
  '-': numeric((a, b) => a - b),
  '*': numeric((a, b) => a * b),
  '/': numeric((a, b) => a / b),
  '%': numeric((a, b) => a % b),
};
