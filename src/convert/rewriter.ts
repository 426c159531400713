import type { Piece } from '../../grammars/canonical/tree.js';
import type { Span } from '../../grammars/span.js';
import type { Diagnostic, Problem } from '../io/diagnostic.js';
import { Findings } from '../io/findings.js';
import type { Source } from '../io/source.js';
import { TagChecker } from '../template/check.js';
import { escapeText, printPieces } from '../template/print.js';
import { isPortable, printPiece } from './portable.js';
import { renamePiece, type Renames } from './rename.js';
import type { Token, TokenStatus } from './types.js';

type Explained = Problem | (() => Problem);

export interface TokenNotes {
  /** Default `exact`. */
  status?: Exclude<TokenStatus, 'unknown'>;
  /** Shown as a warning at the token. */
  problem?: Explained;
  /** The token is canonical already, so its spacing is kept unless a name in it is replaced. */
  asWritten?: boolean;
}

/** Takes a dialect's text and tokens in file order, and makes the canonical text and its report. */
export class Rewriter {
  private readonly tokens: Token[] = [];
  private readonly findings = new Findings();
  private readonly parts: string[] = [];
  // Neighbouring texts are escaped as one, because a `{{` can straddle them.
  private pending = '';
  private endsInBrace = false;
  private lastOffset = 0;
  private loops = 0;
  private refused = false;

  constructor(
    private readonly source: Source,
    private readonly renames: Renames,
    private readonly portableOnly: boolean,
  ) {}

  /** Whether `--map` replaces this name. A dialect then writes it as a plain name, known to it or not. */
  isMapped(name: string): boolean {
    return this.renames.has(name);
  }

  /** Text that must render as it stands. */
  text(text: string): void {
    this.pending += text;
    if (text) this.endsInBrace = text.endsWith('{');
  }

  /** Text that is canonical already. */
  verbatim(text: string): void {
    this.flush();
    this.parts.push(text);
    if (text) this.endsInBrace = text.endsWith('{');
  }

  /** Pieces that stand for no token of the source. */
  write(pieces: readonly Piece[], printed = pieces.map(printPiece)): void {
    pieces.forEach((piece, index) => (piece.kind === 'text' ? this.text(piece.text) : this.verbatim(printed[index]!)));
  }

  /** The source's token at `span` becomes these pieces. */
  token(span: Span, lowered: readonly Piece[], notes: TokenNotes = {}): void {
    const pieces = this.renames.size > 0 ? lowered.map((piece) => renamePiece(piece, this.renames)) : lowered;
    const renamed = pieces.some((piece, index) => piece !== lowered[index]);
    if (notes.problem && !renamed) this.warn(span, notes.problem);
    const printed = pieces.map(printPiece);
    const portable = this.judgePortable(pieces, printed);
    if (this.portableOnly && !portable) {
      const message = `Upstream Spex cannot render ${printPieces(pieces)}, so this is left as written.`;
      return this.unknown(
        span,
        { code: 'not-portable', message, hint: 'Convert without --target spex, and render with hueport.' },
        'verbatim',
      );
    }
    const kept = notes.asWritten && !renamed ? this.slice(span) : undefined;
    if (kept === undefined) this.write(pieces, printed);
    else this.verbatim(kept);
    this.record(
      span,
      renamed ? statusAfterRenaming(pieces, notes) : (notes.status ?? 'exact'),
      kept ?? (pieces.length === 1 && pieces[0]!.kind === 'tag' ? printed[0]! : printPieces(pieces)),
      portable,
    );
  }

  /** A token that stays as written. As `verbatim` it warns again at each render; as `text` it is escaped. */
  unknown(span: Span, problem: Explained, as: 'text' | 'verbatim' = 'verbatim'): void {
    const text = this.slice(span);
    this.warn(span, problem);
    this[as](text);
    this.record(span, 'unknown', text, false);
  }

  warn(span: Span, problem: Explained): void {
    this.findings.add('warning', this.source, span, problem);
  }

  inform(span: Span, problem: Explained): void {
    this.findings.add('info', this.source, span, problem);
  }

  /** The old tool would refuse the whole file for this, so it has no bytes to equal: every token is a guess. */
  refuse(span: Span, problem: Explained): void {
    this.refused = true;
    this.warn(span, problem);
  }

  finish(): { output: string; tokens: Token[]; diagnostics: Diagnostic[] } {
    this.flush();
    for (const token of this.refused ? this.tokens : []) if (token.status === 'exact') token.status = 'guessed';
    return { output: this.parts.join(''), tokens: this.tokens, diagnostics: this.findings.list() };
  }

  private slice({ start, end }: Span): string {
    return this.source.text.slice(start, end);
  }

  private record(span: Span, status: TokenStatus, canonical: string, portable: boolean): void {
    const { line, column } = this.source.position(span.start);
    this.tokens.push({ text: this.slice(span), line, column, status, canonical, portable });
    this.lastOffset = span.end;
  }

  private judgePortable(pieces: readonly Piece[], printed: string[]): boolean {
    // Spex opens a tag at the first two braces of a run.
    let portable = !(this.endsInBrace && pieces[0]?.kind === 'tag');
    for (let index = 0; index < pieces.length; index++) {
      const piece = pieces[index]!;
      portable &&= isPortable(piece, this.loops > 0, printed[index]);
      if (piece.kind === 'tag' && piece.tag.kind === 'colors') this.loops++;
      if (piece.kind === 'tag' && piece.tag.kind === 'end' && piece.tag.block === 'colors') this.loops--;
    }
    return portable;
  }

  private flush(): void {
    if (this.pending === '') return;
    if (this.portableOnly && this.pending.includes('{{')) {
      this.warn(
        { start: this.lastOffset, end: this.lastOffset },
        {
          code: 'not-portable',
          message: 'The text from here has a plain "{{", for which upstream Spex has no escape.',
          hint: 'Spex will skip the next tag too. Put a space between the braces.',
        },
      );
    }
    this.parts.push(this.portableOnly ? this.pending : escapeText(this.pending));
    this.pending = '';
  }
}

function statusAfterRenaming(pieces: readonly Piece[], { status }: TokenNotes): TokenStatus {
  const checker = new TagChecker();
  const needsValue = status === 'variable' && pieces.some((piece) => piece.kind === 'tag' && checker.check(piece.tag));
  return needsValue ? 'variable' : 'exact';
}
