import type { Expr } from '../../../../grammars/canonical/tree.js';
import type { Filter } from '../../../../grammars/noctalia/scan.js';
import { clamp } from '../../../color/color.js';
import { didYouMean } from '../../../diagnostics/suggest.js';
import { pipe } from '../../../template/expressions.js';
import { own } from '../../../util/lookup.js';
import { guess, info, invalid, surprising, type TagReport } from '../../notes.js';
import { joined } from '../shared/expressions.js';
import { print, showsAlpha, TOOL, type ColorValue, type Value } from './values.js';

function numberOf(filter: string, written: string | undefined): number {
  if (/^[+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d{1,2})?$/i.test(written ?? '') && Number.isFinite(Number(written)))
    return Number(written);
  throw invalid(TOOL, `"${filter}" needs a number`, () => `Write "| ${filter} 10".`);
}

type Step = (color: Expr, amount: number) => Expr;

const step =
  (name: string): Step =>
  (color, amount) =>
    pipe(color, name, amount, 'even');
const setPart =
  (part: string): Step =>
  (color, amount) =>
    pipe(color, 'set', part, amount, 'even');

const steps: Record<string, Step> = {
  lighten: step('lighten'),
  darken: step('darken'),
  saturate: step('saturate'),
  desaturate: (color, amount) => pipe(color, 'saturate', -amount, 'even'),
  auto_lightness: step('auto_lightness'),
  rotate_hue: step('rotate_hue'),
  ...Object.fromEntries(
    ['hue', 'saturation', 'lightness', 'red', 'green', 'blue'].map((part) => [`set_${part}`, setPart(part)]),
  ),
};

const caseStyles: Record<string, string> = {
  camel_case: 'camel',
  pascal_case: 'pascal',
  snake_case: 'snake',
  kebab_case: 'kebab',
};

const textFilters = ['replace', 'lower_case', ...Object.keys(caseStyles)];
const colorFilters = [...Object.keys(steps), 'set_alpha', 'grayscale', 'invert', 'blend', 'harmonize'];

const ignored = (report: TagReport, what: string, hint?: string): void =>
  report.add(surprising(`${TOOL} ignores ${what}, and so does the converted tag.`, hint));

/** `blend` and `harmonize` turn the hue in HCT, and drop the alpha. */
function turnHue(color: ColorValue, { name, argument = '' }: Filter, report: TagReport): ColorValue {
  const [, other, share] = /^["']?(#[\da-f]{6})["']?\s*(?:,\s*["']?([^"']+))?/i.exec(argument) ?? [];
  if (!other) throw invalid(TOOL, `"${name}" needs a colour of six hex digits`, () => `Write | ${name}: "#ff0000".`);
  report.add(guess(`${TOOL} works out HCT with code of its own, so the result of "${name}" may differ a little.`));
  const expr =
    name === 'blend'
      ? pipe(color.expr, 'blend', other, clamp(numberOf(name, share?.trim()), 0, 1), 'turn')
      : pipe(color.expr, 'harmonize', other);
  return { ...color, expr, alpha: 1 };
}

function filterColor(color: ColorValue, filter: Filter, report: TagReport): ColorValue {
  const { name, argument } = filter;
  if (name === 'blend' || name === 'harmonize') return turnHue(color, filter, report);
  if (name === 'grayscale') return { ...color, expr: pipe(color.expr, 'grayscale', 'luma') };
  if (name === 'invert') return { ...color, expr: pipe(color.expr, 'invert', 'nearest') };
  const amount = numberOf(name, argument);
  if (name === 'set_alpha') {
    const message = `The format "${color.notation}" has no alpha, so "set_alpha" changes nothing.`;
    if (!showsAlpha(color)) report.add(info({ code: 'surprising', message, hint: 'Use "rgba" for an alpha.' }));
    return { ...color, alpha: clamp(amount, 0, 1) };
  }
  if (name === 'rotate_hue') report.add(guess(`${TOOL} 4 ignores "rotate_hue". The converted tag turns the hue.`));
  return { ...color, expr: steps[name]!(color.expr, amount) };
}

function filterText(value: Value, { name, argument = '' }: Filter, report: TagReport): Value {
  const text = joined(print(value));
  const isName = value.type === 'text' && value.isName;
  if (name === 'lower_case') return { type: 'text', parts: [pipe(text, 'lower')], isName };
  const style = own(caseStyles, name);
  if (style) {
    if (!isName) report.add(guess(`"${name}" may split words elsewhere than ${TOOL} does, at digits and punctuation.`));
    return { type: 'text', parts: [isName ? pipe(text, 'case', style, '_') : pipe(text, 'case', style)] };
  }
  const [, from, to] = /^"([^"]*)"\s*,\s*"([^"]*)"/.exec(argument) ?? /^'([^']*)'\s*,\s*'([^']*)'/.exec(argument) ?? [];
  if (from === undefined || to === undefined)
    throw invalid(TOOL, '"replace" needs two strings in quotes', () => 'Write | replace: "_", "-".');
  return { type: 'text', parts: [pipe(text, 'replace', from, to.replaceAll('\\\\', '\\'))] };
}

/** On a `colors.` tag, the format comes after the colour filters, and the first text filter ends the chain. */
export function applyFilters(start: Value, filters: Filter[], isColorTag: boolean, report: TagReport): Value {
  let value = start;
  for (const [place, filter] of filters.entries()) {
    const { name } = filter;
    if (textFilters.includes(name)) {
      value = filterText(value, filter, report);
      if (!isColorTag) continue;
      if (place < filters.length - 1) ignored(report, `the filters after "${name}"`);
      break;
    }
    if (name === 'to_color') continue;
    if (!colorFilters.includes(name))
      ignored(report, `the unknown filter "${name}"`, didYouMean(name, [...colorFilters, ...textFilters]));
    else if (value.type === 'color' && (isColorTag || value.notation === 'hex'))
      value = filterColor(value, filter, report);
    else ignored(report, `"${name}" on anything but hex here`);
  }
  return value;
}
