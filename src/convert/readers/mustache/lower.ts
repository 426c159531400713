import type { Expr, Piece } from '../../../../grammars/canonical/tree.js';
import { parseMustache } from '../../../../grammars/mustache/scan.js';
import { MustacheFault, type Engine, type Node, type Section, type Tag } from '../../../../grammars/mustache/tree.js';
import type { Source } from '../../../diagnostics/source.js';
import { choice, comment, literal, output, path, pipe, tag as canonicalTag } from '../../../template/expressions.js';
import { limits } from '../../../util/limits.js';
import { noteAt, reading, type Document, type Part, type Reading, type TokenNotes } from '../../document.js';
import type { ReadOptions } from '../../types.js';
import {
  constant,
  escaped,
  isBase24Slot,
  meaningOf,
  namesOf,
  userVariable,
  type Meaning,
} from '../../vocabulary/base16.js';
import { tagCache, type TagCache } from '../shared/tag-cache.js';
import { layOut, type Step, type TagStep } from './layout.js';
import { END_IF, ignoredPartial, strayEnd, unknownName } from './outcomes.js';
import * as problems from './problems.js';

const isVariable = (node: Node | undefined): node is Tag => node?.kind === 'variable' || node?.kind === 'raw';
const isFilled = (node: Node): boolean => node.kind !== 'text' || node.text !== '';

function sectionsIn(nodes: readonly Node[], found: Section[] = []): Section[] {
  for (const node of nodes) {
    if (node.kind !== 'block') continue;
    found.push(node);
    sectionsIn(node.body, found);
  }
  return found;
}

const hasInverted = (node: Node): boolean =>
  node.kind === 'block' && (node.open.kind === 'inverted' || node.body.some(hasInverted));

/** A whole, well-formed section of this kind and name. */
const isSectionOn = (node: Node | undefined, kind: Tag['kind'], name: string): node is Required<Section> =>
  node?.kind === 'block' && node.open.kind === kind && node.open.name === name && node.close?.name === name;

export function readMustache(source: Source, engine: Engine): Node[] {
  try {
    return parseMustache(source.text, engine, limits.depth);
  } catch (error) {
    throw error instanceof MustacheFault ? source.error(error.span, problems.faults[error.kind]) : error;
  }
}

export function* lowerMustache(source: Source, options: ReadOptions, engine: Engine): Document {
  const nodes = readMustache(source, engine);
  const lowering = new Lowering(source, options, engine, nodes);
  lowering.lowerNodes(nodes, []);
  const { steps } = lowering;
  const last = steps.at(-1);
  if (engine === 'flavours' && typeof last === 'string') steps[steps.length - 1] = last.trimEnd();
  if (lowering.base24Note) yield lowering.base24Note;
  yield* layOut(steps);
}

class Lowering {
  readonly steps: Step[] = [];
  base24Note: Part | undefined;
  private readonly names: ReadonlyMap<string, Meaning>;
  /** The slots whose presence some section asks about. */
  private readonly tested: Set<string | undefined>;
  private readonly cached: TagCache;

  constructor(
    private readonly source: Source,
    private readonly options: ReadOptions,
    private readonly engine: Engine,
    nodes: readonly Node[],
  ) {
    this.names = namesOf(engine);
    this.cached = tagCache(options, engine);
    this.tested = new Set(sectionsIn(nodes).map(({ open }) => this.names.get(open.name)?.slot));
  }

  /** `within` holds the opening tags of the sections around the nodes. */
  lowerNodes(all: readonly Node[], within: readonly Tag[]): void {
    const nodes = all.filter(isFilled);
    for (let index = 0; index < nodes.length; index++) {
      const [node, next] = [nodes[index]!, nodes[index + 1]];
      let tookNext = false;
      if (node.kind === 'text') this.steps.push(node.text);
      else if (node.kind === 'block') tookNext = this.lowerSection(node, next, within);
      else if (isVariable(node)) tookNext = this.lowerVariable(node, next, within);
      else this.lowerSilent(node);
      if (tookNext) index++;
    }
  }

  private add(tag: TagStep['tag'], found: Reading, block?: Section): void {
    this.steps.push({ tag, reading: found, block });
  }

  /** Tags that print nothing. */
  private lowerSilent(tag: Tag): void {
    const { kind, name } = tag;
    if (kind === 'comment') return this.add(tag, reading([comment(name)]));
    if (kind === 'delimiters') return this.add(tag, reading([]));
    const isPartial = kind === 'partial';
    if (this.engine === 'flavours')
      throw this.source.error(tag, isPartial ? problems.refusedPartial : problems.strayEnd(name));
    this.add(
      tag,
      this.cached(`${kind} ${name}`, () => (isPartial ? ignoredPartial(name) : strayEnd(name))),
    );
  }

  private find(name: string): Meaning | undefined {
    return this.options.mapped.has(name) ? meaningOf(path(name)) : this.names.get(name);
  }

  /** What a variable tag prints, if the engine knows its name. */
  private valueOf(tag: Tag, within: readonly Tag[]): Meaning | undefined {
    const isBuilder = this.engine === 'builder';
    if (tag.kind === 'raw' && !isBuilder) return undefined;
    const meaning = this.find(tag.name === '.' && isBuilder ? (within.at(-1)?.name ?? '.') : tag.name);
    return meaning?.isText && tag.kind !== 'raw' ? { ...meaning, value: escaped(meaning.value, this.engine) } : meaning;
  }

  /** Returns whether `next` was its fallback, and so is lowered too. */
  private lowerVariable(tag: Tag, next: Node | undefined, within: readonly Tag[]): boolean {
    const meaning = this.valueOf(tag, within);
    if (!meaning) {
      const read = (): Reading => {
        const { piece, ...notes } = this.lowerUnknown(tag);
        return reading([piece], notes);
      };
      this.add(tag, this.cached(`unknown ${tag.kind} ${tag.name}`, read));
      return false;
    }
    const { value, slot } = meaning;
    const fallback = slot && isSectionOn(next, 'inverted', tag.name) && !next.close.line ? next : undefined;
    const [only, ...more] = fallback ? fallback.body : [];
    const other = isVariable(only) && more.length === 0 ? this.valueOf(only, within) : undefined;
    if (fallback && other) {
      const either = pipe(value, 'default', this.guarded(only as Tag, other, within));
      this.add({ start: tag.start, end: fallback.close.end }, reading([output(either)]));
      return true;
    }
    const shown = fallback ? pipe(value, 'default', '') : this.guarded(tag, meaning, within);
    const read = (): Reading => reading([output(shown)]);
    this.add(tag, shown === this.names.get(tag.name)?.value ? this.cached(tag.name, read) : read());
    return false;
  }

  /** A base16 scheme has no base24 slots, and a builder then prints nothing where hueport would derive a colour. */
  private guarded(tag: Tag, { value, slot }: Meaning, within: readonly Tag[]): Expr {
    const shows = ({ kind, name }: Tag): boolean => kind === 'section' && this.names.get(name)?.slot === slot;
    if (!slot || !isBase24Slot(slot) || within.some(shows)) return value;
    if (this.tested.has(slot)) return pipe(value, 'default', '');
    this.base24Note ??= noteAt(tag, 'info', problems.base24Slot(slot));
    return choice(path('scheme', 'base24'), value, '');
  }

  private lowerUnknown({ kind, name }: Pick<Tag, 'kind' | 'name'>): TokenNotes & { piece: Piece } {
    if (kind !== 'raw' || !this.names.has(name)) return unknownName(name, this.engine);
    return { piece: comment(name), problem: problems.unsupported('a raw tag', this.engine) };
  }

  /** When the section that this tag opens shows. */
  private conditionOf({ kind, name }: Tag): TokenNotes & { test: Expr } {
    const pick = (meaning: Meaning): Expr => (kind === 'section' ? meaning.test : meaning.inverse);
    const meaning = this.find(name);
    if (this.engine === 'flavours') {
      if (kind === 'section' || name.includes(' '))
        return { test: literal(false), problem: problems.unsupported('a section', 'flavours') };
      if (meaning?.isText) return { test: literal(false) };
    }
    if (meaning) return { test: pick(meaning) };
    if (name === '.' && this.engine === 'builder') return { test: pick(constant(true)) };
    const { status, problem } = this.lowerUnknown({ kind, name });
    return { test: pick(status === 'variable' ? userVariable(name) : constant(false)), status, problem };
  }

  /** Returns whether `next` was its opposite, and so became its `else`. */
  private lowerSection(block: Section, next: Node | undefined, within: readonly Tag[]): boolean {
    const { open, body, close } = block;
    const { test, ...notes } = this.conditionOf(open);
    const meaning = this.engine === 'flavours' && open.kind === 'inverted' ? this.find(open.name) : undefined;
    // In place of an inverted section on a name, an author or a slug, flavours prints that value.
    if (meaning?.isText) this.add(open, reading([output(escaped(meaning.value, 'flavours'))]));
    const unclosed = !close && ({ status: 'guessed', problem: problems.unclosedSection(open.name) } as const);
    this.add(open, reading([canonicalTag({ kind: 'if', test })], { ...notes, ...unclosed }), block);
    this.lowerNodes(body, [...within, open]);

    const opposite = open.kind === 'section' ? 'inverted' : 'section';
    const hasElse = this.engine === 'builder' && close?.name === open.name && open.name !== '.';
    if (!hasElse || !isSectionOn(next, opposite, open.name)) {
      const { tag, ...ending } = this.endOf(block);
      this.add(tag, reading([END_IF], ending), block);
      return false;
    }
    const between = { start: close.start, end: next.open.end, line: next.open.line };
    this.add(between, reading([canonicalTag({ kind: 'else' })]), block);
    this.lowerNodes(next.body, [...within, next.open]);
    this.add(next.close, reading([END_IF]), block);
    return true;
  }

  private endOf(section: Section): TokenNotes & { tag: Tag } {
    const { open, close } = section;
    const { length } = this.source.text;
    if (!close) return { tag: { ...open, start: length, end: length, line: undefined }, status: 'guessed' };
    const isBuilder = this.engine === 'builder';
    if (close.name === (isBuilder ? open.name : open.name.split(' ').reverse().join(' '))) return { tag: close };
    const problem = problems.wrongEnd(close.name, open.name);
    // tinted-builder-rust does not compare the names of a section that is, or holds, an inverted one.
    if (isBuilder && hasInverted(section)) return { tag: close, problem };
    throw this.source.error(close, problem);
  }
}
