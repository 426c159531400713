// An expanded macro can take many tags to print a few words. If its output depends only on one axis of the matrix,
// it is replaced by an `if` over that axis's values, which is easier to read.
import { expressionOf, operandsOf, type Expr, type Piece } from '../../../../grammars/canonical/tree.js';
import { attempt } from '../../../diagnostics/diagnostic.js';
import { binary, literal, path, tag } from '../../../template/expressions.js';
import { ITEM } from '../../../template/filters/define.js';
import { printPieces } from '../../../template/print.js';
import { listExpr } from '../shared/expressions.js';
import { renderAlone } from './render.js';

const MOST_VALUES = 8;

const namesIn = (expr: Expr): string[] => (expr.kind === 'name' ? [expr.name] : operandsOf(expr).flatMap(namesIn));

/** The names that pieces read and do not set. */
function freeNames(pieces: readonly Piece[]): string[] {
  const tags = pieces.flatMap((piece) => (piece.kind === 'tag' ? [piece.tag] : []));
  const own = new Set([ITEM]);
  for (const one of tags) {
    if (one.kind === 'set') own.add(one.name);
    if (one.kind === 'each') for (const name of [...one.names, 'loop']) own.add(name);
  }
  const read = tags.flatMap((one) => expressionOf(one) ?? []).flatMap(namesIn);
  return [...new Set(read)].filter((name) => !own.has(name));
}

/** `outcomes` has each text with the values that give it. The last is the `else` part. */
function branches(name: string, outcomes: [string, string[]][]): Piece[] {
  const text = (value: string): Piece[] => (value ? [{ kind: 'text', text: value }] : []);
  const [otherwise] = outcomes.at(-1)!;
  if (outcomes.length === 1) return text(otherwise);
  const tested = outcomes.slice(0, -1).flatMap(([value, values], place) => {
    const test =
      values.length === 1
        ? binary(path(name), '==', values[0]!)
        : binary(path(name), 'in', listExpr(values.map(literal)));
    return [tag({ kind: place === 0 ? 'if' : 'else', test }), ...text(value)];
  });
  return [
    ...tested,
    ...(otherwise ? [tag({ kind: 'else' }), ...text(otherwise)] : []),
    tag({ kind: 'end', block: 'if' }),
  ];
}

/** The pieces of one macro call, or a shorter form of them. `axes` has the values of each, by its canonical name. */
export function folded(pieces: readonly Piece[], axes: ReadonlyMap<string, readonly string[]>): readonly Piece[] {
  const [name = '', ...others] = freeNames(pieces);
  const values = name ? axes.get(name) : [''];
  if (!values?.length || values.length > MOST_VALUES || others.length > 0) return pieces;
  const written = printPieces(pieces);
  const outcomes = new Map<string, string[]>();
  for (const value of values) {
    const text = attempt(() => renderAlone(written, { variables: { [name]: value } }));
    if (text === undefined) return pieces;
    outcomes.set(text, [...(outcomes.get(text) ?? []), value]);
  }
  const shorter = branches(name, [...outcomes]);
  return shorter.length > 0 && printPieces(shorter).length < written.length ? shorter : pieces;
}
