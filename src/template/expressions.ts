// Short ways to write canonical trees.
import { isName } from '../../grammars/canonical/names.js';
import type { BinaryOperator, Expr, Literal, Piece, Tag, TagPiece } from '../../grammars/canonical/tree.js';

/** Plain text and printed expressions, in order. */
export type Parts = (string | Expr)[];

export type Operand = Expr | Literal;

export const literal = (value: Literal): Expr => ({ kind: 'literal', value });

const operand = (value: Operand): Expr => (typeof value === 'object' && value !== null ? value : literal(value));

export const member = (of: Expr, ...names: string[]): Expr =>
  names.reduce((inner, name): Expr => ({ kind: 'member', of: inner, name }), of);

/** A name and its keys. A name that a tag cannot spell goes through `vars`. */
export const path = (name: string, ...keys: string[]): Expr =>
  member(isName(name) ? { kind: 'name', name } : member({ kind: 'name', name: 'vars' }, name), ...keys);

export const index = (of: Expr, key: Operand): Expr => ({ kind: 'index', of, index: operand(key) });

export const call = (name: string, ...args: Operand[]): Expr => ({ kind: 'call', name, args: args.map(operand) });

/** `of | name(args)` */
export const pipe = (of: Operand, name: string, ...args: Operand[]): Expr => ({
  kind: 'filter',
  of: operand(of),
  name,
  args: args.map(operand),
});

/** A format as people write it: after a dot on a path, and after a bar on anything else. */
export function format(of: Expr, name: string, ...args: Operand[]): Expr {
  if (of.kind !== 'name' && of.kind !== 'member' && of.kind !== 'index') return pipe(of, name, ...args);
  return args.length === 0 ? member(of, name) : { kind: 'filter', of, name, args: args.map(operand), dotted: true };
}

export const binary = (left: Operand, operator: BinaryOperator, right: Operand): Expr => ({
  kind: 'binary',
  operator,
  left: operand(left),
  right: operand(right),
});

export const not = (of: Expr): Expr => ({ kind: 'unary', operator: 'not', of });

export const choice = (test: Expr, then: Operand, otherwise: Operand): Expr => ({
  kind: 'choice',
  test,
  then: operand(then),
  otherwise: operand(otherwise),
});

export const tag = (inside: Tag, trim: Pick<TagPiece, 'trimBefore' | 'trimAfter'> = {}): TagPiece => ({
  kind: 'tag',
  tag: inside,
  ...trim,
});

export const comment = (text: string): TagPiece => tag({ kind: 'comment', text });

export const output = (value: Operand): TagPiece => tag({ kind: 'output', value: operand(value) });

/** Plain texts and printed expressions, in order. */
export const pieces = (...parts: Parts): Piece[] =>
  parts.map((part) => (typeof part === 'string' ? { kind: 'text', text: part } : output(part)));
