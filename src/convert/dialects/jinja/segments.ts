import type { Piece } from '../../../../grammars/canonical/tree.js';
import type { Span } from '../../../../grammars/span.js';
import type { Rewriter } from '../../rewriter.js';
import type { Lowering, Report } from './lowering.js';

/** A converted tag. */
export interface Token extends Span, Omit<Report, 'before'> {
  pieces: Piece[];
  /** What its trim marks removed. */
  blankBefore: string;
  blankAfter: string;
}

export type Segment = string | Token;

/** The character that comes next to a segment, unless a tag does. */
function neighbour(segments: readonly Segment[], from: number, step: 1 | -1): string {
  for (let index = from + step; segments[index] !== undefined; index += step) {
    const segment = segments[index]!;
    const piece = typeof segment === 'string' ? { text: segment } : segment.pieces.at(step > 0 ? 0 : -1);
    if (piece && !('text' in piece)) return '';
    if (piece?.text) return piece.text.at(step > 0 ? 0 : -1)!;
  }
  return '';
}

/** Keeps the trimmed blanks, behind a trim mark, wherever that mark would take those blanks and no others. */
function withTrimMarks(segments: readonly Segment[]): Segment[] {
  return segments.flatMap((segment, index): Segment[] => {
    if (typeof segment === 'string' || !(segment.blankBefore || segment.blankAfter)) return [segment];
    const pieces = [...segment.pieces];
    const keep = (blank: string, step: 1 | -1, mark: 'trimBefore' | 'trimAfter'): string => {
      const at = step > 0 ? pieces.length - 1 : 0;
      const piece = pieces[at];
      if (piece?.kind !== 'tag' || blank === '' || /\S/.test(blank) || /\s/.test(neighbour(segments, index, step)))
        return '';
      pieces[at] = { ...piece, [mark]: true };
      return blank;
    };
    return [
      keep(segment.blankBefore, -1, 'trimBefore'),
      { ...segment, pieces },
      keep(segment.blankAfter, 1, 'trimAfter'),
    ];
  });
}

/** Segments as part of the current tag, which takes over what is known about them. */
export function absorb(segments: readonly Segment[], c: Lowering): Piece[] {
  // A trim mark at an edge would reach the text around the tag.
  const edge: Piece[] = [{ kind: 'text', text: ' ' }];
  const guard: Token = { ...c.span, status: 'exact', notes: [], pieces: edge, blankBefore: '', blankAfter: '' };
  return withTrimMarks([guard, ...segments, guard])
    .slice(1, -1)
    .flatMap((segment): Piece[] => {
      if (typeof segment === 'string') return segment ? [{ kind: 'text', text: segment }] : [];
      c.mark(segment.status === 'unknown' ? 'guessed' : segment.status);
      c.spend(segment.pieces.length + segment.notes.length);
      for (const note of segment.notes) c.report.notes.push(note);
      return segment.pieces;
    });
}

export function write(segments: readonly Segment[], out: Rewriter): void {
  for (const segment of withTrimMarks(segments)) {
    if (typeof segment === 'string') {
      out.text(segment);
      continue;
    }
    const { notes, pieces, status, kept } = segment;
    for (const { kind, span, problem } of notes)
      out[({ info: 'inform', warning: 'warn', refused: 'refuse' } as const)[kind]](span, problem);
    if (status === 'unknown') out.unknown(segment, notes[0]!.problem, kept);
    else out.token(segment, pieces, { status });
  }
}
