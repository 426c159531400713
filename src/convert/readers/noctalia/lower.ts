import type { Piece, Tag } from '../../../../grammars/canonical/tree.js';
import { parseExpression, scan, type Command, type Node } from '../../../../grammars/noctalia/scan.js';
import type { Span } from '../../../../grammars/span.js';
import type { Source } from '../../../diagnostics/source.js';
import { pieces, tag } from '../../../template/expressions.js';
import { tooDeep } from '../../../template/parse.js';
import { limits } from '../../../util/limits.js';
import {
  tokenAt,
  unknownReading,
  untilMapped,
  type Document,
  type DocumentToken,
  type Reading,
} from '../../document.js';
import { surprising, TagReport, unclosedBlock, Unconvertible, unsupported } from '../../notes.js';
import { Replacement } from '../../replacement.js';
import type { ReadOptions } from '../../types.js';
import { opposite } from '../shared/expressions.js';
import { withLineFeeds } from '../shared/line-ends.js';
import { tagCache, type TagCache } from '../shared/tag-cache.js';
import { evaluate, test, type Context, type Scope } from './evaluate.js';
import { openLoop } from './loops.js';
import { print, TOOL } from './values.js';

interface Block extends Span {
  kind: 'for' | 'if';
  scope: Scope;
  /** False when its head stays as written, and its other tags with it. */
  converted: boolean;
  hasElse?: boolean;
}

/** Noctalia makes one backslash of two, everywhere in its output. */
const plain = (text: string): string => withLineFeeds(text).replaceAll('\\\\', '\\');

class Reader {
  private readonly open: Block[] = [];
  private readonly cached: TagCache;

  constructor(
    private readonly source: Source,
    private readonly options: ReadOptions,
  ) {
    this.cached = tagCache(options, TOOL);
  }

  *read(): Document {
    for (const node of scan(this.source.text)) {
      if (node.kind === 'text') yield plain(this.source.text.slice(node.start, node.end));
      else if (node.kind === 'output') yield this.output(node);
      else yield* this.block(node);
    }
    const unclosed = this.open.at(-1);
    if (unclosed) throw this.source.error(unclosed, unclosedBlock(unclosed.kind));
  }

  private get scope(): Scope {
    return this.open.at(-1)?.scope ?? { names: new Map(), spellings: new Set() };
  }

  /** `kept` is the text that stays when the tag cannot be converted. */
  private attempt(kept: string, lower: (context: Context) => Piece[]): Reading {
    const report = new TagReport();
    try {
      const lowered = lower({ ...this.scope, options: this.options, report });
      const notes = report.notes.map(untilMapped);
      return { replacement: new Replacement(lowered), status: report.status, notes };
    } catch (error) {
      if (!(error instanceof Unconvertible)) throw error;
      return unknownReading(kept, { severity: error.refused ? 'refused' : 'warning', problem: error.problem }, 'text');
    }
  }

  private output(node: Node & { kind: 'output' }): DocumentToken {
    const { inside } = node;
    const read = (): Reading =>
      this.attempt(plain(`{{${inside}}}`), (context) => pieces(...print(evaluate(parseExpression(inside), context))));
    return tokenAt(node, this.open.length > 0 ? read() : this.cached(inside, read));
  }

  private *block(node: Node & { kind: 'block' }): Document {
    const written = this.source.text.slice(node.start, node.end);
    const lower = (context: Context): Piece[] => this.command(node.command, node, context).map((one) => tag(one));
    const token = tokenAt(node, this.attempt(written, lower));
    const [blankBefore, blankAfter] = [node.blankBefore, withLineFeeds(node.blankAfter)];
    if (token.status === 'unknown') yield* [blankBefore, token, blankAfter];
    else yield { ...token, blankBefore, blankAfter };
  }

  private command(command: Command, { start, end }: Span, context: Context): Tag[] {
    if (command.kind === 'for' || command.kind === 'if') {
      const block: Block = { kind: command.kind, start, end, scope: this.scope, converted: false };
      if (this.open.push(block) > limits.depth) throw tooDeep(this.source, start);
      const { tags, scope } = command.kind === 'for' ? openLoop(command, context) : this.openIf(command, context);
      Object.assign(block, { scope, converted: true });
      return tags;
    }
    const block = this.open.at(-1);
    const belongs =
      block && (command.kind === 'else' ? block.kind === 'if' && !block.hasElse : command.kind === `end${block.kind}`);
    if (!belongs) {
      context.report.add(
        surprising(`${TOOL} drops this tag, which has no meaning here. So does the converted template.`),
      );
      return [];
    }
    if (command.kind === 'else') block.hasElse = true;
    else this.open.pop();
    if (!block.converted) throw unsupported(`The "${block.kind}" that this belongs to`);
    return [command.kind === 'else' ? { kind: 'else' } : { kind: 'end', block: block.kind === 'for' ? 'each' : 'if' }];
  }

  private openIf(command: Command & { kind: 'if' }, context: Context): { tags: Tag[]; scope: Scope } {
    const condition = test(command.test, context);
    return { tags: [{ kind: 'if', test: command.negated ? opposite(condition) : condition }], scope: this.scope };
  }
}

export const lowerNoctalia = (source: Source, options: ReadOptions): Document => new Reader(source, options).read();
