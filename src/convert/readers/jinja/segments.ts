import type { Piece } from '../../../../grammars/canonical/tree.js';
import { isToken, type DocumentToken } from '../../document.js';
import { addTrimMarks } from '../../passes/trim-marks.js';
import type { Lowering } from './lowering.js';

/** The parts that Jinja's statements give: text and tokens. */
export type Segment = string | DocumentToken;

/** Merges segments into the current tag, which inherits their statuses and notes. */
export function absorb(segments: readonly Segment[], c: Lowering): Piece[] {
  // A trim mark at either edge would trim the text around the tag. Passing a space as that text prevents one.
  return [...addTrimMarks(segments, ' ')].flatMap((part): readonly Piece[] => {
    if (!isToken(part)) return typeof part === 'string' && part ? [{ kind: 'text', text: part }] : [];
    const { pieces } = part.replacement;
    c.tag.mark(part.status === 'unknown' ? 'guessed' : part.status);
    c.spend(pieces.length + part.notes.length);
    for (const note of part.notes) c.tag.add(note);
    return pieces;
  });
}
