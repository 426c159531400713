import type { Piece } from '../../grammars/canonical/tree.js';
import { remember } from '../../grammars/remember.js';

// What upstream Spex resolves.
const BARE = '(?:background|surface(?:_container|_high)?|primary|secondary|accent2?|highlight|text|color\\d+)';
const ROLE =
  '(?:background|foreground|surface(?:_high|_variant|_container(?:_low|_high|_highest)?)?|accent2?|highlight|text' +
  '|(?:on_)?(?:primary|secondary|tertiary|error)(?:_container)?|outline(?:_variant)?|border|selection)';
const AMOUNT = '\\(-?[\\d.]+\\)';
const PORTABLE = new RegExp(
  `^\\{\\{(?:${BARE}(?:_rgb|_hsl|_(?:rgba|lighten|darken)${AMOUNT})?|colors\\.${ROLE}(?:(?:\\.default)?\\.(?:hex|rgba?|hsl)|\\.default\\.rgba${AMOUNT}))\\}\\}$`,
);

/** Whether upstream Spex resolves an output tag, as the printer writes it. */
export const hasSpexForm = remember((printed) => PORTABLE.test(printed));

/** Whether upstream Spex renders a piece as we do. `inLoop` is true inside `{{#colors}}`. */
export function isPortable(piece: Piece, inLoop: boolean, printed: string): boolean {
  if (piece.kind !== 'tag') return !piece.text.includes('{{');
  const { tag, trimBefore, trimAfter } = piece;
  if (trimBefore || trimAfter) return false;
  if (tag.kind === 'output')
    return hasSpexForm(printed) || (inLoop && (printed === '{{index}}' || printed === '{{value}}'));
  return tag.kind === 'colors' || (tag.kind === 'end' && tag.block === 'colors');
}
