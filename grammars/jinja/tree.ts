import type { Literal } from '../canonical/tree.js';
import type { Span } from '../span.js';

export type Engine = 'tera' | 'minijinja';

export type Comparison = '==' | '!=' | '<' | '<=' | '>' | '>=';
export type Arithmetic = '+' | '-' | '*' | '/' | '%' | '//' | '**';
export type Operator = Comparison | Arithmetic | 'or' | 'and' | 'in' | 'not in' | '~';

export interface Argument {
  name?: string;
  value: Term;
}

export type Term =
  | { kind: 'literal'; value: Literal; isFloat?: boolean }
  | { kind: 'name'; name: string }
  /** The text of the block that a filter applies to. */
  | { kind: 'body' }
  | { kind: 'list'; items: Term[] }
  | { kind: 'table'; entries: [Term, Term][] }
  /** Round brackets, which in Tera do more than group. */
  | { kind: 'group'; of: Term }
  | { kind: 'member'; of: Term; name: string }
  | { kind: 'index'; of: Term; index: Term }
  | { kind: 'slice'; of: Term; start?: Term; end?: Term; step?: Term }
  /** `name(args)`, or with `of`: `of.name(args)` and Tera's `of::name(args)`. */
  | { kind: 'call'; of?: Term; name: string; args: Argument[] }
  | { kind: 'filter'; of: Term; name: string; args: Argument[] }
  | { kind: 'test'; of: Term; name: string; args: Argument[]; negated: boolean }
  | { kind: 'unary'; operator: 'not' | '-'; of: Term }
  | { kind: 'binary'; operator: Operator; left: Term; right: Term }
  | { kind: 'choice'; test: Term; then: Term; otherwise?: Term };

export type TermOf<Kind extends Term['kind']> = Extract<Term, { kind: Kind }>;

export interface Parameter {
  name: string;
  fallback?: Term;
}

export type Statement =
  | { kind: 'output'; value: Term }
  | { kind: 'comment'; text: string }
  | { kind: 'if' | 'elif'; value: Term }
  | { kind: 'for'; names: string[]; value: Term; test?: Term }
  /** A name may be `namespace.key`. A `capture` is the block form, whose value starts from the body. */
  | { kind: 'set' | 'capture'; names: string[]; value: Term; global: boolean }
  | { kind: 'filter' | 'autoescape' | 'extends' | 'do'; value: Term }
  | { kind: 'with'; args: Argument[] }
  | { kind: 'macro'; name: string; params: Parameter[] }
  | { kind: 'call'; params: Parameter[]; value: Term }
  | { kind: 'block'; name: string }
  | { kind: 'include'; value: Term; optional: boolean }
  /** Each pair is a name in that file, or `*` for all of it, and the name that it gets here. */
  | { kind: 'import'; value: Term; aliases: [string, string][] }
  | { kind: 'else' | 'break' | 'continue' | 'raw' }
  | { kind: 'end'; block: string };

export interface Tag<S extends Statement = Statement> extends Span {
  kind: 'tag';
  statement: S;
  /** The names that it reads. */
  reads: string[];
  /** Why the engine would refuse it, although its meaning is plain. */
  refusal?: string;
  /** The blanks beside it that its trim marks remove. They are in no text. */
  blankBefore: string;
  blankAfter: string;
}

export interface Section {
  head: Tag;
  body: Item[];
}

export interface Block extends Span {
  kind: 'block';
  /** The first opens the block; the others are its `elif` and `else` parts. */
  sections: [Section, ...Section[]];
  close: Tag;
}

export interface Malformed extends Span {
  kind: 'malformed';
  reason: string;
}

/** An output or include without trim marks has no say in how the rest is read, so it is parsed only when it is needed. */
export interface Unread extends Span {
  kind: 'unread';
  read(): Tag | Malformed;
}

export type Item = (Span & { kind: 'text'; text: string }) | Malformed | Unread | Tag | Block;

/** The terms directly inside a term or statement. */
export function termsIn(whole: Term | Statement): Term[] {
  const found: Term[] = [];
  const search = (holder: object): void => {
    for (const part of Object.values(holder)) {
      if (typeof part !== 'object' || part === null) continue;
      if ('kind' in part) found.push(part);
      else search(part);
    }
  };
  search(whole);
  return found;
}

/** Every tag, in file order. */
export function tagsIn(items: readonly Item[], found: Tag[] = []): Tag[] {
  for (const each of items) {
    const item = each.kind === 'unread' ? each.read() : each;
    if (item.kind === 'tag') found.push(item);
    for (const { head, body } of item.kind === 'block' ? item.sections : []) tagsIn([head, ...body], found);
  }
  return found;
}

/** The statement of a tag that is parsed already, or the one that opens a block. */
export function statementOf(item: Item): Statement | undefined {
  if (item.kind === 'block') return item.sections[0].head.statement;
  return item.kind === 'tag' ? item.statement : undefined;
}
