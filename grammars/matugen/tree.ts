// One tree for Matugen 2 and for later versions. What only one of them accepts is for the dialect to refuse.
import type { Span } from '../span.js';

export interface Delimiters {
  expression: readonly [open: string, close: string];
  block: readonly [open: string, close: string];
}

export const defaultDelimiters: Delimiters = { expression: ['{{', '}}'], block: ['<*', '*>'] };

export type Operator = '+' | '-' | '*' | '/';

/** `optional` is true after `?.`. */
export interface Key {
  name: string;
  optional: boolean;
}

export type Expr =
  | { kind: 'path'; name: string; keys: Key[] }
  | { kind: 'number'; value: number; written: string }
  /** Between the quotes, with its escapes still in. */
  | { kind: 'string'; written: string }
  /** Plain text in a branch of a `choice`. */
  | { kind: 'text'; text: string }
  /** An expression in its own delimiters, inside another tag. */
  | { kind: 'nested'; of: Expr }
  | { kind: 'arithmetic'; operator: Operator; left: Expr; right: Expr }
  | { kind: 'filtered'; of: Expr; filters: FilterCall[] }
  /** A whole `if` block inside a tag. */
  | { kind: 'choice'; condition: Condition; then: Expr[]; otherwise?: Expr[] };

export interface FilterCall {
  name: string;
  args: Expr[];
}

export interface Condition {
  negated: boolean;
  test: Expr;
}

export type BlockName = 'if' | 'for' | 'with';

export type Tag =
  | { kind: 'output'; value: Expr }
  | { kind: 'if'; condition: Condition }
  | { kind: 'else'; condition?: Condition }
  | { kind: 'for'; names: string[]; source: Expr; /** With it, the loop counts from `source`. */ until?: Expr }
  | { kind: 'with'; value: Expr; name: string }
  | { kind: 'include'; name: Expr; context?: Expr }
  | { kind: 'end'; block: BlockName };

export type TagNode = Span & { kind: 'tag'; tag: Tag; trimBefore: boolean; trimAfter: boolean };

export type Node =
  | TagNode
  | (Span & { kind: 'text' })
  /** A backslash and the delimiter, or second backslash, that it makes plain. */
  | (Span & { kind: 'escape' })
  | (Span & { kind: 'malformed'; reason: string })
  | (Span & { kind: 'too-deep' });
