import { expressionOf, type Piece } from '../../../../grammars/canonical/tree.js';
import type { Item, Malformed, Tag, Term } from '../../../../grammars/jinja/tree.js';
import type { Span } from '../../../../grammars/span.js';
import type { Source } from '../../../diagnostics/source.js';
import { comment, output, tag } from '../../../template/expressions.js';
import { toText } from '../../../template/values.js';
import type { Document, DocumentToken } from '../../document.js';
import { invalid, refused, Unconvertible, unsupported } from '../../notes.js';
import { Replacement } from '../../replacement.js';
import { isSafeAsWritten } from '../../safety.js';
import type { ReadOptions } from '../../types.js';
import { lowerBlock } from './blocks.js';
import { lowerInclude } from './include.js';
import type { Language } from './language.js';
import { JinjaReport, Lowering } from './lowering.js';
import { expandCall, expandParent, importNames } from './macros.js';
import { readModule, type Module } from './modules.js';
import { assignAll } from './names.js';
import type { Segment } from './segments.js';
import { isLoop } from './shared-rules.js';
import { checkSize } from './values.js';

const COPIED_PER_STEP = 64;

export type Marked = Span & Partial<Pick<Tag, 'blankBefore' | 'blankAfter' | 'refusal'>>;

function keep({ start, end }: Span, { problem, refused }: Unconvertible, c: Lowering): Piece[] {
  const text = c.source.text.slice(start, end);
  // A faulty tag is left to warn at each render. Anything else could be misread there, so it is escaped.
  const kept = refused && isSafeAsWritten(text) ? 'verbatim' : 'text';
  c.tag = new JinjaReport();
  c.report({ severity: refused ? 'refused' : 'warning', problem });
  c.tag.mark('unknown');
  if (refused) c.countFault(problem);
  return [{ kind: kept, text }];
}

/** Converts one tag, or leaves it as written if `lower` finds that it cannot be converted. */
export function token(at: Marked, c: Lowering, lower: () => Piece[]): DocumentToken {
  const { start, end, blankBefore = '', blankAfter = '', refusal } = at;
  const { span, origin, source } = c;
  const isMain = c.place.module === c.main;
  if (isMain) c.span = { start, end };
  c.origin = isMain ? '' : `In ${source.path}, line ${source.position(start).line}: `;
  const { result, before, status, notes } = c.reporting(() => {
    try {
      if (refusal) c.report(refused(c.tool, refusal));
      return lower();
    } catch (error) {
      if (error instanceof Unconvertible) return keep(at, error, c);
      throw error;
    }
  });
  [c.span, c.origin] = [span, origin];
  const replacement = new Replacement(before.length > 0 ? before.concat(result) : result);
  return { kind: 'token', start, end, replacement, status, notes, blankBefore, blankAfter, asWritten: false };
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
  return [comment(`${c.source.text.slice(start + 2, end - 2).trim()} printed nothing`)];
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
      if (!c.scope.innermostLoop) throw invalid(c.tool, `"${statement.kind}" is not inside a loop`);
      if (c.language.engine === 'minijinja') c.report(refused(c.tool, `it has no "${statement.kind}"`));
      return [tag({ kind: statement.kind })];
    default:
      throw unsupported(`"${statement.kind}"`);
  }
}

function lowerMalformed(item: Malformed, c: Lowering): DocumentToken {
  const fault = invalid(c.tool, item.reason, () => 'It stays as written.');
  return token(item, c, () => keep(item, fault, c));
}

function* segmentsOf(items: readonly Item[], c: Lowering): Generator<Segment> {
  for (const [index, each] of items.entries()) {
    const item = each.kind === 'unread' ? each.read() : each;
    c.reach(item.kind === 'block' ? item.start : item.end);
    c.spend(item.kind === 'text' ? item.text.length / COPIED_PER_STEP : 1);
    if (item.kind === 'text')
      yield* c.language.text?.(item.text, c.source.text.indexOf(item.text, item.start), c) ?? [item.text];
    else if (item.kind === 'block') yield* lowerBlock(item, c);
    else if (item.kind === 'malformed') yield lowerMalformed(item, c);
    else if (item.statement.kind !== 'extends') yield token(item, c, () => lowerTag(item, c));
    else {
      // The rest of the file only fills the parent's blocks, so it all becomes one token.
      const [file, rest] = [item.statement.value, items.slice(index + 1)];
      yield token({ start: item.start, end: items.at(-1)!.end }, c, () => expandParent(file, rest, c));
      return;
    }
  }
}

export const lowerItems = (items: readonly Item[], c: Lowering): Segment[] => [...segmentsOf(items, c)];

export const lowerTemplate = (language: Language, source: Source, options: ReadOptions): Document =>
  lowerModule(language, readModule(source, language.engine), options);

export function lowerModule(language: Language, module: Module, options: ReadOptions): Document {
  const c = new Lowering(language, module, options);
  module.scope = c.scope;
  return segmentsOf(module.items, c);
}
