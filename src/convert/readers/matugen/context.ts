import { isName } from '../../../../grammars/canonical/names.js';
import { suggestOrList } from '../../../diagnostics/suggest.js';
import type { Note } from '../../document.js';
import { FreshNames } from '../../fresh-names.js';
import { TagReport, Unconvertible } from '../../notes.js';
import type { DialectOptions } from '../../types.js';
import type { Value } from './values.js';

export const noMeaning = (message: string, hint: string): Unconvertible =>
  new Unconvertible(() => ({ code: 'bad-value', message, hint }));

export const notKnown = (kind: 'filter' | 'format' | 'key', name: string, known: readonly string[]): Unconvertible =>
  new Unconvertible(() => ({
    code: `unknown-${kind}`,
    message: `Matugen has no ${kind} "${name}" here.`,
    hint: suggestOrList(name, known),
  }));

/** Our own names that converted tags rely on, so that a loop variable must not hide them. */
const RELIED_ON = ['material', 'mode', 'vars', 'wallpaper'];

export interface Binding {
  value: Value;
  /** Why Matugen would not find this name, if it would not. */
  fault?: string;
}

/** The names in scope, and the notes on the tag in hand. */
export class Context {
  tag = new TagReport();
  private readonly names = new FreshNames();
  private readonly scopes: Map<string, Binding>[] = [];

  constructor(
    /** The program's name in messages. */
    readonly tool: string,
    readonly options: DialectOptions,
  ) {}

  /** Adds a note to the tag in hand. */
  report(note: Note): void {
    this.tag.add(note);
  }

  get hasBindings(): boolean {
    return this.scopes.some((scope) => scope.size > 0);
  }

  enter(): void {
    this.scopes.push(new Map());
  }

  leave(): void {
    this.scopes.pop();
  }

  bind(name: string, binding: Binding): void {
    this.scopes.at(-1)!.set(name, binding);
  }

  find(name: string): Binding | undefined {
    return this.scopes.findLast((scope) => scope.has(name))?.get(name);
  }

  /** A name in scope that had to be respelled, if there is one. */
  respelled(): string | undefined {
    const entries = this.scopes.flatMap((scope) => [...scope]);
    return entries.find(
      ([name, { value, fault }]) => !fault && value.expr.kind === 'name' && value.expr.name !== name,
    )?.[0];
  }

  /** A canonical name for a variable: its own, unless that would hide one of ours or a name that `isTaken`. */
  spell(name: string, isTaken: (candidate: string) => boolean = () => false): string {
    const wanted = name.replace(/\W/g, (letter) => `u${letter.charCodeAt(0).toString(16)}`);
    const clashes = (candidate: string): boolean =>
      !isName(candidate) ||
      RELIED_ON.includes(candidate) ||
      isTaken(candidate) ||
      (candidate !== name && this.find(candidate) !== undefined);
    return clashes(wanted) ? this.names.next(`my_${wanted}`, clashes) : wanted;
  }
}
