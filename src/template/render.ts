import type { Expr, Tag } from '../../grammars/canonical/tree.js';
import type { Span } from '../../grammars/span.js';
import type { HexCase } from '../color/color.js';
import { HueportError, type Diagnostic } from '../io/diagnostic.js';
import { Findings } from '../io/findings.js';
import { limits } from '../io/limits.js';
import { Source } from '../io/source.js';
import type { Palette } from '../palette/types.js';
import { evaluate, type Environment } from './evaluate.js';
import { readInclude, templateFolders } from './include.js';
import { parseTemplate, tooDeep, type Branch, type Node } from './parse.js';
import { builtins, createGlobals } from './scope.js';
import {
  badValue,
  checkLength,
  describe,
  isList,
  isTrue,
  Refusal,
  Table,
  tooManyPasses,
  toText,
  Unresolved,
  type Value,
} from './values.js';

export interface RenderOptions {
  /** Default `upper`. */
  hexCase?: HexCase;
  /** These come before the palette's names. */
  variables?: Record<string, unknown>;
  /** Makes a tag that does not resolve an error. */
  strict?: boolean;
  /** Folders that `#include` may read, beside the template's own. */
  includeFolders?: readonly string[];
}

export interface Rendering {
  output: string;
  /** Warnings. Errors are thrown as a `HueportError`. */
  diagnostics: Diagnostic[];
}

export function render(template: string | Source, palette: Palette, options: RenderOptions = {}): Rendering {
  const source = typeof template === 'string' ? new Source(template) : template;
  const renderer = new Renderer(source, palette, options);
  renderer.renderNodes(parseTemplate(source));
  const diagnostics = renderer.findings.list();
  if (options.strict && diagnostics.length > 0) throw new HueportError(diagnostics);
  return { output: renderer.output, diagnostics };
}

type Block = Extract<Node, { kind: 'block' }>;
type Jump = 'break' | 'continue' | undefined;

class Renderer {
  output = '';
  readonly findings = new Findings();
  private readonly env: Environment;
  private readonly sources: Source[];
  private readonly included = new Map<string, { file: Source; nodes: Node[] }>();
  private passes = 0;
  private depth = 0;

  constructor(
    source: Source,
    palette: Palette,
    private readonly options: RenderOptions,
  ) {
    this.sources = [source];
    this.env = {
      globals: createGlobals(palette, options.variables),
      frames: [new Map()],
      hexCase: options.hexCase ?? 'upper',
    };
  }

  private get source(): Source {
    return this.sources.at(-1)!;
  }

  renderNodes(nodes: readonly Node[]): Jump {
    for (const node of nodes) {
      if (typeof node === 'string') {
        this.output += node;
        continue;
      }
      try {
        const jump = this.renderNode(node);
        checkLength(this.output.length);
        if (jump) return jump;
      } catch (error) {
        if (error instanceof Refusal) throw this.source.error(node, error.problem);
        this.warn(node, error);
        const { start, end } = node.kind === 'tag' ? node.written : node;
        this.output += this.source.text.slice(start, end);
      }
    }
    return undefined;
  }

  private warn(span: Span, error: unknown): void {
    if (!(error instanceof Unresolved)) throw error;
    this.findings.add(this.options.strict ? 'error' : 'warning', this.source, span, error.problem);
  }

  private renderNode(node: Exclude<Node, string>): Jump {
    if (node.kind === 'stray') throw new Unresolved(() => node.problem);
    if (node.kind === 'block') return this.nested(node, () => this.renderBlock(node));
    const { tag } = node;
    if (tag.kind === 'break' || tag.kind === 'continue') return tag.kind;
    if (tag.kind === 'output') this.output += this.text(tag.value);
    if (tag.kind === 'set') this.assign(tag, evaluate(tag.value!, this.env));
    if (tag.kind === 'include') {
      const name = this.text(tag.file);
      this.nested(node, () => this.include(name));
    }
    return undefined;
  }

  private text(expr: Expr): string {
    return toText(evaluate(expr, this.env), this.env.hexCase);
  }

  /** Blocks and includes share one depth, which also bounds the call stack. */
  private nested(span: Span, action: () => Jump): Jump {
    if (this.depth >= limits.depth) throw tooDeep(this.source, span.start);
    this.depth++;
    const jump = action();
    this.depth--;
    return jump;
  }

  private assign({ name, global }: Tag & { kind: 'set' }, value: Value): void {
    this.env.frames.at(global ? 0 : -1)!.set(name, value);
  }

  private renderBlock(block: Block): Jump {
    const { tag, body, branches } = block;
    if (tag.kind === 'if') return this.renderFirstTrue([{ ...block, test: tag.test }, ...branches]);
    if (tag.kind === 'set') {
      const before = this.output;
      this.output = '';
      const jump = this.renderNodes(body);
      this.assign(tag, this.output);
      this.output = before;
      return jump;
    }
    const names = tag.kind === 'each' ? tag.names : ['index', 'value'];
    const source = (): Value =>
      tag.kind === 'each' ? evaluate(tag.source, this.env) : builtins.terminal!.value(this.env.globals)!;
    const passes = this.attempt(block, () => loopPasses(source(), names.length)) ?? [];
    return passes.length > 0 ? this.renderLoop(names, passes, body) : this.renderFirstTrue(branches);
  }

  /** The head of a block has no text to leave in place, so one that does not resolve counts as false. */
  private attempt<T>(span: Span, compute: () => T): T | undefined {
    try {
      return compute();
    } catch (error) {
      this.warn(span, error);
      return undefined;
    }
  }

  private renderFirstTrue(branches: readonly Branch[]): Jump {
    const holds = ({ test, ...span }: Branch): boolean | undefined =>
      !test || this.attempt(span, () => isTrue(evaluate(test, this.env)));
    return this.renderNodes(branches.find(holds)?.body ?? []);
  }

  private renderLoop(names: string[], passes: Value[][], body: Node[]): Jump {
    const { length } = passes;
    for (const [index, values] of passes.entries()) {
      const facts: Record<string, Value> = {
        index,
        number: index + 1,
        first: index === 0,
        last: index === length - 1,
        length,
      };
      const loop = new Table(
        (key) => (Object.hasOwn(facts, key) ? facts[key] : undefined),
        () => Object.keys(facts),
      );
      const frame = new Map<string, Value>().set('loop', loop);
      names.forEach((name, place) => frame.set(name, values[place]!));
      if (this.renderWith(frame, body) === 'break') break;
    }
    return undefined;
  }

  private renderWith(frame: Map<string, Value>, nodes: Node[]): Jump {
    if (++this.passes > limits.loopPasses) throw tooManyPasses();
    checkLength(this.output.length);
    this.env.frames.push(frame);
    const jump = this.renderNodes(nodes);
    this.env.frames.pop();
    return jump;
  }

  private include(name: string): Jump {
    const key = `${this.source.path}\0${name}`;
    if (!this.included.has(key)) {
      const folders = templateFolders(this.sources[0]!.path, this.options.includeFolders);
      const read = readInclude(name, this.source.path, folders);
      const file = new Source(read.text.replace(/^\uFEFF/, ''), read.path);
      this.included.set(key, { file, nodes: parseTemplate(file) });
    }
    const { file, nodes } = this.included.get(key)!;
    if (this.depth === limits.depth && this.sources.some(({ path }) => path === file.path)) {
      throw new Refusal({
        code: 'include-cycle',
        message: `"${name}" includes itself in a cycle, past the limit of ${limits.depth} levels.`,
        hint: 'Remove one of the includes.',
      });
    }
    this.sources.push(file);
    this.renderWith(new Map(), nodes);
    this.sources.pop();
    return undefined;
  }
}

/** The values of the loop's one or two names, for each pass. */
function loopPasses(source: Value, nameCount: number): Value[][] {
  if (isList(source)) return source.map((item, index) => (nameCount === 1 ? [item] : [index, item]));
  if (source instanceof Table)
    return source.keys().map((key) => (nameCount === 1 ? [key] : [key, source.get(key) ?? null]));
  throw badValue(`A loop needs a list or a table, not ${describe(source)}.`);
}
