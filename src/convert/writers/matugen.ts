// Matugen 4: `{{ colors.primary.default.hex | lighten: 10 }}`, with `<* if *>` and `<* for *>`.
import { base16Slots, isMaterialRole, standardTones } from '../../palette/names.js';
import { isNotation, notationNames } from '../../template/arithmetic/unrounded/notations.js';
import { format, path, pipe } from '../../template/expressions.js';
import { FreshNames } from '../fresh-names.js';
import { guess } from '../notes.js';
import { settableParts } from '../vocabulary/matugen.js';
import { amountOf, describe, levelOff, modeAskedFor, nameInFamily, needsVariable, noFilter } from './tools/colors.js';
import { asColor, isWhole, setsAlpha } from './tools/filters.js';
import { tonesOf } from './tools/names.js';
import type { ColorNames, Condition, Format, KeptLoop, LoopContext, Tool, WriteContext } from './tools/tool.js';
import {
  cannotSay,
  CHANNELS,
  colorNamed,
  isOperation,
  literalIn,
  numberIn,
  tableOf,
  typeOf,
  type ColorValue,
  type Step,
  type Value,
} from './tools/values.js';

const NAME = 'Matugen';

const isSlot = (name: string): boolean => base16Slots.includes(name);

const names: ColorNames = { tool: NAME, family: 'material', has: (name) => isMaterialRole(name) || isSlot(name) };

const formats = (): Format[] => [
  ...notationNames
    .filter((name) => name !== 'alpha')
    .map((name): Format => ({ name, meaning: (color) => [pipe(color, 'format', name)] })),
  { name: 'image', meaning: () => [pipe(path('wallpaper'), 'default', 'Null')] },
  { name: 'opacity', meaning: () => [format(path('alpha'), 'fraction')] },
];

function variablePath(name: string, context: WriteContext): string {
  if (!/^[a-zA-Z]\w*(?:\.[a-zA-Z]\w*)*$/.test(name) || ROOTS.includes(name.split('.')[0]!))
    throw cannotSay(`the variable "${name}"`);
  context.report(needsVariable(`Matugen needs "${name}" from --import-json.`));
  return name;
}

const ROOTS = ['colors', 'palettes', 'base16', 'mode', 'is_dark_mode', 'image', 'loop'];

/** The path up to the format. */
function pathOf(color: ColorValue, context: WriteContext): string {
  const { origin, name, mode = 'default' } = color;
  if (origin === 'variable') return variablePath(name, context);
  if (origin === 'local') return `${name}.${mode}`;
  if (origin === 'custom' && /^[a-zA-Z]\w*$/.test(name)) {
    context.report(needsVariable(`Matugen needs "${name}" among its custom colours.`));
    return `colors.${name}.${mode}`;
  }
  if (origin === 'tone') {
    const tone = /\._(\d+)$/.exec(name)?.[1];
    if (tone !== undefined && !standardTones.some((one) => String(one) === tone)) throw cannotSay(`the tone ${tone}`);
    return name;
  }
  const own = nameInFamily(color, names, context);
  return `${isSlot(own) ? 'base16' : 'colors'}.${own.toLowerCase()}.${mode}`;
}

/** A colour as the argument of `blend` or `harmonize`. */
function argumentFor(step: Step, context: WriteContext): string {
  const given = step.args[0]!;
  const other = asColor(given);
  if (other?.steps.length === 0) return `{{ ${pathOf(other, context)}.hex }}`;
  if (/^#[\da-f]{6}$/i.test(String(literalIn(given)))) return `{{ "${literalIn(given)}" | to_color }}`;
  throw noFilter(step);
}

const keepsFractions = ({ args }: Step, place: number, byDefault = true): boolean =>
  args[place] ? literalIn(args[place]) === 'none' : byDefault;

/** The filter, and whether its arithmetic is the canonical step's. */
function filterFor(step: Step, context: WriteContext): [filter: string, isExact: boolean] {
  const { name, args } = step;
  const part = String(literalIn(args[0]));
  if (name === 'lighten' || name === 'darken')
    return [`lighten: ${name === 'darken' ? 0 - amountOf(step) : amountOf(step)}`, keepsFractions(step, 1, false)];
  if (name === 'auto_lightness') return [`auto_lightness: ${amountOf(step)}`, keepsFractions(step, 1)];
  if (name === 'saturate') return [`saturate: ${amountOf(step)}, hsl`, keepsFractions(step, 1)];
  if (name === 'invert' || (name === 'grayscale' && part !== 'luma')) return [name, keepsFractions(step, 0)];
  if (name === 'harmonize') return [`harmonize: ${argumentFor(step, context)}`, true];
  if (name === 'blend' && literalIn(args[2]) === 'hue')
    return [`blend: ${argumentFor(step, context)}, ${amountOf(step, 1)}`, true];
  if (name === 'set' && (part === 'alpha' || Object.hasOwn(settableParts, part)))
    return [`set_${part}: ${amountOf(step, 1)}`, keepsFractions(step, 2)];
  throw noFilter(step);
}

const isBlend = ({ name }: Step): boolean => name === 'blend' || name === 'harmonize';

/** After `set_hue` and its kin, Matugen gives these filters other meanings. */
const CHANGED_BY_HSL = ['lighten', 'darken', 'invert', 'grayscale', 'blend', 'harmonize'];

const HSL_NOTATIONS = ['hsl', 'hsla', 'hue', 'saturation', 'lightness'];

function filtersFor({ steps }: ColorValue, notation: string, context: WriteContext): string[] {
  const filters: string[] = [];
  let isHsl = false;
  for (const [index, step] of steps.entries()) {
    const [previous, next] = [steps[index - 1], steps[index + 1]];
    // Matugen cuts the channels before a blend, and has whole ones after it.
    const cutsAnyway = literalIn(step.args[0]) === 'down' && next && isBlend(next);
    if (
      step.name === 'to_color' &&
      (cutsAnyway || (previous && isBlend(previous) && literalIn(step.args[0]) === 'nearest'))
    )
      continue;
    if (isHsl && CHANGED_BY_HSL.includes(step.name)) throw cannotSay(`"${step.name}" after a part was set in HSL`);
    const [filter, isExact] = filterFor(step, context);
    const roundsAlike = isBlend(step) ? !previous || previous.name === 'to_color' : !previous || !isBlend(previous);
    if (!isExact || !roundsAlike) context.report(levelOff(NAME, step.name));
    if (step.name === 'set' && !setsAlpha(step)) isHsl = settableParts[String(literalIn(step.args[0]))] === 'hsl';
    filters.push(filter);
  }
  // The whole channels that Matugen has after a blend can give another hue, saturation or lightness.
  const last = steps.at(-1);
  if (last && isBlend(last) && HSL_NOTATIONS.includes(notation)) context.report(levelOff(NAME, last.name));
  if (!/alpha|rgba|hsla/.test(notation)) return filters.filter((filter) => !filter.startsWith('set_alpha'));
  // A blend leaves an alpha of 255, and a second alpha is held within other bounds than the first.
  if (steps.some(isBlend) || steps.filter(setsAlpha).length > 1) throw cannotSay('the alpha of this colour');
  return filters;
}

const colorFor = (color: ColorValue, notation: string, context: WriteContext): string =>
  `{{ ${[`${pathOf(color, context)}.${notation}`, ...filtersFor(color, notation, context)].join(' | ')} }}`;

/** Matugen prints whole numbers as they are, and others with two decimals at most. */
function arithmetic(value: Value, context: WriteContext): string | undefined {
  if (value.kind === 'local' && value.type === 'integer') return `{{ ${value.name} }}`;
  if (value.kind !== 'operation') return undefined;
  const [left, right] = value.args as [Value, Value];
  if (CHANNELS.includes(value.name) && left.kind === 'color' && left.steps.length === 0)
    return colorFor(left, value.name, context);
  if (!['+', '-', '*', '/'].includes(value.name)) return undefined;
  const amount = numberIn(right);
  const [a, b] = [
    arithmetic(left, context),
    amount !== undefined && amount > 0 && /^[\d.]+$/.test(String(amount)) ? amount : undefined,
  ];
  return a && b ? `{{ ${a} ${value.name} ${b} }}` : undefined;
}

function value(given: Value, context: WriteContext): string {
  if (given.kind === 'local') return `{{ ${given.name} }}`;
  if (given.kind === 'variable') return `{{ ${variablePath(given.name, context)} }}`;
  if (given.kind === 'fact' && given.name === 'mode') return '{{ mode }}';
  if (given.kind === 'fact' && given.name === 'scheme.variant') {
    context.report(variantGuess);
    return '{{ mode }}';
  }
  if (given.kind === 'fact' && (given.name === 'wallpaper' || given.name === 'source_path')) {
    context.report(guess('Matugen prints the path of an image here too, but "Null" for any other source.'));
    return '{{ image }}';
  }
  if (modeAskedFor(given, ['mode'])?.isDark) return '{{ is_dark_mode }}';
  const color = given.kind === 'operation' ? given.args[0] : undefined;
  if (isOperation(given, 'format') && given.args.length === 2 && color?.kind === 'color') {
    const notation = literalIn(given.args[1]);
    if (typeof notation === 'string' && isNotation(notation) && notation !== 'alpha')
      return colorFor(color, notation, context);
  }
  if (isOperation(given, 'hsl') && given.args.length === 1 && color?.kind === 'color') {
    context.report(guess('Matugen rounds "hsl" in another way, so a part can be off by one.'));
    return colorFor(color, 'hsl', context);
  }
  const number = isOperation(given, 'display') ? given.args[0] : typeOf(given) === 'integer' && given;
  const code = number && arithmetic(number, context);
  if (code) return code;
  const share = isOperation(given, 'fixed') ? arithmetic(given.args[0]!, context) : undefined;
  if (!share) throw cannotSay(describe(given));
  context.report(guess('Matugen prints two decimals at most, so the last digits of this number differ.'));
  return share;
}

const variantGuess = guess('Matugen has no variant of a scheme, so its mode stands in for that.');

function condition(test: Value, context: WriteContext): Condition {
  const mode = modeAskedFor(test, ['mode', 'scheme.variant']);
  if (mode?.fact === 'scheme.variant') context.report(variantGuess);
  const isNegated = mode ? !mode.isDark : isOperation(test, 'not');
  const flag = isOperation(test, 'not') ? test.args[0]! : test;
  let name = mode && 'is_dark_mode';
  if (flag.kind === 'local' && flag.type === 'boolean') name = flag.name;
  if (flag.kind === 'variable') name = variablePath(flag.name, context);
  if (!name)
    throw cannotSay(
      'this condition',
      'It is left as plain text. Matugen can test only the mode and values that are true or false.',
    );
  return { open: `<* if ${isNegated ? 'not ' : ''}{{ ${name} }} *>`, otherwise: ['<* else *>'], close: '<* endif *>' };
}

const loopValue = (): Value =>
  tableOf([
    ['index', { kind: 'local', name: 'loop.index', type: 'integer' }],
    ['first', { kind: 'local', name: 'loop.first', type: 'boolean' }],
    ['last', { kind: 'local', name: 'loop.last', type: 'boolean' }],
  ]);

/** The counter of a range is always `i`. */
function range(items: Value[], [name, surplus]: string[], { locals }: LoopContext): KeptLoop | undefined {
  const first = numberIn(items[0]);
  if (
    surplus ||
    locals.includes('i') ||
    !Number.isSafeInteger(first) ||
    !items.every((item, index) => numberIn(item) === first! + index)
  )
    return undefined;
  return {
    open: [`<* for i in ${first}..${first! + items.length} *>`],
    close: '<* endfor *>',
    bindings: [
      ['loop', loopValue()],
      [name!, { kind: 'local', name: 'i', type: 'integer' }],
    ],
    locals: ['i'],
  };
}

function loop(source: Value, given: string[], context: LoopContext): KeptLoop | undefined {
  if (source.kind === 'list') return range(source.items, given, context);
  // Matugen goes through every map in the order of its keys.
  if (source.kind !== 'table' || source.keys.join() !== source.keys.toSorted().join()) return undefined;
  const map = source.name === 'material' ? 'colors' : source.name;
  if (map === undefined || !(source.hasTones || ['material', 'base16', 'palettes'].includes(source.name!)))
    return undefined;
  const fresh = new FreshNames();
  const isTaken = (name: string): boolean =>
    !/^[a-zA-Z]/.test(name) || [...ROOTS, ...context.locals, 'i', 'in', 'not'].includes(name);
  const locals = given.map((name) => fresh.next(name.replace(/^_+/, 'my_'), isTaken));
  const [key, item = ''] = locals as [string, string?];
  const values: Value[] = [
    { kind: 'local', name: key, type: 'text' },
    map === 'palettes' ? tonesOf(item) : colorNamed(item, source.hasTones ? 'tone' : 'local'),
  ];
  return {
    open: [`<* for ${locals.join(', ')} in ${map} *>`],
    close: '<* endfor *>',
    bindings: [['loop', loopValue()], ...given.map((name, place): [string, Value] => [name, values[place]!])],
    locals,
  };
}

/** A backslash escapes a delimiter or another backslash. A brace before a tag has to be a string. */
function escape(text: string, next: string | undefined): string {
  const escaped = text.replace(/\\(?=[\\{}<*])|\{\{|<\*/g, '\\$&');
  if (next === undefined) return escaped;
  const lastRun = /\{*$/.exec(text.slice(-1_000))![0];
  if (lastRun.length % 2 === 1 && next.startsWith('{')) return `${escaped.slice(0, -1)}{{ "{" }}`;
  return text.endsWith('\\') ? `${escaped}\\` : escaped;
}

const join: Tool['join'] = (chunks) =>
  chunks
    .map((chunk, index) => {
      const next = chunks[index + 1];
      if (typeof chunk === 'string') return escape(chunk, typeof next === 'object' ? next.code : undefined);
      if (chunk.role !== 'if' && chunk.role !== 'else') return chunk.code;
      // Matugen drops the whitespace after these two, up to the next tag.
      const keepsBlank = typeof next === 'string' && /^[\s\x85]/.test(next);
      return (
        chunk.code +
        (/^[ \t\r\n]*$/.test(chunk.blankAfter ?? '') ? (chunk.blankAfter ?? '') : '') +
        (keepsBlank ? '{{ "" }}' : '')
      );
    })
    .join('');

export const matugen: Tool = {
  name: NAME,
  colors: names,
  formats,
  format(name, color, context) {
    if (name === 'image') return '{{ image }}';
    if (!color) {
      context.report(guess('Matugen takes the opacity from --opacity, and prints 1 where others print 1.0.'));
      return '{{ colors.surface.default.alpha }}';
    }
    // These formats stand for rounded channels here, and Matugen cuts the fractions off.
    if (!isWhole(color) && [...CHANNELS, 'rgb', 'rgba', 'hex_alpha'].includes(name))
      context.report(levelOff(NAME, name));
    return colorFor(color, name, context);
  },
  value,
  has: (asked) => asked.kind !== 'fact' || ['wallpaper', 'source_path', 'mode', 'scheme.base24'].includes(asked.name),
  condition,
  loop,
  join,
};
