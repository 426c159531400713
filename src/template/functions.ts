import { limits } from '../util/limits.js';
import { anything, number, optional, text, type Param } from './filters/define.js';
import {
  badValue,
  describe,
  isList,
  Table,
  toNumber,
  tooManyPasses,
  toText,
  Unresolved,
  type Value,
} from './values.js';

export interface TemplateFunction {
  params: readonly Param<unknown>[];
  summary: string;
  example: string;
  /** `stated` gives the first argument as the source or the variables state it, if they do. */
  call(args: { values(): Value[]; stated(): Value | undefined; readFile?(name: string): string }): Value;
}

function range([start = 0, end = 0, step = 1]: number[]): Value {
  if (step === 0) throw badValue('The step of a range cannot be 0.');
  const length = Math.max(0, Math.ceil((end - start) / step) || 0);
  if (length > limits.loopPasses) throw tooManyPasses();
  return new Array<number>(length).fill(0).map((_, index) => start + index * step);
}

function table(pairs: Value): Table {
  const isPair = (pair: Value): boolean => isList(pair) && pair.length === 2 && typeof pair[0] !== 'object';
  if (!isList(pairs) || !pairs.every(isPair))
    throw badValue(`A list of [key, value] pairs is needed here, not ${describe(pairs)}.`);
  return Table.of((pairs as [Value, Value][]).map(([key, value]) => [String(key), value]));
}

export const functions: Record<string, TemplateFunction> = {
  defined: {
    params: [anything('name')],
    summary: 'Whether the scheme or a variable defines this name. A derived colour does not count.',
    example: 'defined(font)',
    call: ({ stated }) => stated() !== undefined,
  },
  range: {
    params: [number('start'), number('end'), optional(number('step'), 1)],
    summary: 'The numbers from `start` up to, but not including, `end`.',
    example: 'range(0, 3)',
    call: ({ values }) => range(values().map(toNumber)),
  },
  table: {
    params: [anything('pairs')],
    summary: 'A table from a list of `[key, value]` pairs.',
    example: 'table([["ok", success], ["bad", error]]).ok',
    call: ({ values }) => table(values()[0]!),
  },
  read: {
    params: [text('file')],
    summary: 'The text of a file, as it is. It is looked for where an include would be.',
    example: 'read("header.txt") if false else "no header"',
    call({ values, readFile }) {
      if (!readFile) throw badValue('No file can be read here.');
      return readFile(toText(values()[0]!, 'keep'));
    },
  },
  fail: {
    params: [text('message')],
    summary: 'Makes the tag fail with this message, as an unknown name would.',
    example: 'alpha if alpha <= 100 else fail("alpha is over 100")',
    call({ values }) {
      const message = toText(values()[0]!, 'keep');
      throw new Unresolved(() => ({ code: 'template-failed', message }), true);
    },
  },
};

export const findFunction = (name: string): TemplateFunction | undefined =>
  Object.hasOwn(functions, name) ? functions[name] : undefined;
