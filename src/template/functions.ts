import { limits } from '../io/limits.js';
import { anything, number, optional, type Param } from './filters/define.js';
import { badValue, toNumber, tooManyPasses, type Value } from './values.js';

export interface TemplateFunction {
  params: readonly Param<unknown>[];
  summary: string;
  example: string;
  /** `stated` gives the first argument as the source or the variables state it, if they do. */
  call(args: { values(): Value[]; stated(): Value | undefined }): Value;
}

function range([start = 0, end = 0, step = 1]: number[]): Value {
  if (step === 0) throw badValue('The step of a range cannot be 0.');
  const length = Math.max(0, Math.ceil((end - start) / step));
  if (length > limits.loopPasses) throw tooManyPasses();
  return Array.from({ length }, (_, index) => start + index * step);
}

export const functions: Record<string, TemplateFunction> = {
  defined: {
    params: [anything('name')],
    summary: 'Whether the source or the variables state this. A derived colour does not count.',
    example: 'defined(font)',
    call: ({ stated }) => stated() !== undefined,
  },
  range: {
    params: [number('start'), number('end'), optional(number('step'), 1)],
    summary: 'The numbers from `start` up to, but without, `end`.',
    example: 'range(0, 3)',
    call: ({ values }) => range(values().map(toNumber)),
  },
};

export const findFunction = (name: string): TemplateFunction | undefined =>
  Object.hasOwn(functions, name) ? functions[name] : undefined;
