// Keys, places and slices. minijinja gives an undefined value where there is none, which is null here.
import { isKey } from '../../../../grammars/canonical/names.js';
import type { Expr } from '../../../../grammars/canonical/tree.js';
import { TERMINAL_COLORS } from '../../../palette/options.js';
import { binary, call, choice, index, literal, member, path, pipe } from '../../../template/expressions.js';
import { guess, refused, surprising, unsupported } from '../../notes.js';
import { colorNames } from '../../vocabulary/wallust.js';
import type { Lowering } from '../jinja/lowering.js';
import { IT, loopFact } from '../jinja/shared-rules.js';
import { absent, collectionOf, constantOf, is, isText, listOf, memberOf, typed, type Typed } from '../jinja/typed.js';
import { piped } from '../jinja/values.js';
import { listExpr } from '../shared/expressions.js';
import { allColors } from './names.js';

const LISTED_COLORS = 18;

export function itemAt(of: Typed, key: Typed, c: Lowering): Typed {
  const place = constantOf(key);
  if (of.expr === allColors && Number.isInteger(place)) {
    const name = colorNames.slice(0, LISTED_COLORS).at(place as number);
    if (name) return typed(c.scope.find(name) ? index(of.expr, key.expr) : path(name), 'color');
    c.report(
      surprising(
        `wallust's "colors" has only ${LISTED_COLORS} items, so this prints nothing.`,
        'The cursor is "cursor".',
      ),
    );
    return absent();
  }
  if (isText(of) && typeof place === 'string') {
    c.report(
      surprising(
        `This is a string in wallust 3, so ".${place}" prints nothing, there and in the converted template.`,
        `Write it as a filter, "| ${place}", or use --from wallust2 for a template from version 2.`,
      ),
    );
    return absent();
  }
  if (of.type.lazy && !(Number(place) >= 0))
    c.report(guess('wallust finds nothing at a negative place in the result of "split".'));
  const known = of.type.members?.get(String(place));
  if (known)
    return typed(typeof place === 'string' && isKey(place) ? member(of.expr, place) : index(of.expr, key.expr), known);
  return typed(pipe(of.expr, 'get', key.expr), { ...memberOf(of.type), optional: true });
}

export const attributeOf = (of: Typed, keys: string, c: Lowering): Typed =>
  keys
    .split('.')
    .reduce((inner, key) => itemAt(inner, typed(literal(/^\d+$/.test(key) ? Number(key) : key), 'any'), c), of);

export function sliceOf(of: Typed, [start, end, step]: (Typed | undefined)[], c: Lowering): Typed {
  if (of.type.lazy)
    c.report(guess('wallust gives nothing for most slices of the result of "split". It is converted to the slice.'));
  const type = isText(of) ? 'text' : listOf(of.type.item);
  const isOfTerminal = (bound: Typed | undefined): boolean =>
    Number(constantOf(bound)) >= 0 && Number(constantOf(bound)) <= TERMINAL_COLORS;
  const whole =
    of.expr === allColors && isOfTerminal(end) && (!start || isOfTerminal(start)) ? path('terminal') : of.expr;
  const part = start || end ? piped(whole, 'slice', start?.expr ?? 0, end?.expr) : whole;
  const stride = step ? constantOf(step) : 1;
  if (!is(of, 'text', 'color', 'list')) c.report(guess('This may be a slice of a string or of a list.'));
  if (stride === 1) return typed(part, type);
  if (typeof stride !== 'number' || stride === 0 || (stride < 0 && (start || end)))
    throw unsupported('A slice with this step');
  const ordered = stride < 0 ? pipe(part, 'reverse') : part;
  if (stride === -1) return typed(ordered, type);
  const picked = pipe(pipe(ordered, 'batch', Math.abs(stride)), 'map', index(IT, 0));
  return typed(isText(of) ? pipe(picked, 'join') : picked, type);
}

/** minijinja keeps a table's keys in order. */
export function tableOf(entries: [Typed, Typed][]): Typed {
  if (entries.some(([key]) => typeof constantOf(key) !== 'string'))
    throw unsupported('A table whose keys are not plain strings');
  const sorted = [...new Map(entries.map(([key, value]) => [constantOf(key) as string, value]))].sort(([a], [b]) =>
    a < b ? -1 : 1,
  );
  const pairs = sorted.map(([key, { expr }]) => listExpr([literal(key), expr]));
  return typed(
    call('table', listExpr(pairs)),
    collectionOf(
      'table',
      sorted.map(([key, { type }]) => [key, type]),
    ),
  );
}

export function loopAttribute(name: string, c: Lowering): Typed {
  const loop = c.scope.innermostLoop?.loop;
  if (!loop)
    c.report(refused(c.tool, '"loop" is used outside a loop', 'That is no fault in a file that another includes.'));
  const [place, length] = [path('loop', 'index'), path('loop', 'length')];
  const beside = (step: '+' | '-', isEdge: Expr): Typed => {
    if (!loop?.list) throw unsupported(`"loop.${name}" outside a loop over a list`);
    const item = index(loop.type.kind === 'list' ? loop.list : pipe(loop.list, 'map', IT), binary(place, step, 1));
    return typed(choice(isEdge, null, item), { ...loop.item, optional: true });
  };
  if (loop?.type.lazy && /^(?:last|length|revindex0?)$/.test(name))
    c.report(guess(`wallust has no "loop.${name}" for the result of "split". It is converted to what it means.`));
  switch (name) {
    case 'revindex':
      return typed(binary(length, '-', place), 'int');
    case 'revindex0':
      return typed(binary(length, '-', path('loop', 'number')), 'int');
    case 'depth':
    case 'depth0':
      return typed(literal(name === 'depth' ? 1 : 0), 'int');
    case 'previtem':
      return beside('-', path('loop', 'first'));
    case 'nextitem':
      return beside('+', path('loop', 'last'));
    default:
      return loopFact(name) ?? absent();
  }
}
