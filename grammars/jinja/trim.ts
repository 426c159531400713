import type { Marked } from './items.js';
import type { Block, Engine, Item, Tag } from './tree.js';

// Rust's blanks: JavaScript's, with U+0085 and without the byte order mark.
const BLANK = /\p{White_Space}/u;
const ASCII_BLANK = /[ \t\r\n]/;

/** Moves the blanks at one edge of a body, if that is text, to the tag beside it. */
function trim(tag: Tag, side: 'blankBefore' | 'blankAfter', neighbour: Item | undefined, blank = BLANK): void {
  if (neighbour?.kind !== 'text') return;
  const { text } = neighbour;
  const isBefore = side === 'blankBefore';
  let count = 0;
  while (count < text.length && blank.test(text[isBefore ? text.length - 1 - count : count]!)) count++;
  const cut = isBefore ? text.length - count : count;
  const [head, tail] = [text.slice(0, cut), text.slice(cut)];
  [tag[side], neighbour.text] = isBefore ? [tail, head] : [head, tail];
}

const isInheritance = (item: Item): boolean =>
  item.kind === 'tag' && (item.statement.kind === 'extends' || item.statement.kind === 'import');

function trimAround(items: Item[], engine: Engine): void {
  for (const [index, item] of items.entries()) {
    if (item.kind !== 'tag' && item.kind !== 'block') continue;
    const [first, last] = (item.kind === 'tag' ? [item, item] : [item.sections[0].head, item.close]) as [
      Marked,
      Marked,
    ];
    const isSuper = first.statement.kind === 'output' && first.reads[0] === 'super';
    if (engine === 'tera' && isSuper) continue;
    const swallows = engine === 'tera' && isInheritance(item);
    if (first.trimBefore || swallows)
      trim(first, 'blankBefore', items[index - 1], first.trimBefore ? BLANK : ASCII_BLANK);
    if (last.trimAfter || swallows) trim(last, 'blankAfter', items[index + 1], last.trimAfter ? BLANK : ASCII_BLANK);
    if (item.kind === 'block') trimInside(item, engine);
  }
}

function trimInside({ sections, close }: Block, engine: Engine): void {
  // Tera leaves a loop's `else` part as it is, and takes the mark of `endfor` to mean the end of the main part.
  const trimmed = engine === 'tera' && sections[0].head.statement.kind === 'for' ? sections.slice(0, 1) : sections;
  for (const [index, { head, body }] of trimmed.entries()) {
    const next = (trimmed[index + 1]?.head ?? close) as Marked;
    if ((head as Marked).trimAfter) trim(head, 'blankAfter', body[0]);
    trimAround(body, engine);
    if (next.trimBefore) trim(next, 'blankBefore', body.at(-1));
    if (trimmed.length < sections.length) close.blankBefore = '';
  }
}

const isComment = (item: Item): boolean => item.kind === 'tag' && item.statement.kind === 'comment';

/** Moves the blanks that trim marks remove from the texts to the tags. */
export function trimTemplate(items: Item[], engine: Engine): void {
  // Tera drops the comments that open a file before it looks at any trim mark.
  trimAround(engine === 'tera' ? items.slice(items.findIndex((item) => !isComment(item))) : items, engine);
}
