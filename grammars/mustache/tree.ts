import type { Span } from '../span.js';

/** `builder` is the mustache of tinted-builder-rust, and `flavours` that of flavours. */
export type Engine = 'builder' | 'flavours';

export type TagKind = 'variable' | 'raw' | 'section' | 'inverted' | 'end' | 'comment' | 'partial' | 'delimiters';

export interface Tag extends Span {
  kind: TagKind;
  /** What stands after the sign, trimmed. */
  name: string;
  /** What went with a tag that stood alone on its line. The neighbouring texts no longer have it. */
  line?: { indent: string; newline: string };
}

export interface Text {
  kind: 'text';
  text: string;
}

export interface Section {
  kind: 'block';
  open: Tag;
  body: Node[];
  /** Absent when the file ends first. */
  close?: Tag;
}

/** An `end` tag among these closes nothing. */
export type Node = Text | Tag | Section;

export type FaultKind = 'unclosed-tag' | 'bad-delimiters' | 'too-deep';

/** Text that the engine cannot read. */
export class MustacheFault extends Error {
  constructor(
    readonly kind: FaultKind,
    readonly span: Span,
  ) {
    super(kind);
  }
}

export const opensSection = ({ kind }: Tag | Text): boolean => kind === 'section' || kind === 'inverted';
