// What readers and writers have to say about a tag, under one code for each kind of thing.
import type { Explained, Problem } from '../diagnostics/diagnostic.js';
import { worseStatus, type Note, type TokenStatus } from './document.js';

/** What is learned about a tag while it is read. */
export class TagReport {
  status: TokenStatus = 'exact';
  readonly notes: Note[] = [];

  add(note: Note): void {
    this.notes.push(note);
    if (note.status) this.mark(note.status);
  }

  /** The status can only get worse. */
  mark(status: TokenStatus): void {
    this.status = worseStatus(this.status, status);
  }
}

export const refusal = (tool: string, reason: string, hint?: string): Problem => ({
  code: 'refused',
  message: `${tool} would refuse the file for this: ${reason}.`,
  hint,
});

export const mayDiffer = (message: string, hint?: string): Problem => ({ code: 'may-differ', message, hint });

export const info = (problem: Note['problem']): Note => ({ severity: 'info', problem });

export const warning = (problem: Note['problem']): Note => ({ severity: 'warning', problem });

/** The converted tag may not give the old tool's bytes. */
export const guess = (message: string, hint?: string): Note => ({
  severity: 'warning',
  status: 'guessed',
  problem: mayDiffer(message, hint),
});

/** The same, but only for values so unusual that the tag still counts as exact. */
export const rareDifference = (message: string, hint?: string): Note => info(mayDiffer(message, hint));

/** The bytes are the old tool's, but hardly what the author meant. */
export const surprising = (message: string, hint?: string): Note => warning({ code: 'surprising', message, hint });

/** The old tool would write something else than its manual means, and the converted tag follows the manual. */
export const toolDefect = (tool: string, defect: string, hint: string): Note => ({
  severity: 'warning',
  status: 'guessed',
  problem: { code: 'tool-defect', message: `${tool} ${defect}.`, hint },
});

const EVIDENT_INTENT = 'It is converted to what it seems to mean; check the result.';

/** The old tool would fail here, but the intent is plain. */
export const refused = (tool: string, reason: string, hint = EVIDENT_INTENT): Note => ({
  severity: 'refused',
  status: 'guessed',
  problem: refusal(tool, reason, hint),
});

/** Thrown to end the conversion of one tag, which then stays as written. */
export class Unconvertible {
  constructor(
    readonly problem: Explained,
    /** Whether the old tool would fail there too. */
    readonly refused = true,
  ) {}
}

/** The old tool would fail here, and the tag has no evident meaning. */
export const invalid = (tool: string, reason: string, hint?: () => string | undefined): Unconvertible =>
  new Unconvertible(() => refusal(tool, reason, hint?.()));

/** The old tool can do this, and the canonical syntax cannot. */
export const unsupported = (what: string, hint = 'It stays as written; rewrite it by hand.'): Unconvertible =>
  new Unconvertible({ code: 'unsupported', message: `${what} cannot be converted.`, hint }, false);

/** A name that is read as a variable or keyword, though it looks like a misspelling of `meant`. */
export const nearName = (name: string, takenAs: string, meant: string | undefined): Problem | undefined =>
  meant === undefined
    ? undefined
    : {
        code: 'near-name',
        message: `"${name}" is taken as a ${takenAs}, but it is close to "${meant}".`,
        hint: `Did you mean "${meant}"? Then add --map ${name}=${meant}.`,
      };

/** For the `<* for *>` and `<* if *>` of Matugen and Noctalia. */
export const unclosedBlock = (name: string): Problem => ({
  code: 'unclosed-block',
  message: `This "${name}" is never closed.`,
  hint: `Add its "end${name}" where it should end.`,
});
