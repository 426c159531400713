import { expressionOf, type Piece } from '../../../../grammars/canonical/tree.js';
import type { Item, Tag, Term } from '../../../../grammars/jinja/tree.js';
import type { Span } from '../../../../grammars/span.js';
import type { Source } from '../../../io/source.js';
import { output, tag } from '../../../template/build.js';
import { toText } from '../../../template/values.js';
import type { Rewriter } from '../../rewriter.js';
import type { DialectOptions } from '../../types.js';
import { isSafeAsWritten } from '../../safety.js';
import { lowerBlock } from './blocks.js';
import { lowerInclude } from './include.js';
import type { Language } from './language.js';
import { Lowering, Unconvertible } from './lowering.js';
import { expandCall, expandParent, importNames } from './macros.js';
import { readModule } from './modules.js';
import { assignAll } from './names.js';
import { write, type Segment, type Token } from './segments.js';
import { isLoop } from './shared-rules.js';
import { checkSize } from './values.js';

export type Marked = Span & Partial<Pick<Tag, 'blankBefore' | 'blankAfter' | 'refusal'>>;

function keep({ start, end }: Span, { problem, refused }: Unconvertible, c: Lowering): Piece[] {
  const text = c.source.text.slice(start, end);
  // A faulty tag is left to warn at each render. Anything else could be misread there, so it is escaped.
  const kept = refused && isSafeAsWritten(text) ? 'verbatim' : 'text';
  c.report = { status: 'unknown', notes: [], before: [], kept };
  c.note(refused ? 'refused' : 'warning', problem);
  return [{ kind: kept, text }];
}

/** Converts one tag, or leaves it as written if `lower` finds that it cannot be converted. */
export function token(at: Marked, c: Lowering, lower: () => Piece[]): Token {
  const { start, end, blankBefore = '', blankAfter = '', refusal } = at;
  const { span, origin, source } = c;
  const isMain = c.place.module === c.main;
  if (isMain) c.span = { start, end };
  c.origin = isMain ? '' : `In ${source.path}, line ${source.position(start).line}: `;
  const { result, before, status, notes, kept } = c.reporting(() => {
    try {
      if (refusal) c.refuse(refusal);
      return lower();
    } catch (error) {
      if (error instanceof Unconvertible) return keep(at, error, c);
      throw error;
    }
  });
  [c.span, c.origin] = [span, origin];
  return {
    start,
    end,
    blankBefore,
    blankAfter,
    status,
    notes,
    kept,
    pieces: before.concat(result),
  };
}

/** A tag whose expression the canonical grammar can read back. */
export function checked(piece: Piece, c: Lowering): Piece {
  const expr = piece.kind === 'tag' && expressionOf(piece.tag);
  if (expr) checkSize(expr, c);
  return piece;
}

function lowerOutput(value: Term, { start, end }: Span, c: Lowering): Piece[] {
  const expanded = value.kind === 'call' && !isLoop(value.of, c) && expandCall(value, c);
  if (expanded) return expanded;
  const expr = c.language.output(value, c);
  if (expr.kind !== 'literal' || value.kind === 'literal') return [checked(output(expr), c)];
  // A macro's argument that is a constant is simply text now.
  if (expr.value !== null) return [{ kind: 'text', text: toText(expr.value, 'keep') }];
  return [tag({ kind: 'comment', text: `${c.source.text.slice(start + 2, end - 2).trim()} printed nothing` })];
}

function lowerTag(at: Tag, c: Lowering): Piece[] {
  const { statement } = at;
  switch (statement.kind) {
    case 'output':
      return lowerOutput(statement.value, at, c);
    case 'comment':
      return [tag(statement)];
    case 'set':
      return assignAll(statement.names, statement.value, c, statement.global);
    case 'include':
      return lowerInclude(statement, c);
    case 'import':
      return importNames(statement, c);
    case 'break':
    case 'continue':
      if (!c.scope.innermostLoop) throw new Unconvertible(c.refusal(`"${statement.kind}" is not inside a loop`), true);
      if (c.language.engine === 'minijinja') c.refuse(`it has no "${statement.kind}"`);
      return [tag({ kind: statement.kind })];
    default:
      throw c.unsupported(`"${statement.kind}"`);
  }
}

function lowerItem(item: Item, c: Lowering): Segment[] {
  if (item.kind === 'text') return [item.text];
  if (item.kind === 'block') return lowerBlock(item, c);
  if (item.kind === 'tag') return [token(item, c, () => lowerTag(item, c))];
  return [token(item, c, () => keep(item, new Unconvertible(c.refusal(item.reason, 'It stays as written.'), true), c))];
}

export function lowerItems(items: readonly Item[], c: Lowering): Segment[] {
  const segments: Segment[] = [];
  for (const [index, item] of items.entries()) {
    c.spend(item.kind === 'text' ? item.text.length >> 6 : 1);
    const statement = item.kind === 'tag' && item.statement;
    if (statement && statement.kind === 'extends') {
      // The rest of the file only fills the parent's blocks, so it all becomes one token.
      const rest = { start: item.start, end: items.at(-1)!.end };
      return [...segments, token(rest, c, () => expandParent(statement.value, items.slice(index + 1), c))];
    }
    for (const segment of lowerItem(item, c)) segments.push(segment);
  }
  return segments;
}

export function lowerTemplate(language: Language, source: Source, out: Rewriter, options: DialectOptions): void {
  const module = readModule(source, language.engine);
  const c = new Lowering(language, module, options, (name) => out.isMapped(name));
  module.scope = c.scope;
  write(lowerItems(module.items, c), out);
}
