// wallust 3: minijinja, with wallust's colour filters.
import { binary, format, path, pipe } from '../../template/expressions.js';
import { FreshNames } from '../fresh-names.js';
import { guess, Unconvertible } from '../notes.js';
import { packed } from '../vocabulary/canonical.js';
import {
  adjustments,
  alphaDigits,
  channelFormats,
  channelNames,
  colorNames,
  settingNames,
  slashed,
  wallustNames,
} from '../vocabulary/wallust.js';
import { amountOf, describe, dropMode, levelOff, modeAskedFor, nameInFamily, noFilter } from './tools/colors.js';
import { asColor } from './tools/filters.js';
import type { ColorNames, Format, KeptLoop, LoopContext, Tool, WriteContext } from './tools/tool.js';
import {
  cannotSay,
  colorNamed,
  isDigits,
  literalIn,
  numberIn,
  tableOf,
  typeOf,
  type ColorValue,
  type Operation,
  type Step,
  type Value,
  type ValueType,
} from './tools/values.js';

const NAME = 'wallust';

const names: ColorNames = { tool: NAME, family: 'terminal', has: (name) => colorNames.includes(name) };

const ALPHA = path('alpha');

/** Each name is the expression, with `@` for the colour. */
const formats = (): Format[] => [
  { name: '@', meaning: (color) => [color] },
  { name: '@ | strip', meaning: (color) => [format(color, 'strip')] },
  { name: '@ | xrgb', meaning: (color) => [slashed(color)] },
  ...Object.entries(channelFormats).map(([name, print]): Format => ({
    name: `@ | ${name}`,
    meaning: (color) => [print(color)],
  })),
  ...channelNames.flatMap((name, index): Format[] => [
    { name: `@ | ${name}`, meaning: (color) => [format(color, name)] },
    { name: `(@)[${1 + 2 * index}:${3 + 2 * index}]`, meaning: (color) => [format(color, `${name}_hex`)] },
  ]),
  {
    name: '(@ | red | int) * 65536 + (@ | green | int) * 256 + (@ | blue | int)',
    meaning: (color) => [packed(color)],
  },
  { name: 'alpha', meaning: () => [ALPHA] },
  { name: 'alpha_dec', meaning: () => [format(ALPHA, 'fraction')] },
  { name: 'alpha | alpha_hexa', meaning: () => [alphaDigits(ALPHA)] },
  // `alpha_hexa` rounds to the nearest, which would print D9 where pywal prints D8.
  { name: '"%02X" | format(alpha * 255 // 100)', meaning: () => [format(ALPHA, 'byte')] },
  { name: '(alpha_dec if alpha % 100 else alpha // 100)', meaning: () => [binary(ALPHA, '/', 100)] },
  { name: 'wallpaper | basename', meaning: () => [pipe(pipe(path('source_path'), 'split', '/'), 'get', -1)] },
];

function filterFor(step: Step, context: WriteContext): string {
  const { name, args } = step;
  const [filter, [, rounding] = []] = Object.entries(adjustments).find(([, [canonical]]) => canonical === name) ?? [];
  if (filter) {
    const isSame = rounding === undefined || literalIn(args[1]) === rounding;
    const amount = args[0]!.kind === 'constant' || !isSame ? amountOf(step) : undefined;
    // Outside this range, the two kinds of arithmetic differ by more than rounding.
    if (!isSame && (amount! < 0 || amount! > 1)) throw noFilter(step);
    if (!isSame) context.report(levelOff(NAME, filter));
    return `${filter}(${amount ?? numberFor(args[0]!, context)})`;
  }
  if (name === 'complement') return 'complementary';
  const other = name === 'mix' && (args.length === 1 || numberIn(args[1]) === 0.5) ? args[0] : undefined;
  if (other && (asColor(other) || /^#[\da-f]{6}$/i.test(String(literalIn(other))))) {
    if (args[2] && literalIn(args[2]) !== 'nearest') context.report(levelOff(NAME, 'blend'));
    return `blend(${expression(other, context)})`;
  }
  throw noFilter(step);
}

function colorFor(color: ColorValue, context: WriteContext): string {
  dropMode(color, NAME, context);
  const name = color.origin === 'local' ? color.name : nameInFamily(color, names, context);
  return [name, ...color.steps.map((step) => filterFor(step, context))].join(' | ');
}

const isNumber = (value: Value): boolean => typeOf(value) === 'integer' || typeOf(value) === 'float';

const bracketed = (code: string): string => (/^[\w.]+$|^"[^"]*"$/.test(code) ? code : `(${code})`);

function numberFor(value: Value, context: WriteContext): string {
  if (value.kind === 'fact' && value.name === 'alpha') return 'alpha';
  if (!isNumber(value)) throw cannotSay(`arithmetic on ${describe(value)}`);
  return bracketed(expression(value, context));
}

/** Whether the value is a text that prints alike in wallust, which hex digits need not. */
const isPlainText = (value: Value): boolean =>
  typeOf(value) === 'text' &&
  value.kind !== 'color' &&
  value.kind !== 'text' &&
  !isDigits(value) &&
  !(value.kind === 'fact' && value.name === 'alpha');

const isNotNegative = (value: Value): boolean =>
  value.kind === 'local'
    ? value.name.startsWith('loop.')
    : value.kind === 'operation' && channelNames.includes(value.name);

function operationFor(value: Operation, context: WriteContext): string {
  const { name, args } = value;
  const [left, right] = args as [Value, Value];
  const operand = (one: Value): string => bracketed(expression(one, context));
  const between = (write: (one: Value, c: WriteContext) => string): string =>
    `${write(left, context)} ${name} ${write(right, context)}`;
  if (channelNames.includes(name) && left.kind === 'color') return `${colorFor(left, context)} | ${name} | int`;
  if (name === 'percent' && left.kind === 'fact' && left.name === 'alpha') return 'alpha';
  if (['+', '-', '*', '<', '<=', '>', '>='].includes(name)) return between(numberFor);
  if (name === '/' && numberIn(right)) return between(numberFor);
  // minijinja's remainder is never negative.
  if (name === '%' && value.type === 'integer' && isNotNegative(left) && numberIn(right)! > 0)
    return between(numberFor);
  if (name === 'fixed' && numberIn(right) !== undefined)
    return `"%.${numberIn(right)}f" | format(${numberFor(left, context)} | float)`;
  if (name === 'not') return `not ${operand(left)}`;
  if (name === 'and' || name === 'or') return between(operand);
  if (name === '==' || name === '!=') {
    const isComparable = [isNumber, isPlainText, (one: Value) => one.kind === 'color' || isSettingOrText(one)].some(
      (is) => args.every(is),
    );
    if (isComparable && (args.every((one) => one.kind === 'color') || args.every((one) => one.kind !== 'color')))
      return between(operand);
  }
  if ((name === 'upper' || name === 'lower') && isSettingOrText(left)) return `${operand(left)} | ${name}`;
  const bounds = args.slice(1).map(numberIn);
  if (name === 'slice' && isSettingOrText(left) && bounds.every((bound) => Number.isInteger(bound) && bound! >= 0))
    return `${operand(left)}[${bounds[0]}:${bounds[1] ?? ''}]`;
  if (name === 'replace' && args.every(isSettingOrText) && literalIn(right))
    return `${operand(left)} | replace(${args.slice(1).map(operand).join(', ')})`;
  throw cannotSay(describe(value));
}

const isSettingOrText = (value: Value): boolean => value.kind === 'variable' || isPlainText(value);

const modeGuess = guess('wallust has no mode, so this asks whether the name of its palette has "light" in it.');

function expression(value: Value, context: WriteContext): string {
  const literal = literalIn(value);
  if (
    literal !== undefined &&
    literal !== null &&
    (typeof literal !== 'number' || /^-?[\d.]{1,15}$/.test(String(literal)))
  )
    return JSON.stringify(literal);
  const color = value.kind === 'variable' ? undefined : asColor(value);
  if (color) return colorFor(color, context);
  const mode = modeAskedFor(value, MODES);
  if (mode || (value.kind === 'fact' && MODES.includes(value.name))) {
    context.report(modeGuess);
    return mode ? `"light" ${mode.isDark ? 'not in' : 'in'} palette` : '"light" if "light" in palette else "dark"';
  }
  if (value.kind === 'local') return value.name;
  if (value.kind === 'operation') return operationFor(value, context);
  if (value.kind === 'variable' && settingNames.includes(value.name)) return value.name;
  if (value.kind === 'fact' && value.name === 'source_path') return 'wallpaper';
  if (value.kind === 'fact' && value.name === 'wallpaper') {
    context.report(
      guess('wallust prints the path of an image here too, but for a scheme file it prints that of the file.'),
    );
    return 'wallpaper';
  }
  throw value.kind === 'failure' ? new Unconvertible(value.problem) : cannotSay(describe(value));
}

const MODES = ['mode', 'scheme.variant'];

/** wallust escapes what it prints into HTML and XML. */
function output(code: string, mayNeedEscapes: boolean, { path: file = '' }: WriteContext): string {
  const isEscaped = mayNeedEscapes && /\.(?:html?|xml)(?:\.|$)/.test(file);
  return `{{ ${isEscaped ? `${bracketed(code)} | safe` : code} }}`;
}

const local = (name: string, type: ValueType): Value => ({ kind: 'local', name, type });

const KEYWORDS = /^(?:loop|self|true|false|none|True|False|None|and|or|not|in|is|if|else|recursive|range)$/;

/** What users write for a list: `colors`, a slice of it, a range, or its items. */
function listFor(items: Value[], context: WriteContext): string {
  const codes = items.map((item) => expression(item, context));
  if (codes.length > 2 && codes.every((code, index) => code === colorNames[index]) && codes.length <= 18)
    return codes.length === 18 ? 'colors' : `colors[:${codes.length}]`;
  const first = numberIn(items[0]);
  const isRange =
    items.length > 2 && Number.isInteger(first) && items.every((item, index) => numberIn(item) === first! + index);
  if (!isRange) return `[${codes.join(', ')}]`;
  return first === 0 ? `range(${items.length})` : `range(${first}, ${first! + items.length})`;
}

// minijinja refuses a longer range.
const LONGEST_LIST = 10_000;

function loop(source: Value, given: string[], context: LoopContext): KeptLoop | undefined {
  if (source.kind !== 'list' || source.items.length > LONGEST_LIST) return undefined;
  const { items } = source;
  const isColors = items.every(({ kind }) => kind === 'color');
  const type = typeOf(items[0]!);
  const isAlike = items.every((item) => literalIn(item) !== undefined && typeOf(item) === type) && type !== 'any';
  if (!isColors && !isAlike) return undefined;
  let list: string;
  try {
    list = listFor(items, context);
  } catch (error) {
    if (error instanceof Unconvertible) return undefined;
    throw error;
  }
  const fresh = new FreshNames();
  const isTaken = (name: string): boolean =>
    KEYWORDS.test(name) || wallustNames.includes(name) || context.locals.includes(name);
  const locals = given.map((name) => fresh.next(name, isTaken));
  const item = locals.at(-1)!;
  const facts = { index: 'index0', number: 'index', length: 'length', first: 'first', last: 'last' };
  const loopValue = tableOf(
    Object.entries(facts).map(([key, own]) => [
      key,
      local(`loop.${own}`, key === 'first' || key === 'last' ? 'boolean' : 'integer'),
    ]),
  );
  const values = [
    ...(given.length > 1 ? [local(locals[0]!, 'integer')] : []),
    isColors ? colorNamed(item, 'local') : local(item, type),
  ];
  return {
    open: [`{% for ${item} in ${list} %}`, ...(given.length > 1 ? [`{% set ${locals[0]} = loop.index0 %}`] : [])],
    close: '{% endfor %}',
    bindings: [['loop', loopValue], ...given.map((name, place): [string, Value] => [name, values[place]!])],
    locals,
  };
}

/** An opening brace becomes a string where it would start a tag, also together with the tag after it. */
const escape = (text: string, beforeTag: boolean): string =>
  text.replace(beforeTag ? /\{(?:\{+|(?=[%#]|$))/g : /\{(?:\{+|(?=[%#]))/g, '{{ "$&" }}');

const join: Tool['join'] = (chunks) =>
  chunks
    .map((chunk, index) => {
      if (typeof chunk === 'string') return escape(chunk, index < chunks.length - 1);
      // A trim mark takes all the whitespace on its side, so it keeps a line only where the text has none there.
      const trimmed = (blank: string | undefined, neighbour: unknown, edge: RegExp): string =>
        blank && /^[ \t\r\n]+$/.test(blank) && !(typeof neighbour === 'string' && edge.test(neighbour)) ? blank : '';
      const previous = chunks[index - 1];
      const before = trimmed(
        chunk.blankBefore,
        typeof previous === 'string' ? previous.slice(-1) : previous,
        /[\s\x85]/,
      );
      const after = trimmed(chunk.blankAfter, chunks[index + 1], /^[\s\x85]/);
      const { code } = chunk;
      return `${before}${code.slice(0, 2)}${before && '-'}${code.slice(2, -2)}${after && '-'}${code.slice(-2)}${after}`;
    })
    .join('');

export const wallust: Tool = {
  name: NAME,
  colors: names,
  formats,
  format(name, color, context, letterCase) {
    const subject = color ? colorFor(color, context) : '';
    const code = name.replace('(@)', bracketed(subject)).replaceAll('@', subject);
    const isCased = letterCase === (name.endsWith('xrgb') ? 'upper' : 'lower');
    return output(isCased ? `${code} | ${letterCase}` : code, /xrgb|basename/.test(name), context);
  },
  value(value, context) {
    // minijinja prints a float with a point, and `and` and `or` as booleans.
    const isPrintable = value.kind === 'variable' || !['float', 'any'].includes(typeOf(value));
    if (!isPrintable) throw cannotSay(describe(value));
    return output(expression(value, context), !isNumber(value), context);
  },
  has: (asked) =>
    asked.kind !== 'fact' || ['wallpaper', 'source_path', 'alpha', 'mode', 'scheme.base24'].includes(asked.name),
  condition(test, context) {
    const written = expression(test, context);
    // A choice cannot stand bare in a condition.
    const code = test.kind === 'fact' ? bracketed(written) : written;
    return { open: `{% if ${code} %}`, elseIf: `{% elif ${code} %}`, otherwise: ['{% else %}'], close: '{% endif %}' };
  },
  loop,
  comment: (text) => `{# ${text.trim().replaceAll('#}', '# }')} #}`,
  join,
};
