import type { Expr } from '../../../../grammars/canonical/tree.js';
import { parseColor } from '../../../color/parse.js';
import { literal, pipe, type Operand } from '../../../template/expressions.js';
import { guess, refused } from '../../notes.js';
import { noMeaning, type Context } from '../matugen/context.js';
import type { ColorValue, Value } from '../matugen/values.js';
import { joined, numberIn, textIn } from '../shared/expressions.js';
import { hslText, lostAlpha, print } from './print.js';

export interface Call {
  input: Value;
  args: Expr[];
  context: Context;
}

interface Lowering {
  /** The type of each argument. */
  params: ('number' | 'text')[];
  lower(call: Call): Value;
}

const COLOR_NOTATIONS = ['hex', 'hex_stripped', 'rgb', 'rgba', 'hsl', 'hsla'];

/** Matugen tells the format from the text: `#…`, `name(…)`, or any six characters. */
function notationIn(text: string): string | undefined {
  if (text.startsWith('#')) return 'hex';
  if (text.endsWith(')') && text.includes('(')) return text.slice(0, text.indexOf('(')).trimEnd();
  return text.length === 6 ? 'hex_stripped' : undefined;
}

/** Undefined for a text that is no colour, which a colour filter passes on unchanged. */
function asColor(value: Value, context: Context): ColorValue | undefined {
  if (value.type === 'color') return COLOR_NOTATIONS.includes(value.notation ?? '') ? value : undefined;
  if (value.type !== 'text' && value.type !== 'data')
    throw noMeaning('A colour is needed here.', 'End the path in a format.');
  const known = value.type === 'data' ? value.known : textIn(value.expr);
  const color = { type: 'color', expr: value.expr, state: 'whole' } as const;
  if (typeof known === 'string') {
    const notation = notationIn(known);
    if (notation === undefined) return undefined;
    const read = COLOR_NOTATIONS.includes(notation) ? parseColor(known) : undefined;
    if (!read) throw noMeaning(`"${known}" is not a colour.`, 'Write it as #rrggbb.');
    return { ...color, notation, alpha: literal(read.alpha ?? 1) };
  }
  if (value.type === 'text' && value.notation) return { ...color, notation: value.notation };
  context.report(
    guess(
      'Matugen 2 keeps this value in the format that it has (hex, rgb and so on), which the template does not show.',
      'It is taken to be hex with "#". For another format, change the last filter.',
    ),
  );
  return { ...color, notation: 'hex' };
}

const isHsl = ({ notation }: ColorValue): boolean => notation === 'hsl' || notation === 'hsla';

/** Hex text is rounded and `rgb()` text cut. `hsl()` text is changed as it stands, and cut when it is written. */
function changed(color: ColorValue, name: string, ...args: Operand[]): ColorValue {
  if (isHsl(color)) return { ...color, expr: pipe(hslText(color), name, ...args, 'none') };
  return { ...color, expr: pipe(color.expr, name, ...args, color.notation?.startsWith('hex') ? 'nearest' : 'down') };
}

const onColor = (params: Lowering['params'], lower: (color: ColorValue, call: Call) => Value): Lowering => ({
  params,
  lower(call) {
    const color = asColor(call.input, call.context);
    return color ? lower(color, call) : call.input;
  },
});

const lightness = (name: string): Lowering =>
  onColor(['number'], (color, { args }) => ({ ...changed(color, name, ...args), alpha: lostAlpha(color.alpha) }));

function checkRange({ args: [given], context }: Call, low: number, high: number): void {
  const number = numberIn(given) ?? low;
  if (number < low || number > high) context.report(refused(context.tool, `the amount must be from ${low} to ${high}`));
}

const onText = (name: string, params: Lowering['params'], ...fixed: Operand[]): Lowering => ({
  params,
  lower({ input, args, context }) {
    if (input.type === 'number' || input.type === 'boolean')
      context.report(refused(context.tool, `a string is needed here, not a ${input.type}`));
    const notation = 'notation' in input && name !== 'replace' ? input.notation : undefined;
    const expr = pipe(joined(print(input, context)), name, ...args, ...fixed);
    return { type: 'text', expr, notation: notation?.startsWith('hex') ? notation : undefined };
  },
});

export const filters: Record<string, Lowering> = {
  set_lightness: lightness('lighten'),
  auto_lightness: lightness('auto_lightness'),
  set_hue: onColor(['number'], (color, call) => {
    checkRange(call, -360, 360);
    return changed(color, 'rotate_hue', ...call.args);
  }),
  set_alpha: onColor(['number'], (color, call) => {
    checkRange(call, 0, 1);
    if (color.notation !== 'rgba' && color.notation !== 'hsla') {
      call.context.report(
        refused(call.context.tool, `"${color.notation}" has no alpha to set`, 'The alpha is lost. Use rgba or hsla.'),
      );
    }
    return { ...color, alpha: call.args[0] };
  }),
  invert: onColor([], (color) => (isHsl(color) ? changed(color, 'rotate_hue', 180) : changed(color, 'invert'))),
  grayscale: onColor([], (color) => {
    if (!isHsl(color)) return changed(color, 'grayscale');
    return { ...color, expr: pipe(pipe(hslText(color), 'set', 'saturation', 0), 'set', 'hue', 0) };
  }),
  to_upper: onText('upper', []),
  to_lower: onText('lower', []),
  camel_case: onText('case', [], 'camel', '_'),
  replace: onText('replace', ['text', 'text']),
};
