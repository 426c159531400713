// Whiskers' own filters and functions, and those of Tera's that its colours change.
import type { Expr } from '../../../../grammars/canonical/tree.js';
import { clamp } from '../../../color/color.js';
import { binary, call, choice, format, literal, pipe } from '../../../template/expressions.js';
import { warning } from '../../notes.js';
import type { Rule, Rules } from '../jinja/language.js';
import type { Lowering } from '../jinja/lowering.js';
import { fixedArgument } from '../jinja/shared-rules.js';
import { is, join, typed, type Kind, type Type, type Typed } from '../jinja/typed.js';
import { numberIn } from '../shared/expressions.js';
import { filters as teraFilters, tests as teraTests } from '../tera/filters.js';
import { tableOfValues } from './data.js';
import { COLOR, type Fields } from './fields.js';

const TRANSLUCENT: Type = { kind: 'color', translucent: true };

/** For an error that Whiskers raises only when the tag is rendered. The converted tag then fails too. */
export function failing(reason: string, type: Kind | Type, c: Lowering): Typed {
  c.report({
    ...warning({ code: 'fails-when-rendered', message: `Whiskers stops here: ${reason}.` }),
    status: 'guessed',
  });
  return typed(call('fail', `Whiskers stops here: ${reason}.`), type);
}

const isNoColor = (value: Typed): boolean => !is(value, 'color', 'any', 'mixed') && !value.type.mayBeColor;
const isOpaque = (value: Typed): boolean => is(value, 'color') && !value.type.translucent;

/** A rule whose input must be a colour. */
const onColor = (name: string, result: Kind, { params, lower }: Rule): Rule => ({
  params,
  lower: (input, args, c, given) =>
    isNoColor(input) ? failing(`"${name}" needs a colour`, result, c) : lower(input, args, c, given),
});

function negative(amount: Expr): Expr {
  const value = numberIn(amount);
  return value === undefined ? { kind: 'unary', operator: '-', of: amount } : literal(0 - value);
}

const PARTS = ['hue', 'saturation', 'lightness', 'opacity'] as const;

type Change = 'add' | 'sub' | 'mod';

function changeOpacity(color: Expr, change: Change, amount: Expr): Expr {
  if (change === 'mod') return pipe(color, 'set', 'alpha', amount, 'bytes');
  const value = numberIn(amount);
  const size = value === undefined ? choice(binary(amount, '>', 0), amount, 0) : literal(clamp(value, 0, 1));
  return pipe(color, 'opacify', change === 'add' ? size : negative(size));
}

function changeHsl(color: Expr, change: Change, part: string, amount: Expr): Expr {
  if (change === 'mod') return pipe(color, 'set', part, amount, 'bytes');
  if (part === 'lightness') return pipe(color, change === 'add' ? 'lighten' : 'darken', amount, 'bytes');
  return pipe(color, part === 'hue' ? 'rotate_hue' : 'saturate', change === 'add' ? amount : negative(amount), 'bytes');
}

/** Only the first of the parts that are given counts. */
const adjusting = (change: Change): Rule =>
  onColor(change, 'color', {
    params: PARTS.map((part) => `${part}?`),
    lower(color, args, c) {
      const place = args.findIndex(Boolean);
      const [part, amount] = [PARTS[place], args[place]];
      if (!part || !amount) return color;
      if (is(amount, 'text', 'bool', 'color')) return failing(`"${part}" must be a number`, COLOR, c);
      if (part === 'opacity') return typed(changeOpacity(color.expr, change, amount.expr), TRANSLUCENT);
      const size = numberIn(amount.expr) ?? 0;
      if (is(amount, 'float')) return failing(`"${part}" must be a whole number`, COLOR, c);
      if (part !== 'hue' && size !== clamp(size, 0, 100)) return failing(`"${part}" must be from 0 to 100`, COLOR, c);
      return typed(changeHsl(color.expr, change, part, amount.expr), COLOR);
    },
  });

/** Whiskers names the share of the piped colour, in whole percent, and `mix` that of the other. */
function otherShare(amount: Expr): Expr {
  const value = numberIn(amount);
  if (value === undefined) return binary(1, '-', pipe(amount, 'round', 2));
  return literal((100 - Math.round(clamp(value * 100, 0, 100))) / 100);
}

const mix = onColor('mix', 'color', {
  params: ['color', 'amount'],
  lower(color, [other, amount], c) {
    if (isNoColor(other!) || is(amount!, 'text')) return failing('"mix" needs a colour and a number', COLOR, c);
    const mixed = pipe(color.expr, 'mix', other!.expr, otherShare(amount!.expr), 'bytes');
    return typed(mixed, isOpaque(color) && isOpaque(other!) ? COLOR : TRANSLUCENT);
  },
});

const notations: Record<string, (color: Expr) => Expr> = {
  css_rgb: (color) => pipe(color, 'format', 'rgb'),
  css_rgba: (color) => format(color, 'rgba'),
  css_hsl: (color) => pipe(color, 'format', 'hsl', 'bytes'),
  css_hsla: (color) => pipe(color, 'format', 'hsla', 'bytes'),
};

const cssFilters: Rules = Object.fromEntries(
  Object.entries(notations).map(([name, write]) => [
    name,
    onColor(name, 'text', { params: [], lower: ({ expr }) => typed(write(expr), 'text') }),
  ]),
);

export const whiskersFilters = (fields: Fields): Rules => ({
  ...teraFilters,
  ...cssFilters,
  add: adjusting('add'),
  sub: adjusting('sub'),
  mod: adjusting('mod'),
  mix,
  hex: onColor('hex', 'text', {
    params: [],
    lower: (color, _, c) => fields.get(color, typed(literal('hex'), 'text'), c),
  }),
  trunc: { params: ['places'], lower: ({ expr }, [places]) => typed(pipe(expr, 'fixed', places!.expr), 'text') },
  get: {
    params: ['key', 'default?'],
    lower(table, [key, fallback], c) {
      const value = fields.get(table, key!, c);
      return fallback ? typed(pipe(value.expr, 'default', fallback.expr), join(value.type, fallback.type)) : value;
    },
  },
  // Frappé is the one name with an accent mark.
  slugify: {
    params: [],
    lower: ({ expr }, ...rest) => teraFilters.slugify!.lower(typed(pipe(expr, 'replace', 'é', 'e'), 'text'), ...rest),
  },
  length: { params: [], lower: (value, _, c) => typed(pipe(fields.entries(value, c).expr, 'length'), 'int') },
  json_encode: {
    params: ['pretty?'],
    lower(value, [pretty], c, given) {
      const data = fields.plainData(value, c);
      const encoded = teraFilters.json_encode!.lower(data, [pretty], c, given);
      if (!is(data, 'table', 'list', 'any')) return encoded;
      return typed(pipe(data.expr, 'json', fixedArgument('pretty', pretty) ? '  ' : '', 'listed'), 'text');
    },
  },
});

/** To Tera a colour is an object. */
const testOfKind = (name: string, forColor: boolean): Rule => ({
  params: [],
  lower: (value, args, c, given) =>
    is(value, 'color') ? typed(literal(forColor), 'bool') : teraTests[name]!.lower(value, args, c, given),
});

export const whiskersTests: Rules = {
  ...teraTests,
  string: testOfKind('string', false),
  object: testOfKind('object', true),
  iterable: testOfKind('iterable', true),
};

export const whiskersFunctions: Rules = {
  ...Object.fromEntries(
    Object.entries(cssFilters).map(([name, rule]): [string, Rule] => [
      name,
      { params: ['color'], lower: (_, [color], c) => rule.lower(color!, [], c, []) },
    ]),
  ),
  if: {
    params: ['cond', 't', 'f'],
    lower(_, [test, then, otherwise], c) {
      const type = join(then!.type, otherwise!.type);
      if (!is(test!, 'bool', 'any', 'mixed')) return failing('"cond" must be true or false', type, c);
      return typed(choice(test!.expr, then!.expr, otherwise!.expr), type);
    },
  },
  object: {
    lower(_, __, ___, given) {
      const values = new Map(given.map(({ name = '', value }) => [name, value]));
      return tableOfValues([...values].sort(([a], [b]) => (a < b ? -1 : 1)));
    },
  },
  throw: { params: ['message'], lower: (_, [message]) => typed(call('fail', message!.expr), 'any') },
};
