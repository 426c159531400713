// Partly evaluated canonical expressions: all that is known without a palette. Each tool's writer prints these.
import type { Literal } from '../../../../grammars/canonical/tree.js';
import type { Explained } from '../../../diagnostics/diagnostic.js';
import type { Mode } from '../../../palette/types.js';
import { isList, Table, toText, type Value as Rendered } from '../../../template/values.js';
import { Unconvertible } from '../../notes.js';

export type ValueType = 'integer' | 'float' | 'text' | 'boolean' | 'any';

/** A filter that gives a colour. */
export interface Step {
  name: string;
  args: Value[];
}

export interface ColorValue {
  kind: 'color';
  /**
   * `palette`: a canonical name. `custom`: one that the user adds to `colors`. `variable`: the user's, as a dotted
   * path. `local`: a kept loop's variable. `tone`: a tonal palette's path, then `._40`.
   */
  origin: 'palette' | 'custom' | 'variable' | 'local' | 'tone';
  name: string;
  mode?: Mode;
  steps: Step[];
}

/** A filter or operator that has to wait for the palette. */
export interface Operation {
  kind: 'operation';
  name: string;
  args: Value[];
  type: ValueType;
  /** How many operations it holds. */
  size: number;
  /** The case that the template asked for, for hex digits. */
  letterCase?: string;
}

export interface TableValue {
  kind: 'table';
  keys: readonly string[];
  get(key: string): Value | undefined;
  /** Its canonical name, or for a tonal palette its path. */
  name?: string;
  /** Whether it is a tonal palette. */
  hasTones?: boolean;
}

export type Value =
  | { kind: 'constant'; value: Rendered }
  | { kind: 'list'; items: Value[] }
  | TableValue
  | ColorValue
  | { kind: 'text'; parts: TextPart[] }
  | Operation
  /** Something that the source says beside its colours, by its canonical path: `mode`, `scheme.name`. */
  | { kind: 'fact'; name: string }
  /** The user's, as a dotted path. */
  | { kind: 'variable'; name: string }
  /** A kept loop's variable, as the tool writes it. */
  | { kind: 'local'; name: string; type: ValueType }
  /** What could not be worked out. It spoils whatever uses it. */
  | { kind: 'failure'; problem: Explained };

export type TextPart = string | Value;

/** Thrown where a tool has no way to say something. The writer adds the tool's name. */
export const cannotSay = (what: string, hint = 'It is left as plain text. Rewrite it by hand.'): Unconvertible =>
  new Unconvertible({ code: 'not-in-target', message: what, hint }, false);

export const badValue = (message: string): Unconvertible =>
  new Unconvertible({ code: 'bad-value', message, hint: 'It is left as plain text.' }, false);

export function constant(value: Rendered): Value {
  if (isList(value)) return { kind: 'list', items: value.map(constant) };
  if (!(value instanceof Table)) return { kind: 'constant', value };
  const get = (key: string): Value | undefined => {
    const found = value.get(key);
    return found === undefined ? undefined : constant(found);
  };
  return { kind: 'table', keys: value.keys(), get };
}

export const tableOf = (entries: [string, Value][]): TableValue => {
  const map = new Map(entries);
  return { kind: 'table', keys: [...map.keys()], get: (key) => map.get(key) };
};

export function literalIn(value: Value | undefined): Literal | undefined {
  if (value?.kind !== 'constant') return undefined;
  return typeof value.value === 'object' && value.value !== null ? undefined : value.value;
}

export function numberIn(value: Value | undefined): number | undefined {
  const literal = literalIn(value);
  return typeof literal === 'number' ? literal : undefined;
}

export const colorNamed = (name: string, origin: ColorValue['origin'] = 'palette'): ColorValue => ({
  kind: 'color',
  origin,
  name,
  steps: [],
});

/** Far more than anyone writes in one tag. A loop that builds on its last result could pass any size. */
const LARGEST = 400;

function sizeOf(value: TextPart): number {
  if (typeof value === 'string') return 0;
  if (value.kind === 'operation') return value.size;
  if (value.kind === 'color') return sum(value.steps.flatMap(({ args }) => args)) + value.steps.length;
  if (value.kind === 'text') return sum(value.parts);
  return value.kind === 'list' ? sum(value.items) + 1 : 1;
}

const sum = (values: readonly TextPart[]): number => values.reduce<number>((total, one) => total + sizeOf(one), 0);

export function checkSize<T extends Value>(value: T): T {
  if (sizeOf(value) > LARGEST) throw cannotSay('a value that takes this many steps');
  return value;
}

export const operation = (name: string, type: ValueType, ...args: Value[]): Operation =>
  checkSize({ kind: 'operation', name, args, type, size: sum(args) + 1 });

export const isOperation = <Name extends string>(
  value: TextPart | undefined,
  name: Name,
): value is Operation & { name: Name } =>
  typeof value === 'object' && value.kind === 'operation' && value.name === name;

export const CHANNELS = ['red', 'green', 'blue'];

/** Whether a part is two hex digits of a colour. */
export const isDigits = (part: TextPart): boolean =>
  typeof part === 'object' && part.kind === 'operation' && part.name.endsWith('_hex');

export function typeOf(value: Value): ValueType {
  if (value.kind === 'operation' || value.kind === 'local') return value.type;
  if (value.kind === 'text' || value.kind === 'color') return 'text';
  if (value.kind === 'fact') return value.name === 'scheme.base24' ? 'boolean' : 'text';
  const literal = literalIn(value);
  if (typeof literal === 'number') return Number.isSafeInteger(literal) ? 'integer' : 'float';
  if (typeof literal === 'boolean') return 'boolean';
  return typeof literal === 'string' ? 'text' : 'any';
}

/** What a value prints. A colour is split into its three pairs of digits, so that all its hex notations compare alike. */
export function partsOf(value: Value): TextPart[] {
  switch (value.kind) {
    case 'constant':
      return [toText(value.value, 'keep')];
    case 'text':
      return value.parts;
    case 'color':
      return ['#', ...CHANNELS.map((channel) => operation(`${channel}_hex`, 'text', value))];
    case 'list':
      return ['[', ...separated(value.items, ', '), ']'];
    case 'table':
      throw badValue('A table cannot be printed.');
    case 'failure':
      throw new Unconvertible(value.problem, false);
    default:
      return [value];
  }
}

export const separated = (items: readonly Value[], separator: string): TextPart[] =>
  items.flatMap((item, index) => (index === 0 ? partsOf(item) : [separator, ...partsOf(item)]));

/** Neighbouring strings are joined, and text with nothing else in it is a constant. */
export function textOf(parts: readonly TextPart[]): Value {
  const joined: TextPart[] = [];
  for (const part of parts) {
    const last = joined.at(-1);
    if (typeof part === 'string' && typeof last === 'string') joined[joined.length - 1] = last + part;
    else if (part !== '') joined.push(part);
  }
  const [first = ''] = joined;
  return joined.length <= 1 && typeof first === 'string' ? constant(first) : { kind: 'text', parts: joined };
}

/** `then if test else otherwise` */
export function choiceOf(test: Value, then: Value, otherwise: Value): Value {
  if (then === otherwise) return then;
  return operation('choice', typeOf(then) === typeOf(otherwise) ? typeOf(then) : 'any', test, then, otherwise);
}
