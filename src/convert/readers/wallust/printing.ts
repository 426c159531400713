// minijinja's values as text and as numbers.
import type { Expr } from '../../../../grammars/canonical/tree.js';
import { binary, choice, format, literal, pipe } from '../../../template/expressions.js';
import { numberText } from '../../../template/values.js';
import { guess, refused } from '../../notes.js';
import type { Lowering } from '../jinja/lowering.js';
import { EMPTY, IT } from '../jinja/shared-rules.js';
import { constantOf, is, isText, memberOf, typed, type Typed } from '../jinja/typed.js';

/** An item of a printed list. */
function quoted(value: Typed, c: Lowering): Expr {
  const text = is(value, 'text', 'color', 'any') ? pipe(value.expr, 'json') : printed(value, c);
  return value.type.optional ? choice(binary(value.expr, '==', null), 'undefined', text) : text;
}

function printedList({ expr, type }: Typed, c: Lowering): Expr {
  if (type.lazy) c.report(guess('wallust prints the result of "split" as "<iterator>". It is converted to the list.'));
  const items = pipe(pipe(expr, 'map', quoted(typed(IT, memberOf(type)), c)), 'join', ', ');
  return binary(binary('[', '~', items), '~', ']');
}

/** An expression whose canonical text is what minijinja prints. */
export function printed(value: Typed, c: Lowering): Expr {
  const { expr, type } = value;
  if (value.printed) return value.printed();
  if (expr.kind === 'filter' && expr.name === 'default' && is(value, 'undefined')) return pipe(expr.of, 'default', '');
  const unlessAbsent = (text: Expr): Expr => (type.optional ? choice(binary(expr, '==', null), '', text) : text);
  switch (type.kind) {
    case 'float':
      if (expr.kind !== 'literal') return unlessAbsent(pipe(expr, 'decimal'));
      return Number.isInteger(expr.value) ? literal(`${numberText(expr.value as number)}.0`) : expr;
    case 'none':
      if (type.optional) c.report(guess('wallust prints "none" here, or nothing for a value that is undefined.'));
      return literal('none');
    case 'list':
      return unlessAbsent(printedList(value, c));
    case 'table':
      c.report(guess('wallust prints a table with a space after each comma and colon. It is converted to JSON.'));
      return pipe(expr, 'json');
    case 'mixed':
      c.report(
        guess('This may be one of several kinds of value, and wallust may print it differently, such as 2.0 for 2.'),
      );
      return expr;
    default:
      return expr;
  }
}

/** The same, as a value that is text. */
export function asText(value: Typed, c: Lowering): Expr {
  if (is(value, 'color') && !value.type.optional) return format(value.expr, 'hex');
  return isText(value) && !value.type.optional && !value.type.mayBeColor
    ? value.expr
    : binary(printed(value, c), '~', EMPTY);
}

/** A text that is a printed number, which needs no conversion where it is printed. */
export const digits = (number: Expr): Typed => ({
  ...typed(binary(number, '~', EMPTY), 'text'),
  printed: () => number,
});

export function asNumber(value: Typed, c: Lowering): Expr {
  if (isText(value) || is(value, 'none', 'list', 'table'))
    c.report(refused(c.tool, 'a number is needed here', 'Text that spells a number is taken as one.'));
  if (!is(value, 'bool')) return value.expr;
  const constant = constantOf(value);
  return constant === undefined ? choice(value.expr, 1, 0) : literal(Number(constant));
}
