// How Matugen 3 and later write a value.
import type { Expr } from '../../../../grammars/canonical/tree.js';
import { displayNumber } from '../../../template/arithmetic/decimals.js';
import {
  alphaText,
  isNotation,
  notationNames,
  type Notation,
} from '../../../template/arithmetic/unrounded/notations.js';
import { format, member, pipe, type Parts } from '../../../template/expressions.js';
import { refused, toolDefect } from '../../notes.js';
import { numberIn } from '../shared/expressions.js';
import { noMeaning, notKnown, type Context } from './context.js';
import type { ColorValue, DataValue, Value } from './values.js';

const CHANNELS = ['red', 'green', 'blue'];
const HSL_PARTS = ['hue', 'saturation', 'lightness'];
export const NUMERIC = [...CHANNELS, ...HSL_PARTS, 'alpha'];

const showsAlpha = (notation: Notation): boolean => notation.includes('alpha') || /^(?:rgba|hsla)$/.test(notation);

/** The colour for a filter that reads fractions. Blending gives whole channels, and these must stay whole. */
export const precise = ({ expr, state }: ColorValue): Expr =>
  state === 'blended' ? pipe(expr, 'to_color', 'nearest') : expr;

export const withAlpha = (color: ColorValue): Expr =>
  color.alpha ? pipe(precise(color), 'set', 'alpha', color.alpha) : precise(color);

export function notationOf({ notation = 'hex' }: ColorValue, context: Context): Notation {
  if (isNotation(notation)) return notation;
  if (context.find(notation) || notation === 'color') {
    context.report(refused(context.tool, 'the path does not end in a format', 'It is converted to hex.'));
    return 'hex';
  }
  throw notKnown('format', notation, notationNames);
}

/** The colour in a notation, as one expression. */
export function written(color: ColorValue, notation: Notation): Expr {
  const isWhole = color.state === 'whole' || color.state === 'blended';
  if (notation === 'hex') return format(color.expr, 'hex');
  if (notation === 'hex_stripped' && color.state !== 'imported') return format(color.expr, 'strip');
  if (isWhole && CHANNELS.includes(notation)) return format(color.expr, notation);
  const expr = showsAlpha(notation) ? withAlpha(color) : precise(color);
  return HSL_PARTS.includes(notation) || notation === 'alpha' ? format(expr, notation) : pipe(expr, 'format', notation);
}

/** The same, as Matugen prints it. */
export function writtenText(color: ColorValue, notation: Notation): Expr {
  const expr = written(color, notation);
  return notation === 'alpha' ? pipe(expr, 'display') : expr;
}

function printColor(color: ColorValue, context: Context): Parts {
  const notation = notationOf(color, context);
  const alpha = numberIn(color.alpha);
  if (color.state === 'whole' || color.state === 'blended') {
    if (notation === 'rgb') return ['rgb(', format(color.expr, 'rgb'), ')'];
    if (notation === 'rgba' && alpha !== undefined)
      return ['rgba(', format(color.expr, 'rgb'), `, ${alphaText(alpha)})`];
  }
  return [writtenText(color, notation)];
}

/** A last key such as `rgb` may be a key of the data or a format of a colour in it. `format` serves both. */
export function dataExpr({ expr, last, known }: DataValue): Expr {
  const meansOurs = !last || !isNotation(last.key) || last.key === 'hex' || NUMERIC.includes(last.key);
  return meansOurs || known !== undefined ? expr : pipe(last.owner, 'format', last.key);
}

function printData(data: DataValue): Expr {
  const { last, known } = data;
  const isText = known === undefined ? isNotation(last?.key) && !NUMERIC.includes(last.key) : typeof known === 'string';
  return isText ? dataExpr(data) : pipe(dataExpr(data), 'display');
}

/** A path that stops short of a format. Any other map has no meaning as a value. */
export function swatchOf(value: Value & { type: 'group' }): ColorValue {
  if (value.shape === 'role' || value.shape === 'swatch') return { type: 'color', expr: value.expr, state: 'whole' };
  throw noMeaning('This path stops at a map, and not at a value.', 'Go on to a colour and its format.');
}

export function print(value: Value, context: Context): Parts {
  switch (value.type) {
    case 'color':
      return printColor(value, context);
    case 'data':
      return [printData(value)];
    case 'group': {
      const { expr } = swatchOf(value);
      context.report(
        toolDefect(
          context.tool,
          'prints its internal data for a colour with no format such as ".hex"',
          'It is converted to hex.',
        ),
      );
      return [member(expr, 'hex')];
    }
    case 'number': {
      const number = numberIn(value.expr);
      const isShort = number === undefined ? value.whole : displayNumber(number) === String(number);
      return [isShort ? value.expr : pipe(value.expr, 'display')];
    }
    default:
      return [value.expr];
  }
}
