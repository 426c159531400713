// The walk over a template, which is the same for every version of Matugen.
import type { Expr, Piece, Tag } from '../../../../grammars/canonical/tree.js';
import { scan } from '../../../../grammars/matugen/scan.js';
import type * as Matugen from '../../../../grammars/matugen/tree.js';
import { defaultDelimiters } from '../../../../grammars/matugen/tree.js';
import { UsageError } from '../../../diagnostics/diagnostic.js';
import type { Source } from '../../../diagnostics/source.js';
import { literal, path, pieces, tag, type Parts } from '../../../template/expressions.js';
import { tooDeep } from '../../../template/parse.js';
import { markOf } from '../../../util/byte-order-mark.js';
import { limits } from '../../../util/limits.js';
import { own } from '../../../util/lookup.js';
import {
  noteAt,
  tokenAt,
  unknownReading,
  untilMapped,
  type Document,
  type DocumentToken,
  type Note,
  type Part,
  type Reading,
} from '../../document.js';
import { guess, refusal, TagReport, Unconvertible } from '../../notes.js';
import { Replacement } from '../../replacement.js';
import { isSafeAsWritten, isTooDeep } from '../../safety.js';
import type { DialectOptions, ReadOptions } from '../../types.js';
import { tagCache, type TagCache } from '../shared/tag-cache.js';
import { Blocks, checkNesting } from './blocks.js';
import { Context } from './context.js';
import type { Value } from './values.js';

/** What differs from one version to another. */
export interface Version {
  tool: string;
  escapes: boolean;
  /** Notes what this version would not read in a tag. `written` is the tag's text. */
  check(node: Matugen.TagNode, written: string, context: Context): void;
  checkText?(text: string, delimiters: Matugen.Delimiters): { offset: number; fault: string } | undefined;
  /** Whether the blanks after a tag are dropped without a trim mark. */
  trimsAfter(tag: Matugen.Tag): boolean;
  evaluate(expr: Matugen.Expr, context: Context): Value;
  print(value: Value, context: Context): Parts;
  test(condition: Matugen.Condition, context: Context): Expr;
  loop(tag: Matugen.Tag & { kind: 'for' }, context: Context): Tag[];
}

const LONG_FILE = 512 * 1024;

/** `trimEnd` would also remove a lone byte-order mark, which has to stay. */
const withoutLastBlanks = (text: string): string => text.trimEnd() || markOf(text);

function delimitersOf({ delimiters: given }: DialectOptions): Matugen.Delimiters {
  const { expression = defaultDelimiters.expression, block = defaultDelimiters.block } = given ?? {};
  if ([...expression, ...block].includes('') || expression[0] === block[0]) {
    throw new UsageError('These delimiters cannot be told apart.', 'Give expressions and blocks different openers.');
  }
  return { expression, block };
}

const kept = (written: string, { problem }: Unconvertible): Reading =>
  unknownReading(written, { severity: 'refused', problem }, isSafeAsWritten(written) ? 'verbatim' : 'text');

/** Refusals, then the first guess. Lesser warnings are shown only for a tag that has neither. */
function shownNotes(notes: Note[]): Note[] {
  const refusals = notes.filter(({ severity }) => severity === 'refused');
  const firstGuess = notes.find(({ severity, status }) => severity !== 'refused' && status === 'guessed');
  const others = firstGuess ? [firstGuess] : refusals.length > 0 ? [] : notes;
  return [...refusals, ...others.map(untilMapped)];
}

class Walk {
  private readonly context: Context;
  private readonly blocks: Blocks;
  private readonly delimiters: Matugen.Delimiters;
  private readonly cached: TagCache;
  /** Held back, because the next tag may trim it. */
  private text = '';
  /** The last tag, while it may still trim the text after it. */
  private trimming: DocumentToken | undefined;

  constructor(
    private readonly source: Source,
    options: ReadOptions,
    private readonly version: Version,
  ) {
    this.context = new Context(version.tool, options);
    this.blocks = new Blocks(source, this.context);
    this.delimiters = delimitersOf(options);
    this.cached = tagCache(options, version.tool);
  }

  *read(): Document {
    const syntax = { delimiters: this.delimiters, escapes: this.version.escapes, maxDepth: limits.depth };
    if (this.source.text.length > LONG_FILE) checkNesting(this.source, syntax);
    for (const node of scan(this.source.text, syntax)) {
      if (node.kind === 'too-deep') throw tooDeep(this.source, node.start);
      let written = this.source.text.slice(node.start, node.end);
      const fault = node.kind === 'text' ? this.checkText(written, node.start) : undefined;
      if (this.trimming) {
        const rest = node.kind === 'text' ? written.trimStart() : written;
        this.trimming.blankAfter = written.slice(0, written.length - rest.length);
        yield this.trimming;
        [written, this.trimming] = [rest, undefined];
      }
      if (fault) yield fault;
      if (node.kind === 'text' || node.kind === 'escape') {
        this.text += node.kind === 'text' ? written : written.slice(1);
        continue;
      }
      const found =
        node.kind === 'tag' ? this.tokenFor(node, written) : tokenAt(node, kept(written, this.malformed(node.reason)));
      yield this.text;
      this.text = '';
      if (found !== this.trimming) yield found;
    }
    this.blocks.finish();
    yield this.trimming ?? this.text;
  }

  private checkText(written: string, start: number): Part | undefined {
    const found = this.version.checkText?.(written, this.delimiters);
    if (!found) return undefined;
    const place = { start: start + found.offset, end: start + found.offset + 1 };
    return noteAt(place, 'refused', refusal(this.version.tool, found.fault, 'It is kept as text.'));
  }

  private malformed(reason: string): Unconvertible {
    const escape = this.version.escapes ? ' A backslash before a delimiter makes it plain text.' : '';
    return new Unconvertible(() => ({
      code: 'malformed-tag',
      message: `${this.version.tool} cannot read this tag: ${reason}.`,
      hint: `It stays as written.${escape}`,
    }));
  }

  private tokenFor(node: Matugen.TagNode, written: string): DocumentToken {
    const read = (): Reading => this.readTag(node, written);
    const isSameAnywhere = node.tag.kind === 'output' && !this.context.hasBindings;
    const found = tokenAt(node, isSameAnywhere ? this.cached(written, read) : read());
    if (found.status === 'unknown') return found;
    if (node.trimBefore) {
      const rest = withoutLastBlanks(this.text);
      [found.blankBefore, this.text] = [this.text.slice(rest.length), rest];
    }
    if (node.trimAfter || this.version.trimsAfter(node.tag)) this.trimming = found;
    return found;
  }

  private readTag(node: Matugen.TagNode, written: string): Reading {
    const report = (this.context.tag = new TagReport());
    let lowered: Piece[];
    try {
      this.version.check(node, written, this.context);
      lowered = this.lower(node);
    } catch (error) {
      if (error instanceof Unconvertible) return kept(written, error);
      throw error;
    }
    if (lowered.some(isTooDeep)) throw tooDeep(this.source, node.start);
    return { replacement: new Replacement(lowered), status: report.status, notes: shownNotes(report.notes) };
  }

  private lower(node: Matugen.TagNode): Piece[] {
    const { version, context, blocks } = this;
    const inside = node.tag;
    switch (inside.kind) {
      case 'output':
        return pieces(...version.print(version.evaluate(inside.value, context), context));
      case 'if':
        return blocks.open(node, 'if', () => [{ kind: 'if', test: version.test(inside.condition, context) }]);
      case 'else': {
        const test = inside.condition && version.test(inside.condition, context);
        return blocks.branch(test);
      }
      case 'for':
        return blocks.open(node, 'for', () => version.loop(inside, context));
      case 'with':
        return blocks.open(node, 'with', () => [this.alias(inside.name, version.evaluate(inside.value, context))]);
      case 'end':
        return blocks.close(inside.block);
      case 'include':
        return [tag({ kind: 'include', file: literal(this.includePath(inside.name)) })];
    }
  }

  /** Our `set` outlasts the block, so its name must be one that nothing else uses. */
  private alias(name: string, value: Value): Tag {
    const spelled = this.context.spell(name, (candidate) => this.blocks.isInUse(candidate));
    const isRoot = value.type === 'group' && value.shape === 'colors';
    this.context.bind(name, { value: isRoot ? value : { ...value, expr: path(spelled) } });
    return { kind: 'set', name: spelled, value: value.expr };
  }

  private includePath(written: Matugen.Expr): string {
    let name = written.kind === 'string' ? written.written : undefined;
    if (written.kind === 'path' && written.keys.length === 0) name = written.name;
    if (name === undefined) throw this.malformed('"include" takes the name of a template');
    const respelled = this.context.respelled();
    if (respelled !== undefined) {
      this.context.report(
        guess(
          `The loop variable "${respelled}" had to be renamed, so the included template does not see it.`,
          'Give it another name in both templates.',
        ),
      );
    }
    const found = own(this.context.options.includePaths, name);
    if (found !== undefined) return found;
    this.context.report({
      severity: 'warning',
      status: 'guessed',
      problem: {
        code: 'include-by-name',
        message: `"${name}" names the entry [templates.${name}] of Matugen's config, and not a file.`,
        hint: `Convert that entry's template too, and put its path in place of "${name}". "hueport migrate matugen" does both.`,
      },
    });
    return name;
  }
}

export const walk = (source: Source, options: ReadOptions, version: Version): Document =>
  new Walk(source, options, version).read();
