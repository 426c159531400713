import type { Expr, Piece, Tag } from '../../../../grammars/canonical/tree.js';
import { scan, type Syntax } from '../../../../grammars/matugen/scan.js';
import type { BlockName } from '../../../../grammars/matugen/tree.js';
import type { Span } from '../../../../grammars/span.js';
import type { Source } from '../../../diagnostics/source.js';
import { tag } from '../../../template/expressions.js';
import { tooDeep } from '../../../template/parse.js';
import { isBuiltinName } from '../../../template/scope.js';
import { limits } from '../../../util/limits.js';
import { unclosedBlock, Unconvertible } from '../../notes.js';
import type { Context } from './context.js';

interface Open extends Span {
  name: BlockName;
  /** False when its head stays as written, and its other tags with it. */
  converted: boolean;
  hasElse: boolean;
}

const stray = (message: string): Unconvertible =>
  new Unconvertible(() => ({ code: 'stray-tag', message, hint: 'It stays as written.' }));

const closers: Record<BlockName, Tag> = {
  if: { kind: 'end', block: 'if' },
  for: { kind: 'end', block: 'each' },
  with: { kind: 'comment', text: 'end of with' },
};

/** Pairs up the tags of blocks, and gives each block its scope. */
export class Blocks {
  private readonly stack: Open[] = [];

  constructor(
    private readonly source: Source,
    private readonly context: Context,
  ) {}

  open({ start, end }: Span, name: BlockName, head: () => Tag[]): Piece[] {
    const block = { start, end, name, converted: false, hasElse: false };
    if (this.stack.push(block) > limits.depth) throw tooDeep(this.source, start);
    this.context.enter();
    const tags = head();
    block.converted = true;
    return tags.map((inside) => tag(inside));
  }

  branch(test: Expr | undefined): Piece[] {
    const block = this.stack.at(-1);
    if (block?.name !== 'if' || block.hasElse) throw stray('This "else" has no "if" of its own.');
    if (!block.converted) throw stray('The "if" of this "else" could not be converted.');
    block.hasElse = test === undefined;
    return [tag({ kind: 'else', test })];
  }

  close(name: BlockName): Piece[] {
    const block = this.stack.at(-1);
    if (block?.name !== name) throw stray(`There is no "${name}" to close here.`);
    this.stack.pop();
    this.context.leave();
    if (!block.converted) throw stray(`The "${name}" that this closes could not be converted.`);
    return [tag(closers[name])];
  }

  isInUse(name: string): boolean {
    return this.context.find(name) !== undefined || isBuiltinName(name) || name === 'custom';
  }

  finish(): void {
    const block = this.stack.at(-1);
    if (block) throw this.source.error(block, unclosedBlock(block.name));
  }
}

/** Finds nesting past the limit far sooner than the conversion of a long file would reach it. */
export function checkNesting(source: Source, syntax: Syntax): void {
  const open: BlockName[] = [];
  for (const node of scan(source.text, { ...syntax, blocksOnly: true })) {
    const inside = node.kind === 'tag' ? node.tag : undefined;
    if (inside?.kind === 'if' || inside?.kind === 'for' || inside?.kind === 'with') open.push(inside.kind);
    if (inside?.kind === 'end' && inside.block === open.at(-1)) open.pop();
    if (node.kind === 'too-deep' || open.length > limits.depth) throw tooDeep(source, node.start);
    // The conversion counts faults, and may stop before the nesting matters.
    if (node.kind === 'malformed') return;
  }
}
