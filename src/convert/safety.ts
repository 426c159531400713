// What may be written into canonical text without breaking it.
import { depthOf, expressionOf, type Piece } from '../../grammars/canonical/tree.js';
import { limits } from '../io/limits.js';

/** Whether a faulty tag can stay unescaped: it must not open a block of ours, trim, or run on into the next tag. */
export const isSafeAsWritten = (written: string): boolean =>
  /^\{\{(?!\s*(?:[-#/!]|else\b))[^{}]*(?<!-)\}\}$/.test(written);

export function isTooDeep(piece: Piece): boolean {
  const expr = piece.kind === 'tag' && expressionOf(piece.tag);
  return Boolean(expr && depthOf(expr) > limits.depth);
}
