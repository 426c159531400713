import type { Expr } from '../../../../grammars/canonical/tree.js';
import { literal, pipe } from '../../../template/expressions.js';
import { guess, unsupported } from '../../notes.js';
import type { Rule } from '../jinja/language.js';
import type { Lowering } from '../jinja/lowering.js';
import { EMPTY } from '../jinja/shared-rules.js';
import { constantOf, is, typed, type Typed } from '../jinja/typed.js';
import { joined } from '../shared/expressions.js';
import { asNumber, printed } from './printing.js';

const FIELD = /^%([-0]?)(\d{0,3})(?:\.(1?\d))?([sdifxXo])$/;
const DEFAULT_PLACES = 6;

function converted(value: Typed, type: string, places: string | undefined, c: Lowering): Expr {
  if (type === 's') return places ? pipe(printed(value, c), 'slice', 0, Number(places)) : printed(value, c);
  const number = asNumber(value, c);
  if (type === 'f') return pipe(number, 'fixed', Number(places ?? DEFAULT_PLACES));
  if (type === 'd' || type === 'i') return number;
  const text = pipe(number, 'radix', type === 'o' ? 8 : 16);
  return type === 'X' ? pipe(text, 'upper') : text;
}

function field(spec: string, value: Typed | undefined, c: Lowering): Expr {
  const [, flag, width, places, type] = FIELD.exec(spec) ?? [];
  if (!type || !value) throw unsupported(`The field "${spec}" of "format"`);
  const text = converted(value, type, places, c);
  if (!width) return text;
  if (type === 's' && is(value, 'text', 'any'))
    c.report(guess('wallust counts the width in bytes, so it pads less when the string has letters outside ASCII.'));
  if (flag === '-') return pipe(text, 'pad', Number(width));
  return pipe(text, 'pad', Number(width), 'start', ...(flag === '0' && type !== 's' ? ['0'] : []));
}

/** `"%02x" | format(n)` */
export const printf: Rule = {
  lower(pattern, values, c) {
    const text = constantOf(pattern);
    if (typeof text !== 'string') throw unsupported('A "format" whose pattern is worked out while rendering');
    let used = 0;
    const parts = (text.match(/[^%]+|%[^a-zA-Z%]*.?/gs) ?? []).map((part) => {
      if (part === '%%') return literal('%');
      return part.startsWith('%') ? field(part, values[used++], c) : literal(part);
    });
    const isText = parts.length > 1 || parts[0]?.kind === 'filter';
    return typed(joined(isText ? parts : [...parts, EMPTY]), 'text');
  },
};
