import type { Span } from '../span.js';

export type Literal = string | number | boolean | null;

export type BinaryOperator =
  'or' | 'and' | '==' | '!=' | '<' | '<=' | '>' | '>=' | 'in' | '~' | '+' | '-' | '*' | '/' | '%';

export type Expr =
  | { kind: 'literal'; value: Literal }
  | { kind: 'list'; items: Expr[] }
  | { kind: 'name'; name: string }
  /** `of.name`: a key, a mode, or a format without arguments. */
  | { kind: 'member'; of: Expr; name: string }
  | { kind: 'index'; of: Expr; index: Expr }
  /** `range(0, 3)`, or one of Spex's suffix forms such as `accent_rgba(0.5)`. */
  | { kind: 'call'; name: string; args: Expr[] }
  /** `of | name(args)`, or `of.name(args)` when dotted. */
  | { kind: 'filter'; of: Expr; name: string; args: Expr[]; dotted?: boolean }
  | { kind: 'unary'; operator: 'not' | '-'; of: Expr }
  | { kind: 'binary'; operator: BinaryOperator; left: Expr; right: Expr }
  /** `then if test else otherwise` */
  | { kind: 'choice'; test: Expr; then: Expr; otherwise: Expr };

export type BlockName = 'if' | 'each' | 'colors' | 'set';

/** What stands between one pair of `{{ }}`. */
export type Tag =
  | { kind: 'output'; value: Expr }
  | { kind: 'comment'; text: string }
  | { kind: 'if'; test: Expr }
  | { kind: 'else'; test?: Expr }
  /** With one name, a list gives its items and a table its keys. With two: index or key, then value. */
  | { kind: 'each'; source: Expr; names: string[] }
  | { kind: 'colors' }
  /** Without a value it opens a block, and takes the block's output. */
  | { kind: 'set'; name: string; value?: Expr; global?: boolean }
  | { kind: 'include'; file: Expr }
  | { kind: 'break' }
  | { kind: 'continue' }
  | { kind: 'end'; block: BlockName };

export interface TagPiece {
  kind: 'tag';
  tag: Tag;
  trimBefore?: boolean;
  trimAfter?: boolean;
}

/** A template as a flat list, which is what dialects write and the printer reads. */
export type Piece =
  /** Renders as it stands; the printer escapes it. */
  | { kind: 'text'; text: string }
  /** Printed with no escaping. */
  | { kind: 'verbatim'; text: string }
  | TagPiece;

/** The pieces that the scanner finds. `malformed` looks like a tag and is none. */
export type Scanned = ({ kind: 'text'; text: string } | TagPiece | { kind: 'malformed'; reason: string }) & Span;

/** The direct operands of an expression. */
export function operandsOf(expr: Expr): Expr[] {
  switch (expr.kind) {
    case 'literal':
    case 'name':
      return [];
    case 'list':
      return expr.items;
    case 'member':
    case 'unary':
      return [expr.of];
    case 'index':
      return [expr.of, expr.index];
    case 'call':
      return expr.args;
    case 'filter':
      return [expr.of, ...expr.args];
    case 'binary':
      return [expr.left, expr.right];
    case 'choice':
      return [expr.test, expr.then, expr.otherwise];
  }
}

export function mapOperands(expr: Expr, change: (operand: Expr) => Expr): Expr {
  switch (expr.kind) {
    case 'literal':
    case 'name':
      return expr;
    case 'list':
      return { ...expr, items: expr.items.map(change) };
    case 'member':
    case 'unary':
      return { ...expr, of: change(expr.of) };
    case 'index':
      return { ...expr, of: change(expr.of), index: change(expr.index) };
    case 'call':
      return { ...expr, args: expr.args.map(change) };
    case 'filter':
      return { ...expr, of: change(expr.of), args: expr.args.map(change) };
    case 'binary':
      return { ...expr, left: change(expr.left), right: change(expr.right) };
    case 'choice':
      return { ...expr, test: change(expr.test), then: change(expr.then), otherwise: change(expr.otherwise) };
  }
}

const expressionFields = { output: 'value', set: 'value', if: 'test', else: 'test', each: 'source', include: 'file' };
const fieldOf = (tag: Tag): string => (expressionFields as Record<string, string>)[tag.kind] ?? '';

/** A tag holds at most one expression. */
export const expressionOf = (tag: Tag): Expr | undefined => (tag as unknown as Record<string, Expr>)[fieldOf(tag)];

export const withExpression = (tag: Tag, expr: Expr): Tag => ({ ...tag, [fieldOf(tag)]: expr });

/** Counted level by level, because the point is to refuse a tree too deep to recurse into. */
export function depthOf(expr: Expr): number {
  let depth = 0;
  for (let level = [expr]; level.length > 0; depth++) {
    const next: Expr[] = [];
    for (const one of level) for (const operand of operandsOf(one)) next.push(operand);
    level = next;
  }
  return depth;
}
