// What a writer for another tool has to provide.
import type { Expr } from '../../../../grammars/canonical/tree.js';
import type { Parts } from '../../../template/expressions.js';
import type { DocumentToken, Note } from '../../document.js';
import type { Family } from '../../vocabulary/families.js';
import type { ColorValue, Value } from './values.js';

/** One of a tool's ways to print a colour or a fact, and what it means canonically. */
export interface Format {
  name: string;
  meaning(color: Expr): Parts;
}

/** A tag in the tool's syntax. */
export interface Code {
  code: string;
  role: 'value' | 'if' | 'else' | 'for' | 'end' | 'comment';
  token: DocumentToken;
  /** Whitespace that must not be rendered, and may be written where the tool trims it. */
  blankBefore?: string;
  blankAfter?: string;
}

/** Text that must render as it stands, or a tag. */
export type Chunk = string | Code;

export interface Condition {
  open: string;
  /** For a tool that has an "else if". */
  elseIf?: string;
  otherwise: string[];
  close: string;
  /** The end after `otherwise`, if that is another. */
  closeOtherwise?: string;
}

export interface KeptLoop {
  open: string[];
  close: string;
  /** What each of the loop's canonical names stands for in its body, `loop` among them. */
  bindings: [string, Value][];
  /** The tool's own variables that it sets. */
  locals: string[];
}

export interface ColorNames {
  /** The subject of a sentence such as "… has no primary". */
  tool: string;
  family: Family;
  has(name: string): boolean;
}

export interface WriteContext {
  /** The template's path, if it has one. */
  path: string | undefined;
  /** Adds a note to the token in hand. */
  report(note: Note): void;
}

export interface LoopContext extends WriteContext {
  /** The variables of the kept loops around this one. */
  locals: readonly string[];
}

/** Each function throws `cannotSay` for what the tool cannot express. */
export interface Tool {
  /** In messages. */
  name: string;
  colors: ColorNames;
  /** On equal fit the earlier wins. */
  formats(): Format[];
  /** The tag for one of the formats. `letterCase` is the one that the template asked for. */
  format(name: string, color: ColorValue | undefined, context: WriteContext, letterCase?: string): string;
  /** The tag for a value that no format prints. */
  value(value: Value, context: WriteContext): string;
  /** Whether the tool always, or never, has a colour or a fact. Nothing where that depends on the scheme. */
  has(subject: Value): boolean | undefined;
  condition?(test: Value, context: WriteContext): Condition;
  /** Nothing for a loop that has to be written out. */
  loop?(source: Value, names: string[], context: LoopContext): KeptLoop | undefined;
  comment?(text: string): string;
  /** The template. Neighbouring texts are one already. A note without a token is about the whole file. */
  join(chunks: Chunk[], report: (note: Note, token?: DocumentToken) => void): string;
}
