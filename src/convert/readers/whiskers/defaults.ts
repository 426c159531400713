// The tags that open a converted port. Each gives an axis or a value of the front matter, unless the user does.
import type { Expr, Piece } from '../../../../grammars/canonical/tree.js';
import { attempt } from '../../../diagnostics/diagnostic.js';
import { flavorNames } from '../../../palette/catppuccin/flavors.js';
import { catppuccinAccents } from '../../../palette/catppuccin/names.js';
import { call, choice, comment, literal, path, pipe, tag } from '../../../template/expressions.js';
import { printExpr } from '../../../template/print.js';
import { listExpr, textIn } from '../shared/expressions.js';
import { dataExpr, pairsOf } from './data.js';
import { colorNamed, IS_ORIGINAL } from './fields.js';
import { combinations, type Axis, type Port } from './front-matter.js';
import { PortRenderer } from './render.js';
import { textWithColors } from './written-colors.js';

const LONGEST_ON_ONE_LINE = 100;
const MOST_COMBINATIONS_TRIED = 50;

const NEAREST_ACCENT = path('catppuccin', 'accent');

const isAccent = (name: string | undefined): boolean => catppuccinAccents.some((accent) => accent === name);

/** The first combination that the port writes for every flavour, since the mode may change. */
function usualChoices(port: Port): ReadonlyMap<string, string> {
  const axes = [...(port.matrix ?? [])].filter(([name]) => name !== 'flavor');
  const ownValues = axes.map(([name, { values, isListed }]): [string, readonly string[]] => [
    name,
    isListed ? values : values.slice(0, 1),
  ]);
  const renderer = port.skipIf && new PortRenderer(port, { hasFlavor: true });
  let tried = 0;
  for (const choices of combinations(ownValues)) {
    const isSkipped = (flavor: string): unknown =>
      attempt(() => renderer?.isSkipped(new Map(choices).set('flavor', flavor)));
    if (!flavorNames.some(isSkipped)) return choices;
    if (++tried >= MOST_COMBINATIONS_TRIED) break;
  }
  return new Map(axes.map(([name, { values }]) => [name, values[0] ?? '']));
}

function axisDefault(name: string, { values, isListed }: Axis, usual: string): Expr {
  if (name !== 'accent' || values.length < 2 || !values.every(isAccent)) return literal(usual);
  if (!isListed) return NEAREST_ACCENT;
  const colors = values.map((value) => colorNamed(value).expr);
  return pipe(path('primary'), 'nearest', listExpr(values.map(literal)), listExpr(colors));
}

const setTag = (name: string, value: Expr): Piece => tag({ kind: 'set', name, value });

/** A long list or table is put together item by item, so that each has a line of its own. */
function withDefault(name: string, held: string, value: Expr): Piece[] {
  const given = (fallback: Expr): Piece => setTag(held, pipe(path('vars', name), 'default', fallback));
  const items = value.kind === 'list' ? value.items : pairsOf(value);
  if (!items || printExpr(value).length <= LONGEST_ON_ONE_LINE) return [given(value)];
  return [
    setTag(held, listExpr([])),
    ...items.map((item) => setTag(held, pipe(path(held), 'concat', listExpr([item])))),
    given(value.kind === 'list' ? path(held) : call('table', path(held))),
  ];
}

/** `held` maps the variables that the template reads to their canonical names. */
export function defaultTags(port: Port, held: ReadonlyMap<string, string>): Piece[] {
  const usual = usualChoices(port);
  return [...held].flatMap(([name, spelling]) => {
    const axis = port.matrix?.get(name);
    if (axis) {
      const values = axis.isListed ? axis.values.map((value) => JSON.stringify(value)) : axis.values;
      const fallback = axisDefault(name, axis, usual.get(name) ?? '');
      return [comment(`${name} is one of: ${values.join(', ')}`), ...withDefault(name, spelling, fallback)];
    }
    const { expr } = dataExpr(port.variables.get(name)!, textWithColors);
    // A port's own accent suits Catppuccin's colours. With others, it would ignore the picture.
    const follows = name === 'accent' && isAccent(textIn(expr));
    return withDefault(name, spelling, follows ? choice(IS_ORIGINAL, expr, NEAREST_ACCENT) : expr);
  });
}
