// A value as the type that a filter or an operator of Matugen 3 and later wants.
import type { Expr } from '../../../../grammars/canonical/tree.js';
import { parseColor } from '../../../color/parse.js';
import { isNotation } from '../../../template/arithmetic/unrounded/notations.js';
import { pipe } from '../../../template/expressions.js';
import { guess, refused } from '../../notes.js';
import { textIn } from '../shared/expressions.js';
import { noMeaning, type Context } from './context.js';
import { dataExpr, notationOf, NUMERIC, swatchOf, written, writtenText } from './print.js';
import type { ColorValue, Value } from './values.js';

/** What `to_color` makes of a text. */
export function parsed(expr: Expr, notation: string | undefined, context: Context): ColorValue {
  const text = textIn(expr);
  if (text !== undefined && !parseColor(text)) throw noMeaning(`"${text}" is not a colour.`, 'Write it as #rrggbb.');
  if (text !== undefined && /^\s*(?:hwb|lab|lch|okl|color\()/i.test(text)) {
    context.report(
      guess(
        'This colour is rounded to whole channels when it is read, which Matugen does not do.',
        'The result may differ by one level. Write the colour as hex to be exact.',
      ),
    );
  }
  const isWhole = text !== undefined && !text.includes('(');
  return { type: 'color', expr: pipe(expr, 'to_color'), notation, state: isWhole ? 'whole' : 'rgb' };
}

export function asColor(value: Value, context: Context): ColorValue {
  if (value.type === 'color') return value;
  if (value.type === 'data') {
    const { last, expr } = value;
    const endsInFormat = last !== undefined && isNotation(last.key);
    return {
      type: 'color',
      expr: endsInFormat ? last.owner : expr,
      notation: endsInFormat ? last.key : 'color',
      state: 'imported',
    };
  }
  if (value.type === 'group') {
    const color = swatchOf(value);
    context.report(refused(context.tool, 'the path does not end in a format'));
    return color;
  }
  if (value.type !== 'text') throw noMeaning(`A colour is needed here, not a ${value.type}.`, 'Remove the filter.');
  const color = parsed(value.expr, value.notation, context);
  context.report(refused(context.tool, 'a string needs "to_color" before it can be used as a colour'));
  return color;
}

/** The input of a text filter. */
export function asText(value: Value, context: Context): Expr {
  if (value.type === 'data') return dataExpr(value);
  if (value.type !== 'color' && value.type !== 'group') return value.expr;
  const color = asColor(value, context);
  if (color.notation === undefined)
    context.report(refused(context.tool, 'a colour needs "format" before a text filter'));
  return writtenText(color, notationOf(color, context));
}

export function asTextArgument(value: Value, context: Context): Expr {
  if (value.type !== 'text' && value.type !== 'data')
    context.report(refused(context.tool, `a string is needed here, not a ${value.type}`));
  return asText(value, context);
}

/** An operand of arithmetic, where a numeric format counts as a number. */
export function asOperand(value: Value, context: Context): Value & { type: 'number' } {
  if (value.type === 'number') return value;
  if (value.type === 'data') return { type: 'number', expr: dataExpr(value), whole: false };
  if (value.type === 'color' && NUMERIC.includes(value.notation ?? '')) {
    return { type: 'number', expr: written(value, notationOf(value, context)), whole: value.notation !== 'alpha' };
  }
  throw noMeaning('A number is needed here.', 'Use a number, or a format such as "red".');
}

export function asNumberArgument(value: Value, context: Context): Expr {
  const { expr } = asOperand(value, context);
  if (value.type === 'color')
    context.report(refused(context.tool, 'as an argument, a path is a colour whatever its format'));
  return expr;
}
