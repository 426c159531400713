// The canonical filters, on values that wait for a palette. One that has no rule here stays an operation.
import { alphaText } from '../../../template/arithmetic/unrounded/notations.js';
import { HEX_PATTERN_MARKS } from '../../../template/filters/formats.js';
import { own } from '../../../util/lookup.js';
import {
  CHANNELS,
  checkSize,
  constant,
  isDigits,
  isOperation,
  literalIn,
  numberIn,
  operation,
  partsOf,
  separated,
  textOf,
  typeOf,
  type ColorValue,
  type Step,
  type TextPart,
  type Value,
} from './values.js';

/** Nothing where the rule does not apply. */
type Rule<Input> = (input: Input, args: Value[]) => Value | undefined;

const STEPS = [
  ...['tint', 'shade', 'mix', 'intensify', 'complement', 'amplify', 'to_color', 'set', 'invert', 'grayscale'],
  ...['lighten', 'darken', 'auto_lightness', 'rotate_hue', 'saturate', 'brighten', 'blend', 'harmonize'],
  ...['ramp', 'readable_on'],
];

const WHOLE_STEPS = ['tint', 'shade', 'mix', 'intensify', 'complement', 'amplify', 'blend', 'harmonize', 'brighten'];

export const setsAlpha = ({ name, args }: Step): boolean => name === 'set' && literalIn(args[0]) === 'alpha';

/** Whether the channels are whole numbers, so that all ways of rounding them agree. */
export function isWhole({ steps }: ColorValue): boolean {
  const last = steps.findLast((step) => !setsAlpha(step));
  return !last || WHOLE_STEPS.includes(last.name) || ['down', 'nearest'].includes(String(literalIn(last.args.at(-1))));
}

const withoutAlpha = (color: ColorValue): ColorValue => ({
  ...color,
  steps: color.steps.filter((step) => !setsAlpha(step)),
});

/** Nothing where it is not a constant. */
function alphaOf({ steps }: ColorValue): number | undefined {
  const index = steps.findLastIndex(setsAlpha);
  if (index < 0) return 1;
  return index === steps.length - 1 ? numberIn(steps[index]!.args[1]) : undefined;
}

const channel = (color: ColorValue, name: string): Value => operation(name, 'integer', withoutAlpha(color));

const channels = (color: ColorValue, separator: string): TextPart[] =>
  separated(
    CHANNELS.map((name) => channel(color, name)),
    separator,
  );

function textIn(value: Value | undefined): string | undefined {
  const literal = literalIn(value);
  return typeof literal === 'string' ? literal : undefined;
}

function notation(color: ColorValue, name: string): Value {
  const [hex, alpha] = [partsOf(withoutAlpha(color)), alphaOf(color)];
  if (name === 'hex' || name === 'hex_stripped') return textOf(hex.slice(name === 'hex' ? 0 : 1));
  if (isWhole(color)) {
    if (CHANNELS.includes(name)) return channel(color, name);
    if (name === 'rgb') return textOf(['rgb(', ...channels(color, ', '), ')']);
    if (name === 'rgba' && alpha !== undefined)
      return textOf(['rgba(', ...channels(color, ', '), `, ${alphaText(alpha)})`]);
    if (name === 'hex_alpha' && alpha === 1) return textOf([...hex, 'FF']);
  }
  const isNumber = [...CHANNELS, 'hue', 'saturation', 'lightness'].includes(name);
  return operation('format', isNumber ? 'integer' : 'text', color, constant(name));
}

/** `hex` with a pattern, such as `0xaaRRGGBB`. The digits of an opacity are known only for an opaque colour. */
function inPattern(color: ColorValue, pattern: string | undefined): Value | undefined {
  if (pattern === undefined) return undefined;
  const marks = pattern.match(HEX_PATTERN_MARKS) ?? [];
  if (alphaOf(color) !== 1 && marks.some((mark) => /^a/i.test(mark))) return undefined;
  const digitsFor = (mark: string): TextPart => {
    const isLower = mark === mark.toLowerCase();
    const name = CHANNELS.find((one) => one[0] === mark[0]!.toLowerCase());
    if (name)
      return { ...operation(`${name}_hex`, 'text', withoutAlpha(color)), letterCase: isLower ? 'lower' : 'upper' };
    if (mark.endsWith('?')) return '';
    return isLower ? 'ff' : 'FF';
  };
  const digits = marks.map(digitsFor);
  return textOf(pattern.split(HEX_PATTERN_MARKS).flatMap((text, place) => [text, digits[place] ?? '']));
}

const hslPart =
  (name: string): Rule<ColorValue> =>
  (color, [form]) =>
    !form || literalIn(form) === 'whole' ? notation(color, name) : undefined;

/** `run` applies the real filter to constants. */
export type Run = (name: string, input: Value, args: Value[]) => Value;

const colorRules: Record<string, Rule<ColorValue>> = {
  hex: (color, [pattern]) => (pattern ? inPattern(color, textIn(pattern)) : notation(color, 'hex')),
  ...Object.fromEntries(CHANNELS.map((name) => [name, (color: ColorValue) => channel(color, name)])),
  ...Object.fromEntries(
    CHANNELS.map((name) => [
      `${name}_hex`,
      (color: ColorValue) => operation(`${name}_hex`, 'text', withoutAlpha(color)),
    ]),
  ),
  rgb(color, [given]) {
    const separator = given ? textIn(given) : ', ';
    return separator === undefined ? undefined : textOf(channels(color, separator));
  },
  format(color, [name, rounding]) {
    const isPlain = !rounding || literalIn(rounding) === 'none';
    return isPlain && textIn(name) ? notation(color, textIn(name)!) : undefined;
  },
  hue: hslPart('hue'),
  saturation: hslPart('saturation'),
  lightness: hslPart('lightness'),
};

/** The real filter prints the alpha; only the channels wait. */
function rgba(color: ColorValue, [given]: Value[], run: Run): Value | undefined {
  const alpha = given ? numberIn(given) : alphaOf(color);
  if (alpha === undefined) return undefined;
  const sample = textIn(run('rgba', constant('#000000'), [constant(alpha)]))!;
  return textOf(['rgba(', ...channels(color, ', '), sample.slice(sample.lastIndexOf(','))]);
}

const isNumber = (part: TextPart): boolean => typeof part === 'object' && typeOf(part) === 'integer';

/** Whether a search for `needle` can match only in the strings among the parts. */
const avoidsValues = (parts: TextPart[], needle: string | undefined): needle is string =>
  Boolean(needle) &&
  parts.every(
    (part) =>
      typeof part === 'string' ||
      (isDigits(part) && !/[\da-f]/i.test(needle!)) ||
      (isNumber(part) && !/[\d-]/.test(needle!)),
  );

const inCase =
  (letterCase: string, change: (text: string) => string): Rule<TextPart[]> =>
  (parts) => {
    if (!avoidsValues(parts, ' ')) return undefined;
    return textOf(
      parts.map((part) => {
        if (typeof part === 'string') return change(part);
        return part.kind === 'operation' && isDigits(part) ? { ...part, letterCase } : part;
      }),
    );
  };

const SECOND_DIGIT = Symbol('second digit');

const textRules: Record<string, Rule<TextPart[]>> = {
  strip(parts, [separator]) {
    const [first = '', ...rest] = parts;
    if (typeof first !== 'string' && !isDigits(first)) return undefined;
    const digits = [typeof first === 'string' ? first.replace(/^#/, '') : first, ...rest].filter((part) => part !== '');
    if (!separator) return textOf(digits);
    const between = textIn(separator);
    return between !== undefined && digits.every(isDigits) ? textOf(separated(digits as Value[], between)) : undefined;
  },
  upper: inCase('upper', (text) => text.toUpperCase()),
  lower: inCase('lower', (text) => text.toLowerCase()),
  replace(parts, args) {
    const [from, to] = args.map(textIn);
    if (to === undefined || !avoidsValues(parts, from)) return undefined;
    return textOf(parts.map((part) => (typeof part === 'string' ? part.split(from).join(to) : part)));
  },
  split(parts, [given]) {
    const separator = textIn(given);
    if (!avoidsValues(parts, separator)) return undefined;
    const items: TextPart[][] = [[]];
    for (const part of parts) {
      const [first, ...others] = typeof part === 'string' ? part.split(separator) : [part];
      items.at(-1)!.push(first);
      for (const other of others) items.push([other]);
    }
    return { kind: 'list', items: items.map(textOf) };
  },
  slice(parts, args) {
    const bounds = args.map(numberIn);
    if (bounds.includes(undefined) || !parts.every((part) => typeof part === 'string' || isDigits(part)))
      return undefined;
    const cells = parts.flatMap<TextPart | symbol>((part) =>
      typeof part === 'string' ? [...part] : [part, SECOND_DIGIT],
    );
    const kept = cells.slice(...bounds);
    const cutsDigits = kept[0] === SECOND_DIGIT || typeof kept.at(-1) === 'object';
    return cutsDigits ? undefined : textOf(kept.filter((cell) => typeof cell !== 'symbol'));
  },
};

const listOf = (items: Value[]): Value => ({ kind: 'list', items });

const listRules: Record<string, Rule<Value[]>> = {
  length: (items) => constant(items.length),
  reverse: (items) => listOf(items.toReversed()),
  concat: (items, [more]) => (more!.kind === 'list' ? listOf([...items, ...more!.items]) : undefined),
  join(items, [given]) {
    const separator = given ? textIn(given) : '';
    return separator === undefined ? undefined : textOf(separated(items, separator));
  },
  slice(items, args) {
    const bounds = args.map(numberIn);
    return bounds.includes(undefined) ? undefined : listOf(items.slice(...bounds));
  },
  get: (items, [place, fallback = constant(null)]) =>
    Number.isInteger(numberIn(place)) ? (items.at(numberIn(place)!) ?? fallback) : undefined,
};

/** A colour, also where it has been printed as hex or is a variable that a colour filter is applied to. */
export function asColor(value: Value): ColorValue | undefined {
  if (value.kind === 'color') return value;
  if (value.kind === 'variable') return { kind: 'color', origin: 'variable', name: value.name, steps: [] };
  if (value.kind !== 'text' || value.parts.length !== 4 || value.parts[0] !== '#') return undefined;
  const colors = CHANNELS.map((name, index) => {
    const part = value.parts[index + 1];
    return isOperation(part, `${name}_hex`) ? part.args[0] : undefined;
  });
  const [color] = colors;
  return color?.kind === 'color' && isWhole(color) && colors.every((other) => other === color) ? color : undefined;
}

const resultTypes: Record<string, 'integer' | 'text'> = {
  percent: 'integer',
  fraction: 'text',
  byte: 'text',
  fixed: 'text',
  display: 'text',
  upper: 'text',
  lower: 'text',
  replace: 'text',
};

/** A number that was printed is read back by the next filter or operator. */
export const unprinted = (value: Value): Value =>
  value.kind === 'text' && value.parts.length === 1 && isNumber(value.parts[0]!) ? (value.parts[0] as Value) : value;

export function applyFilter(name: string, input: Value, args: Value[], run: Run): Value {
  const isForColors = STEPS.includes(name) || Object.hasOwn(colorRules, name) || name === 'rgba' || name === 'hsl';
  const color = isForColors || (name === 'strip' && input.kind === 'variable') ? asColor(input) : undefined;
  if (color && STEPS.includes(name)) return checkSize({ ...color, steps: [...color.steps, { name, args }] });
  if (color && name === 'rgba') return rgba(color, args, run) ?? operation(name, 'text', color, ...args);
  if (color && name !== 'strip') return own(colorRules, name)?.(color, args) ?? operation(name, 'any', color, ...args);

  let result: Value | undefined;
  if (input.kind === 'list') result = own(listRules, name)?.(input.items, args);
  else if (input.kind === 'table') {
    if (name === 'sort_keys' && input.name !== 'vars') result = { ...input, keys: input.keys.toSorted() };
    if (name === 'get' && literalIn(args[0]) !== undefined && input.name === undefined)
      result = input.get(String(literalIn(args[0]))) ?? args[1] ?? constant(null);
  } else if (name === 'display' && (input.kind === 'variable' || ['text', 'integer'].includes(typeOf(input))))
    result = input;
  else if (['int', 'number'].includes(name) && args.length < 2 && isNumber(unprinted(input))) result = unprinted(input);
  else if (Object.hasOwn(textRules, name)) {
    const subject = color ?? input;
    result = textRules[name]!(partsOf(subject.kind === 'color' ? withoutAlpha(subject) : subject), args);
  }
  if (result) return result;
  // An opacity is read as a percentage anyway, and rounds down unless told otherwise.
  const isOpacity = name === 'byte' || name === 'fraction';
  const operand = isOpacity && isOperation(input, 'percent') ? input.args[0]! : input;
  const rest = name === 'byte' && literalIn(args[0]) === 'down' ? [] : args;
  const isPartOfText = name === 'slice' && typeOf(input) === 'text';
  return operation(name, isPartOfText ? 'text' : (own(resultTypes, name) ?? 'any'), operand, ...rest);
}
