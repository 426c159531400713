import type { Expr } from '../../../../grammars/canonical/tree.js';
import type { Arithmetic, Comparison, Operator } from '../../../../grammars/jinja/tree.js';
import { binary, choice, literal, pipe } from '../../../template/expressions.js';
import { guess, surprising, unsupported } from '../../notes.js';
import type { Lowering } from '../jinja/lowering.js';
import { IT, negated } from '../jinja/shared-rules.js';
import {
  constantOf,
  is,
  isText,
  join,
  joinItems,
  listOf,
  memberOf,
  typed,
  type Kind,
  type Typed,
} from '../jinja/typed.js';
import { doubtZero, mayGiveNegativeZero } from '../jinja/zero.js';
import { listExpr } from '../shared/expressions.js';
import { asNumber, asText, printed } from './printing.js';

/** minijinja orders values of different kinds by their kind. */
const RANKS: Partial<Record<Kind, number>> = {
  none: 1,
  bool: 2,
  int: 3,
  float: 3,
  text: 4,
  color: 4,
  list: 5,
  table: 6,
};

// Each copy is written out.
const MOST_COPIES = 64;

const isNumeric = (value: Typed): boolean => is(value, 'int', 'float', 'bool');

/** A colour equals its hex digits in either case here, but only in upper case in wallust. */
function comparable(value: Typed, other: Typed, c: Lowering): Expr {
  const { expr, type } = value;
  if (is(value, 'color') ? is(other, 'color') : !type.mayBeColor) return expr;
  const text = is(value, 'color') && !type.optional ? asText(value, c) : binary(expr, '~', '');
  return type.optional ? binary(expr, 'and', text) : text;
}

export function compare(left: Typed, operator: Comparison, right: Typed, c: Lowering): Typed {
  const result = (a: Expr, b: Expr): Typed => typed(binary(a, operator, b), 'bool');
  const isEquality = operator === '==' || operator === '!=';
  const [low, high] = [RANKS[left.type.kind], RANKS[right.type.kind]];
  const mayBeAbsent = left.type.optional || right.type.optional;
  if (mayBeAbsent && (!isEquality || is(left, 'none') || is(right, 'none')))
    c.report(guess('wallust takes an undefined value to be less than any other, "none" included.'));
  if (isEquality && isNumeric(left) && isNumeric(right) && low !== high)
    return result(asNumber(left, c), asNumber(right, c));
  if (isEquality) return result(comparable(left, right, c), comparable(right, left, c));
  if (low === undefined || high === undefined || (low === high && !isNumeric(left) && !isText(left)))
    c.report(guess('wallust may order these values differently, unless they are both numbers or both strings.'));
  if (low === undefined || high === undefined || low === high)
    return is(left, 'bool') ? result(asNumber(left, c), asNumber(right, c)) : result(left.expr, right.expr);
  c.report(
    surprising(
      'wallust orders a string after every number, so this comparison always gives the same answer.',
      'Channels such as "red" are text there. Compare the numbers by hand if that was meant.',
    ),
  );
  return typed(literal(operator.startsWith('<') === low < high), 'bool');
}

export function contains(whole: Typed, part: Typed, c: Lowering): Typed {
  if (isText(whole)) return typed(binary(printed(part, c), 'in', whole.expr), 'bool');
  const item = typed(IT, memberOf(whole.type));
  const plain = is(whole, 'list') ? comparable(item, part, c) : item.expr;
  const items = plain === item.expr ? whole.expr : pipe(whole.expr, 'map', plain);
  if (whole.type.optional && part.type.optional) c.report(guess('Both sides of "in" may be undefined.'));
  return typed(binary(comparable(part, item, c), 'in', items), 'bool');
}

function repeated(what: Typed, times: Typed, c: Lowering): Typed {
  const count = asNumber(times, c);
  if (isText(what)) {
    const text = pipe('', 'pad', count, 'end', printed(what, c));
    if (what.printed)
      c.report(
        surprising('wallust repeats this text instead of multiplying it.', 'Put "| int" first if a product was meant.'),
      );
    return typed(text, 'text');
  }
  const copies = constantOf(times);
  if (typeof copies !== 'number' || copies < 0 || copies > MOST_COPIES)
    throw unsupported('Repeating a list this often');
  const list = Array.from({ length: copies }).reduce<Expr>((sum) => pipe(sum, 'concat', what.expr), listExpr([]));
  return typed(list, listOf(what.type.item));
}

/** `//` and the `%` of whole numbers leave a remainder that is never negative. */
function divided(a: Expr, operator: '//' | '%', b: Expr, kind: Kind): Expr {
  if (operator === '%') return kind === 'float' ? binary(a, '%', b) : pipe(a, 'mod', b);
  const isPositive = b.kind === 'literal' && Number(b.value) > 0;
  if (isPositive && Number.isInteger(b.value)) return pipe(binary(a, '/', b), 'round', 0, 'down');
  const cut = pipe(binary(a, '/', b), 'int');
  const step: Expr = isPositive ? literal(1) : binary(b, '/', pipe(b, 'abs'));
  return binary(cut, '-', choice(binary(binary(a, '%', b), '<', 0), step, 0));
}

function arithmetic(left: Typed, operator: Arithmetic, right: Typed, c: Lowering): Typed {
  const either = (...kinds: Kind[]): boolean => is(left, ...kinds) || is(right, ...kinds);
  if (operator === '+' && either('list'))
    return typed(pipe(left.expr, 'concat', right.expr), {
      ...listOf(joinItems(left.type.item, right.type.item)),
      lazy: left.type.lazy || right.type.lazy,
    });
  if (operator === '+' && either('text', 'color') && !either('int', 'float'))
    return typed(binary(printed(left, c), '~', printed(right, c)), 'text');
  if (operator === '*' && either('text', 'color', 'list') && !either('float'))
    return is(left, 'text', 'color', 'list') ? repeated(left, right, c) : repeated(right, left, c);
  if ('+*%'.includes(operator) && either('any', 'mixed'))
    c.report(guess(`What "${operator}" does here depends on the kind of value, which can vary.`));

  const [a, b] = [asNumber(left, c), asNumber(right, c)];
  const whole = either('mixed') ? 'mixed' : 'int';
  const kind = operator === '/' || either('float') ? 'float' : whole;
  if (kind === 'float' && mayGiveNegativeZero(a, operator, b)) doubtZero(c);
  if (operator === '**') return typed(pipe(a, 'power', b), kind);
  return typed(operator === '//' || operator === '%' ? divided(a, operator, b, kind) : binary(a, operator, b), kind);
}

export function operate(left: Typed, operator: Operator, right: Typed, c: Lowering): Typed {
  switch (operator) {
    case 'and':
      // minijinja works out two constants in advance, and then gives `false` for any that is not true.
      if (left.expr.kind === 'literal' && right.expr.kind === 'literal' && !(left.expr.value && right.expr.value))
        return typed(literal(false), 'bool');
      return typed(binary(left.expr, operator, right.expr), join(left.type, right.type));
    case 'or': {
      const isAbsent = is(left, 'undefined', 'none');
      const type = isAbsent ? right.type : join({ ...left.type, optional: false }, right.type);
      return typed(binary(left.expr, operator, right.expr), type);
    }
    case '~':
      return typed(binary(printed(left, c), '~', printed(right, c)), 'text');
    case 'in':
    case 'not in':
      return negated(contains(right, left, c), operator === 'not in');
    case '==':
    case '!=':
    case '<':
    case '<=':
    case '>':
    case '>=':
      return compare(left, operator, right, c);
    default:
      return arithmetic(left, operator, right, c);
  }
}
