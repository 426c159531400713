// Turns what is left of a template into a tool's tags.
import { explain, type Explained } from '../../../diagnostics/diagnostic.js';
import { costs, type Meter } from '../../../template/work-limit.js';
import type { DocumentToken, Note } from '../../document.js';
import { guess, Unconvertible } from '../../notes.js';
import type { Residue } from './expand.js';
import { findFormats, nearestFormat, type Match } from './formats.js';
import type { TagNode } from './nest.js';
import type { Chunk, Code, Condition, Tool, WriteContext } from './tool.js';
import { cannotSay, isOperation, partsOf, textOf, type TextPart, type Value } from './values.js';

export interface Spelled {
  chunks: Chunk[];
  notes: [DocumentToken, Note][];
  /** What each token became, the first time that it was reached. */
  written: Map<DocumentToken, string>;
}

export interface SpellContext {
  tool: Tool;
  path: string | undefined;
  meter: Meter;
  textOf(token: DocumentToken): string;
}

type If = Extract<Residue, { kind: 'if' }>;

const codeAt = ({ token, blankBefore, blankAfter }: TagNode, role: Code['role'], code: string): Code => ({
  code,
  role,
  token,
  blankBefore,
  blankAfter,
});

/** Several tags that stand for one, with its whitespace around them all. */
const codesAt = (node: TagNode, role: Code['role'], codes: string[]): Code[] =>
  codes.map((code, index) => ({
    ...codeAt(node, role, code),
    blankBefore: index === 0 ? node.blankBefore : '',
    blankAfter: index === codes.length - 1 ? node.blankAfter : '',
  }));

class Speller implements Spelled {
  readonly chunks: Chunk[] = [];
  readonly notes: [DocumentToken, Note][] = [];
  readonly written = new Map<DocumentToken, string>();
  private readonly tool: Tool;

  constructor(private readonly context: SpellContext) {
    this.tool = context.tool;
  }

  spell(residue: readonly Residue[]): void {
    for (let index = 0; index < residue.length; index++) {
      const item = residue[index]!;
      if (typeof item === 'string') this.chunks.push(item);
      else if (item.kind === 'note') this.notes.push([item.token, item.note]);
      else if (item.kind === 'if') this.condition(item);
      else if (item.kind === 'comment') {
        if (this.tool.comment) this.add(item.node.token, [codeAt(item.node, 'comment', this.tool.comment(item.text))]);
      } else if (item.kind === 'loop') {
        this.add(item.head.token, codesAt(item.head, 'for', item.loop.open));
        this.spell(item.body);
        this.add((item.end ?? item.head).token, [codeAt(item.end ?? item.head, 'end', item.loop.close)]);
      } else {
        // A token of several pieces may be one format of the tool's.
        const values = [item.value];
        const most = item.token.replacement.pieces.length;
        for (
          let next = residue[index + 1];
          values.length < most && isPrintOf(next, item.token);
          next = residue[++index + 1]
        )
          values.push(next.value);
        this.print(values, item.token);
      }
    }
  }

  private add(token: DocumentToken, chunks: Chunk[]): void {
    for (const chunk of chunks) this.chunks.push(chunk);
    if (!this.written.has(token))
      this.written.set(token, chunks.map((chunk) => (typeof chunk === 'string' ? chunk : chunk.code)).join(''));
  }

  /** Runs `write` and keeps its notes. If the tool cannot express it, returns the reason instead. */
  private attempt<T>(token: DocumentToken, write: (context: WriteContext) => T): T | Unconvertible {
    const notes: Note[] = [];
    try {
      const result = write({ path: this.context.path, report: (note) => notes.push(note) });
      for (const note of notes) this.notes.push([token, note]);
      return result;
    } catch (error) {
      if (error instanceof Unconvertible) return error;
      throw error;
    }
  }

  private keep(token: DocumentToken, problem: Explained): void {
    const named = (): ReturnType<typeof explain> => {
      const stated = explain(problem);
      if (stated.code !== 'not-in-target') return stated;
      return { ...stated, message: `A ${this.tool.name} template has no way to write ${stated.message}.` };
    };
    this.notes.push([token, { severity: 'warning', status: 'unknown', problem: named }]);
    this.add(token, [this.context.textOf(token)]);
  }

  private print(values: Value[], token: DocumentToken): void {
    const chunks = this.attempt(token, (context) => this.chunksOf(values.flatMap(partsOf), token, context));
    if (chunks instanceof Unconvertible) this.keep(token, chunks.problem);
    else this.add(token, chunks);
  }

  private chunksOf(parts: TextPart[], token: DocumentToken, context: WriteContext): Chunk[] {
    const settled = partsOf(textOf(parts.flatMap((part) => this.settle(part, context))));
    this.context.meter.reach(token.start);
    for (const part of settled) this.context.meter.spend(typeof part === 'string' ? part.length / 4 : costs.notation);
    return findFormats(settled, this.tool).flatMap((found): Chunk[] => {
      if (typeof found === 'string') return [found];
      if ('format' in found) return [{ code: this.format(found, context), role: 'value', token }];
      if (isOperation(found, 'choice')) return this.choice(found.args, token, context);
      return [{ code: this.value(found, context), role: 'value', token }];
    });
  }

  /** Whether the tool always, or never, has what a test asks about. */
  private presence(test: Value, context: WriteContext): boolean | undefined {
    if (isOperation(test, 'not')) {
      const inner = this.presence(test.args[0]!, context);
      return inner === undefined ? undefined : !inner;
    }
    const isAsked = isOperation(test, 'defined');
    const subject = isAsked ? test.args[0]! : test;
    if (!isAsked && !(test.kind === 'fact' && test.name === 'scheme.base24')) return undefined;
    const has = this.tool.has(subject);
    if (has !== undefined && !(subject.kind === 'color' && this.tool.colors.has(subject.name)))
      context.report(
        guess(
          `${this.tool.name} cannot ask what the source states, so this is taken to be ${has ? 'there' : 'absent'}.`,
        ),
      );
    return has;
  }

  /** Takes the one branch of a choice that the tool can come to. */
  private settle(part: TextPart, context: WriteContext): TextPart[] {
    if (!isOperation(part, 'choice')) return [part];
    // The tool may have a format for the whole choice, such as a wallpaper with a fallback.
    if (findFormats([part], this.tool)[0] !== part) return [part];
    const [test, then, otherwise] = part.args as [Value, Value, Value];
    const has = this.presence(test, context);
    return has === undefined ? [part] : partsOf(has ? then : otherwise).flatMap((one) => this.settle(one, context));
  }

  private format({ format, color, letterCase }: Match, context: WriteContext): string {
    return this.tool.format(format, color, context, letterCase);
  }

  private value(value: Value, context: WriteContext): string {
    try {
      return this.tool.value(value, context);
    } catch (error) {
      const near = error instanceof Unconvertible ? nearestFormat(value, this.tool) : undefined;
      if (!near) throw error;
      context.report(guess(`${this.tool.name} rounds this number in another way, so its last digits can differ.`));
      return this.format(near, context);
    }
  }

  private conditionFor(test: Value, context: WriteContext): Condition {
    if (test.kind === 'failure') throw new Unconvertible(test.problem);
    if (!this.tool.condition)
      throw cannotSay('a condition', 'It is left as plain text. Keep the branch that you want.');
    return this.tool.condition(test, context);
  }

  private choice([test, ...branches]: Value[], token: DocumentToken, context: WriteContext): Chunk[] {
    const { open, otherwise, close, closeOtherwise = close } = this.conditionFor(test!, context);
    const [first, second] = branches.map((branch) => this.chunksOf(partsOf(branch), token, context)) as [
      Chunk[],
      Chunk[],
    ];
    const code = (role: Code['role'], text: string): Code => ({ code: text, role, token });
    if (second.every((chunk) => chunk === '')) return [code('if', open), ...first, code('end', close)];
    const between = otherwise.map((text) => code('else', text));
    return [code('if', open), ...first, ...between, ...second, code('end', closeOtherwise)];
  }

  private condition(item: If, isElseIf = false): void {
    const { test, then, otherwise, head, between, end = head } = item;
    const found = this.attempt(
      head.token,
      (context) => this.presence(test, context) ?? this.conditionFor(test, context),
    );
    if (typeof found === 'boolean') return this.spell(found ? then : otherwise);
    if (found instanceof Unconvertible) return this.keepCondition(item, found);
    this.add(head.token, [codeAt(head, 'if', isElseIf ? found.elseIf! : found.open)]);
    this.spell(then);
    const [next] = otherwise;
    if (found.elseIf && otherwise.length === 1 && this.continuesChain(next, between)) return this.condition(next, true);
    if (between) {
      this.add(between.token, codesAt(between, 'else', found.otherwise));
      this.spell(otherwise);
    }
    this.add(end.token, [codeAt(end, 'end', (between && found.closeOtherwise) ?? found.close)]);
  }

  /** Whether the `else` of a condition is an "else if" that the tool can say. */
  private continuesChain(next: Residue | undefined, between: TagNode | undefined): next is If {
    if (typeof next !== 'object' || next.kind !== 'if' || next.head !== between) return false;
    const trial = new Speller(this.context);
    return (
      trial.attempt(
        next.head.token,
        (c) => trial.presence(next.test, c) === undefined && Boolean(trial.conditionFor(next.test, c)),
      ) === true
    );
  }

  private keepCondition({ then, otherwise, head, between, end }: If, { problem }: Unconvertible): void {
    this.keep(head.token, problem);
    this.spell(then);
    // An "else if" is left by the condition that it opens.
    const isChain = otherwise.some((item) => typeof item === 'object' && item.kind === 'if' && item.head === between);
    if (between && !isChain) this.keep(between.token, problem);
    this.spell(otherwise);
    if (end && !isChain) this.keep(end.token, problem);
  }
}

const isPrintOf = (item: Residue | undefined, token: DocumentToken): item is Extract<Residue, { kind: 'print' }> =>
  typeof item === 'object' && item.kind === 'print' && item.token === token;

export function spell(residue: readonly Residue[], context: SpellContext): Spelled {
  const speller = new Speller(context);
  speller.spell(residue);
  return speller;
}
