import { isName } from '../../../../grammars/canonical/names.js';
import type { Piece } from '../../../../grammars/canonical/tree.js';
import type { Span } from '../../../../grammars/span.js';
import type { Problem } from '../../../io/diagnostic.js';
import type { Source } from '../../../io/source.js';
import { ITEM } from '../../../template/filters/define.js';
import type { DialectOptions, TokenStatus } from '../../types.js';
import type { Language } from './language.js';
import type { Module } from './modules.js';
import { Scope } from './scope.js';
import type { Typed } from './typed.js';

export interface Note {
  /** `refused`: the old tool would not render the file at all. */
  kind: 'info' | 'warning' | 'refused';
  span: Span;
  problem: Problem | (() => Problem);
}

/** What is learned about a tag while it converts. */
export interface Report {
  status: TokenStatus;
  notes: Note[];
  /** Tags that must come before it, such as a macro's text being captured. */
  before: Piece[];
  /** For a tag that stays as written: whether it is escaped, or left to warn at each render. */
  kept?: 'text' | 'verbatim';
}

/** Ends the conversion of one tag, which then stays as written. */
export class Unconvertible {
  constructor(
    readonly problem: Problem,
    readonly refused = false,
  ) {}
}

const RANKS: TokenStatus[] = ['exact', 'variable', 'guessed', 'unknown'];

// Macros and included files may be written out again and again, but not without end.
const SPARE_STEPS = 100_000;
const STEPS_PER_CHARACTER = 4;

/** Where in the templates the conversion is. */
export interface Place {
  module: Module;
  scope: Scope;
  /** The scopes that are open around a macro call, whose names the macro must not see. */
  callers: readonly Scope[];
  /** The macros, blocks and files that are being written out. */
  active: readonly unknown[];
  /** How many canonical blocks are open, and whether one is a loop. */
  depth: number;
  inLoop: boolean;
  inItem: boolean;
  escaping: boolean;
  /** What `super()` and `caller()` stand for. */
  bodies: Partial<Record<string, (args: { name?: string; value: Typed }[]) => Piece[]>>;
  /** The files that extend this one, nearest last, then this one. */
  lineage: readonly Module[];
  /** The text that the block's filter applies to. */
  captured?: Typed;
}

/** The state of one conversion. */
export class Lowering {
  place: Place;
  report: Report = { status: 'exact', notes: [], before: [] };
  /** The tag that is being converted, or the one in the main file that led here. */
  span: Span = { start: 0, end: 0 };
  /** Says where in another file a note comes from. */
  origin = '';
  readonly modules = new Map<string, Module>();
  private readonly taken = new Map<string, number>();
  private steps: number;

  constructor(
    readonly language: Language,
    readonly main: Module,
    readonly options: DialectOptions,
    readonly isMapped: (name: string) => boolean,
  ) {
    this.steps = SPARE_STEPS + main.source.text.length * STEPS_PER_CHARACTER;
    this.place = {
      module: main,
      scope: new Scope('top'),
      callers: [],
      active: [main],
      depth: 0,
      inLoop: false,
      inItem: false,
      escaping: language.escapes(main.source.path ?? ''),
      bodies: {},
      lineage: [main],
    };
  }

  get scope(): Scope {
    return this.place.scope;
  }

  get source(): Source {
    return this.place.module.source;
  }

  within<T>(changes: Partial<Place>, action: () => T): T {
    const { place } = this;
    this.place = { ...place, ...changes };
    try {
      return action();
    } finally {
      this.place = place;
    }
  }

  /** Runs `action` with a report of its own. */
  reporting<T>(action: () => T): Report & { result: T } {
    const outer = this.report;
    this.report = { status: 'exact', notes: [], before: [] };
    try {
      const result = action();
      return Object.assign(this.report, { result });
    } finally {
      this.report = outer;
    }
  }

  spend(steps: number): void {
    if ((this.steps -= steps) >= 0) return;
    throw this.main.source.error(this.span, {
      code: 'too-large',
      message:
        'Writing out the macros, blocks and loops here goes past the limit of 100,000 steps, plus 4 for each character of the file.',
      hint: 'Look for a macro or file that is used very often inside another.',
    });
  }

  mark(status: TokenStatus): void {
    if (RANKS.indexOf(status) > RANKS.indexOf(this.report.status)) this.report.status = status;
  }

  note(kind: Note['kind'], problem: Note['problem']): void {
    const { origin, span } = this;
    const located = (): Problem => {
      const stated = typeof problem === 'function' ? problem() : problem;
      return { ...stated, message: origin + stated.message };
    };
    this.report.notes.push({ kind, span, problem: located });
  }

  /** The converted tag may not give the old tool's bytes. */
  doubt(message: string, hint?: string): void {
    this.mark('guessed');
    this.note('warning', { code: 'may-differ', message, hint });
  }

  /** The bytes are the old tool's, but hardly what the author meant. */
  surprise(message: string, hint?: string): void {
    this.note('warning', { code: 'surprising', message, hint });
  }

  refusal(reason: string, hint?: string): Problem {
    return { code: 'refused', message: `${this.language.tool} would refuse the file for this: ${reason}.`, hint };
  }

  /** The old tool would fail here, but the intent is plain. */
  refuse(reason: string, hint = 'It is converted to what it seems to mean.'): void {
    this.mark('guessed');
    this.note('refused', this.refusal(reason, hint));
  }

  unsupported(what: string, hint = 'It stays as written; rewrite it by hand.'): Unconvertible {
    return new Unconvertible({ code: 'unsupported', message: `${what} cannot be converted.`, hint });
  }

  /** A canonical name that nothing else in the template uses. */
  freshName(wanted: string): string {
    for (let count = this.taken.get(wanted) ?? 1; ; count++) {
      const name = count === 1 ? wanted : `${wanted}${count}`;
      if (this.taken.has(name) && count > 1) continue;
      if (this.main.words().has(name) || this.place.module.words().has(name)) continue;
      this.taken.set(name, 2).set(wanted, count + 1);
      return name;
    }
  }

  /** The canonical name for one that the template sets in a scope. */
  spelling(name: string, scope: Scope): string {
    if (scope.prefix !== undefined) return this.freshName(`${scope.prefix}_${name.replace('.', '_')}`);
    if (name.includes('.')) return this.freshName(name.replace('.', '_'));
    const isTaken = !isName(name) || name === ITEM || this.language.reserved.includes(name);
    return isTaken ? this.freshName(`my_${name}`) : name;
  }
}
