// What a reader makes of a template, and what passes and writers take.
import type { Piece } from '../../grammars/canonical/tree.js';
import type { Span } from '../../grammars/span.js';
import type { Explained, Problem } from '../diagnostics/diagnostic.js';
import { Replacement } from './replacement.js';

/**
 * `exact`: the old tool's bytes. `guessed`: an alias, a near match, or the evident intent where the old tool
 * would have refused the file. `variable`: the user must supply it. `unknown`: left as written.
 */
export type TokenStatus = 'exact' | 'guessed' | 'variable' | 'unknown';

export interface Note {
  /** `refused` is a warning that the old tool would not render the file at all, so that no token in it is exact. */
  severity: 'info' | 'warning' | 'refused';
  /** A function is called only while messages are still shown, and may find that there is nothing to say. */
  problem: Problem | (() => Problem | undefined);
  /** The best status that a token with this note can have. */
  status?: TokenStatus;
  /** Where it points, if not at its token. */
  span?: Span;
  /** It is dropped when `--map` replaces a name in its token. */
  untilMapped?: boolean;
}

/** What a tag means, wherever it stands. Equal tags can share one. */
export interface Reading {
  /** Its canonical tree. For an `unknown` tag, its own text. */
  replacement: Replacement;
  status: TokenStatus;
  notes: readonly Note[];
}

export interface DocumentToken extends Reading, Span {
  kind: 'token';
  /** The whitespace that the old tool removed on either side. It is not part of the text around the token. */
  blankBefore?: string;
  blankAfter?: string;
  /** The tag is canonical already, so its spacing is kept. */
  asWritten?: boolean;
}

export type Part =
  /** Text that must render as it stands. */
  | string
  /** Text that is canonical already, and so needs no escaping. */
  | { kind: 'verbatim'; text: string }
  /** A note on the text, or on the whole file. */
  | { kind: 'note'; note: Note; span: Span }
  | DocumentToken;

/** A template's parts in file order. It is a stream: go through it once, so that a large file is never held whole. */
export type Document = Iterable<Part>;

/** The short way to describe a token that has at most one warning. */
export interface TokenNotes {
  /** Default `exact`. */
  status?: Exclude<TokenStatus, 'unknown'>;
  problem?: Note['problem'];
}

/** The same note, but dropped when `--map` replaces a name in its token. */
export const untilMapped = (note: Note): Note => ({ ...note, untilMapped: true });

const NO_NOTES: readonly Note[] = [];

export const reading = (pieces: readonly Piece[], { status = 'exact', problem }: TokenNotes = {}): Reading => ({
  replacement: new Replacement(pieces),
  status,
  notes: problem ? [{ severity: 'warning', problem, untilMapped: true }] : NO_NOTES,
});

/** A tag that stays as written. As `verbatim` it warns again at each render; as `text` it is escaped. */
export const unknownReading = (text: string, note: Note, as: 'text' | 'verbatim' = 'verbatim'): Reading => ({
  replacement: new Replacement([{ kind: as, text }]),
  status: 'unknown',
  notes: [note],
});

export const tokenAt = ({ start, end }: Span, { replacement, status, notes }: Reading): DocumentToken => ({
  kind: 'token',
  start,
  end,
  replacement,
  status,
  notes,
  blankBefore: '',
  blankAfter: '',
  asWritten: false,
});

/** The source's tag at `span` means these pieces. */
export const token = (span: Span, pieces: readonly Piece[], notes?: TokenNotes): DocumentToken =>
  tokenAt(span, reading(pieces, notes));

/** The source's tag, with its text, stays as written. */
export const unknownToken = (tag: Span & { text: string }, problem: Explained, as?: 'text' | 'verbatim'): Part =>
  tokenAt(tag, unknownReading(tag.text, { severity: 'warning', problem }, as));

export const verbatim = (text: string): Part => ({ kind: 'verbatim', text });

export const noteAt = (span: Span, severity: Note['severity'], problem: Note['problem']): Part => ({
  kind: 'note',
  note: { severity, problem },
  span,
});

export const isToken = (part: Part): part is DocumentToken => typeof part !== 'string' && part.kind === 'token';

const RANKS: TokenStatus[] = ['exact', 'variable', 'guessed', 'unknown'];

export const worseStatus = (a: TokenStatus, b: TokenStatus): TokenStatus =>
  RANKS.indexOf(b) > RANKS.indexOf(a) ? b : a;
