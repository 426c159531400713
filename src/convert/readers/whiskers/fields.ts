// The fields of Whiskers' colours and flavours.
import type { Expr } from '../../../../grammars/canonical/tree.js';
import { flavorNames } from '../../../palette/catppuccin/flavors.js';
import { isCatppuccinName } from '../../../palette/catppuccin/names.js';
import { binary, call, choice, format, index, member, path, pipe } from '../../../template/expressions.js';
import { own } from '../../../util/lookup.js';
import type { Lowering } from '../jinja/lowering.js';
import { keyPath } from '../jinja/shared-rules.js';
import { constantOf, is, memberOf, typed, type Kind, type Type, type Typed } from '../jinja/typed.js';
import { forEachItem, listOfValues } from '../jinja/values.js';
import { listExpr, textIn } from '../shared/expressions.js';
import { pairsOf, tableOfValues } from './data.js';

export const COLOR: Type = { kind: 'color' };
const COLORS: Type = { kind: 'table', item: COLOR };

const flavorKinds: Record<string, Kind> = {
  ...{ name: 'text', identifier: 'text', emoji: 'text' },
  ...{ order: 'int', dark: 'bool', light: 'bool' },
};
const FLAVOR: Type = {
  kind: 'table',
  members: new Map([...Object.entries(flavorKinds).map(([key, kind]) => [key, { kind }] as const), ['colors', COLORS]]),
};
const FLAVORS: Type = { kind: 'table', item: FLAVOR, members: new Map(flavorNames.map((name) => [name, FLAVOR])) };

const ALL_COLORS = path('catppuccin');

/** Whether the palette is one of Catppuccin's flavours. */
export const IS_ORIGINAL = member(ALL_COLORS, 'original');

export const currentFlavor: Typed = { expr: member(ALL_COLORS, 'flavor'), type: FLAVOR, present: true };
export const allFlavors: Typed = { expr: member(ALL_COLORS, 'flavors'), type: FLAVORS, present: true };
export const colorNamed = (name: string): Typed => ({ expr: member(ALL_COLORS, name), type: COLOR, present: true });

function rgbOf(color: Expr): Typed {
  const [r, g, b] = ['red', 'green', 'blue'].map((name) => typed(format(color, name), 'int')) as [Typed, Typed, Typed];
  return tableOfValues(Object.entries({ r, g, b, channels: listOfValues([r, g, b]) }));
}

function hslOf(color: Expr): Typed {
  const part = (name: string, kind: Kind): Typed => typed(format(color, name, 'bytes'), kind);
  return tableOfValues(
    Object.entries({ h: part('hue', 'int'), s: part('saturation', 'float'), l: part('lightness', 'float') }),
  );
}

const numberOf = (color: Expr, pattern: string): Expr => pipe(format(color, 'hex', pattern), 'int', 0, 16);
const signed32 = (value: Expr): Expr => binary(binary(binary(value, '+', 2 ** 31), '%', 2 ** 32), '-', 2 ** 31);

/** Two colours are equal only with the same name and opacity, and two flavours only with the same name. */
export function compared(left: Typed, right: Typed): [Typed, Typed] {
  const identity = ({ expr, type }: Typed): Typed => {
    const name = member(expr, 'identifier');
    return typed(type === FLAVOR ? name : binary(name, '~', format(expr, 'hex', 'rrggbbaa')), 'text');
  };
  const areAlike = [left, right].every((side) => is(side, 'color')) || (left.type === FLAVOR && right.type === FLAVOR);
  return areAlike ? [identity(left), identity(right)] : [left, right];
}

export class Fields {
  private readonly ofColor: Record<string, (color: Typed, c: Lowering) => Typed> = {
    name: ({ expr }) => typed(member(expr, 'name'), 'text'),
    identifier: ({ expr }) => typed(member(expr, 'identifier'), 'text'),
    order: ({ expr }) => typed(member(expr, 'order'), 'int'),
    accent: ({ expr }) => typed(member(expr, 'accent'), 'bool'),
    hex: (color, c) => typed(this.hexOf(color, c), 'text'),
    int24: ({ expr }) => typed(numberOf(expr, 'rrggbb'), 'int'),
    uint32: ({ expr }) => typed(numberOf(expr, 'aarrggbb'), 'int'),
    sint32: ({ expr }) => typed(signed32(numberOf(expr, 'aarrggbb')), 'int'),
    rgb: ({ expr }) => rgbOf(expr),
    hsl: ({ expr }) => hslOf(expr),
    opacity: ({ expr }) => typed(numberOf(expr, 'aa'), 'int'),
  };

  /** `dataKeys` are those that the template's own tables have, and that so need not be a colour's. */
  constructor(
    private readonly hexOf: (color: Typed, c: Lowering) => Expr,
    private readonly dataKeys: ReadonlySet<string>,
  ) {}

  /** `of.key` or `of[key]` */
  get(of: Typed, key: Typed, c: Lowering): Typed {
    const name = textIn(key.expr);
    const isThere = of.present || (of.expr.kind === 'name' && !of.free);
    if (name === undefined) {
      const whole = this.entries(of, c);
      return typed(index(whole.expr, key.expr), memberOf(whole.type, constantOf(key)));
    }
    const field = own(this.ofColor, name);
    if (field && is(of, 'color')) return { ...field(of, c), present: isThere };
    if (field && (is(of, 'any', 'mixed') || of.type.mayBeColor)) return this.eitherField(of, name, field(of, c));
    // A canonical text or colour would take the key for a filter.
    if (is(of, 'text', 'color'))
      return typed(call('fail', `A ${is(of, 'text') ? 'text' : 'colour'} has no field "${name}".`), 'any');
    const isKnown = of.type.members?.has(name) || (of.type === COLORS && isCatppuccinName(name));
    return { expr: keyExpr(of, name), type: memberOf(of.type, name), present: isThere && isKnown };
  }

  private eitherField(of: Typed, name: string, field: Typed): Typed {
    if (field.expr.kind === 'member' && field.expr.name === name && name !== 'hex') return typed(field.expr, 'any');
    if (!this.dataKeys.has(name)) return field;
    return typed(choice(binary(pipe(of.expr, 'type'), '==', 'table'), member(of.expr, name), field.expr), 'any');
  }

  /** A colour as the table that it is to Tera, and anything else as it is. */
  entries(value: Typed, c: Lowering): Typed {
    if (!is(value, 'color')) return value;
    return tableOfValues(Object.entries(this.ofColor).map(([name, field]) => [name, field(value, c)]));
  }

  /** The same for every colour inside a value. */
  plainData(value: Typed, c: Lowering): Typed {
    const { expr, type } = value;
    if (!holdsColors(type)) return value;
    if (is(value, 'color')) return this.entries(value, c);
    if (is(value, 'table') && type.members) {
      const keys = [...type.members.keys()];
      return tableOfValues(
        keys.map((key) => [key, this.plainData(typed(keyExpr(value, key), memberOf(type, key)), c)]),
      );
    }
    const each = forEachItem(type.item!, c, (item) => {
      if (is(value, 'list')) return this.plainData(item, c);
      return typed(listExpr([item.expr, this.plainData(typed(index(expr, item.expr), item.type), c).expr]), 'list');
    });
    const items = pipe(expr, 'map', each.expr);
    return is(value, 'list') ? typed(items, 'list') : typed(call('table', items), 'table');
  }
}

const holdsColors = ({ kind, item, members }: Type): boolean =>
  kind === 'color' || (item !== undefined && holdsColors(item)) || [...(members?.values() ?? [])].some(holdsColors);

/** The shortest way to a key: `color.rgb.r` is `color.red`, and `flavor.colors` is `catppuccin`. */
function keyExpr({ expr }: Typed, name: string): Expr {
  if (expr === currentFlavor.expr && name === 'colors') return ALL_COLORS;
  const pair = pairsOf(expr)?.find((one) => one.kind === 'list' && textIn(one.items[0]) === name);
  if (pair?.kind === 'list') return pair.items[1]!;
  return /^\d+$/.test(name) ? keyPath(expr, name) : member(expr, name);
}
