import type { Span } from '../span.js';
import { TooDeep } from '../tags.js';
import { scan, type Delimited } from './scan.js';
import { parseStatement, type Parsed } from './statements.js';
import type { Block, Engine, Item, Section, Tag } from './tree.js';

/** A block that is never closed, a tag that belongs to no open block, or faulty tags without end. */
export class Unbalanced extends Error {
  constructor(
    readonly span: Span,
    message: string,
    readonly hint: string,
  ) {
    super(message);
  }
}

const MOST_FAULTS = 5000;

const OPENERS = ['if', 'for', 'capture', 'filter', 'autoescape', 'with', 'macro', 'call', 'block', 'raw'];

// Rust's blanks: JavaScript's, with U+0085 and without the byte order mark.
const BLANK = /\p{White_Space}/u;
const ASCII_BLANK = /[ \t\r\n]/;

type Marked = Tag & Pick<Delimited, 'trimBefore' | 'trimAfter'>;
type Sections = Block['sections'];

const wordOf = ({ head }: Section): string => (head.statement.kind === 'capture' ? 'set' : head.statement.kind);

function* readTags(text: string, engine: Engine, maxDepth: number): Generator<Exclude<Item, Tag | Block> | Marked> {
  const known = new Map<string, Parsed>();
  for (const piece of scan(text, engine)) {
    if (piece.kind === 'text')
      yield { kind: 'text', start: piece.start, end: piece.end, text: text.slice(piece.start, piece.end) };
    else if (piece.kind === 'malformed') yield piece;
    else {
      const { kind, inside, start, end, trimBefore, trimAfter } = piece;
      const parsed: Parsed =
        kind === 'comment'
          ? { statement: { kind, text: inside }, reads: [] }
          : (known.get(kind + inside) ?? parseStatement(engine, kind === 'output', inside, maxDepth));
      known.set(kind + inside, parsed);
      if ('tooDeep' in parsed) throw new TooDeep(start);
      if ('reason' in parsed) yield { kind: 'malformed', reason: parsed.reason, start, end };
      else yield { kind: 'tag', start, end, trimBefore, trimAfter, blankBefore: '', blankAfter: '', ...parsed };
    }
  }
}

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
  const trimmed = engine === 'tera' && wordOf(sections[0]) === 'for' ? sections.slice(0, 1) : sections;
  for (const [index, { head, body }] of trimmed.entries()) {
    const next = (trimmed[index + 1]?.head ?? close) as Marked;
    if ((head as Marked).trimAfter) trim(head, 'blankAfter', body[0]);
    trimAround(body, engine);
    if (next.trimBefore) trim(next, 'blankBefore', body.at(-1));
    if (trimmed.length < sections.length) close.blankBefore = '';
  }
}

function checkBranch(tag: Tag, inner: Sections | undefined): asserts inner {
  const { kind } = tag.statement;
  const owners = kind === 'else' ? ['if', 'for'] : ['if'];
  if (inner && owners.includes(wordOf(inner[0])) && wordOf(inner.at(-1)!) !== 'else') return;
  throw new Unbalanced(tag, `This "${kind}" belongs to no open "if".`, 'Remove it, or add the "if" before it.');
}

const unclosed = ([first]: Sections): Unbalanced =>
  new Unbalanced(
    first.head,
    `This "${wordOf(first)}" is never closed.`,
    `Add {% end${wordOf(first)} %} where it should end.`,
  );

/** A template with its blocks nested and its trimming done. Throws `Unbalanced` or `TooDeep`. */
export function parseTemplate(text: string, engine: Engine, maxDepth: number): Item[] {
  const root: Item[] = [];
  const open: Sections[] = [];
  const body = (): Item[] => open.at(-1)?.at(-1)!.body ?? root;
  let faults = 0;
  for (const item of readTags(text, engine, maxDepth)) {
    if (item.kind === 'malformed' && ++faults > MOST_FAULTS)
      throw new Unbalanced(
        item,
        `This file goes past the limit of ${MOST_FAULTS} faulty tags.`,
        'Is it in another dialect?',
      );
    const statement = item.kind === 'tag' ? item.statement : undefined;
    const [tag, inner] = [item as Tag, open.at(-1)];
    if (statement && OPENERS.includes(statement.kind)) {
      if (open.push([{ head: tag, body: [] }]) > maxDepth) throw new TooDeep(tag.start);
    } else if (statement?.kind === 'elif' || statement?.kind === 'else') {
      checkBranch(tag, inner);
      inner.push({ head: tag, body: [] });
    } else if (statement?.kind === 'end') {
      if (!inner) throw new Unbalanced(tag, `There is no "${statement.block}" to close here.`, 'Remove this tag.');
      if (wordOf(inner[0]) !== statement.block) throw unclosed(inner);
      open.pop();
      body().push({ kind: 'block', sections: inner, close: tag, start: inner[0].head.start, end: tag.end });
    } else body().push(item);
  }
  if (open.length > 0) throw unclosed(open.at(-1)!);
  // Tera drops the comments that open a file before it looks at any trim mark.
  const isComment = (item: Item): boolean => item.kind === 'tag' && item.statement.kind === 'comment';
  trimAround(engine === 'tera' ? root.slice(root.findIndex((item) => !isComment(item))) : root, engine);
  return root;
}
