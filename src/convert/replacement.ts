import type { Piece } from '../../grammars/canonical/tree.js';
import { printPieces, printTag } from '../template/print.js';
import { isPortable } from './portable.js';

/** Canonical pieces with what the rewriter asks of them. A dialect may keep one for all tokens that convert alike. */
export class Replacement {
  /** Each piece as it is written, but for the escaping of text. */
  readonly printed: string[];
  readonly canonical: string;
  /** How many `#colors` loops it opens; negative where it closes them. */
  readonly loopsOpened: number;
  private readonly portable: (boolean | undefined)[] = [undefined, undefined];

  constructor(readonly pieces: readonly Piece[]) {
    this.printed = pieces.map((piece) => (piece.kind === 'tag' ? printTag(piece) : piece.text));
    this.canonical = pieces.length === 1 && pieces[0]!.kind === 'tag' ? this.printed[0]! : printPieces(pieces);
    this.loopsOpened = pieces.reduce((count, piece) => count + loopsOpenedBy(piece), 0);
  }

  /** Whether upstream Spex renders it as we do. `inLoop` is true inside `{{#colors}}`. */
  isPortable(inLoop: boolean): boolean {
    let loops = Number(inLoop);
    return (this.portable[loops] ??= this.pieces.every((piece, index) => {
      loops += loopsOpenedBy(piece);
      return isPortable(piece, loops > 0, this.printed[index]!);
    }));
  }
}

function loopsOpenedBy(piece: Piece): number {
  if (piece.kind !== 'tag') return 0;
  if (piece.tag.kind === 'colors') return 1;
  return piece.tag.kind === 'end' && piece.tag.block === 'colors' ? -1 : 0;
}
