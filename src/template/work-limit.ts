import { limits } from '../util/limits.js';
import { isList, Refusal, Table, type Value } from './values.js';

/** Enough for a million loop passes with a few tags in each, and used up within about a second. */
const MOST_STEPS = 20_000_000;
const STEPS_PER_CHARACTER = 8;

/** In steps. Reading a name or a character is one. */
export const costs = {
  item: 2,
  pass: 2,
  argument: 4,
  fraction: 6,
  filter: 6,
  notation: 30,
  longNumber: 60,
  colorFilter: 60,
  perceptualFilter: 1500,
  failure: 100,
  file: 2000,
} as const;

// Comparing or copying text is far quicker than filtering it.
const COMPARED_PER_STEP = 8;

/** Any number may come to be printed, and a very large or small one has hundreds of digits. */
function costOfDigits(value: number): number {
  if (Number.isSafeInteger(value)) return 0;
  const size = Math.abs(value);
  return size > 1e-6 && size < Number.MAX_SAFE_INTEGER ? costs.fraction : costs.longNumber;
}

/** Counts a render's work. Loop passes alone do not bound it, since one pass can do any amount. */
export class Meter {
  private left = MOST_STEPS;
  private reached = 0;

  /** Earns steps for the template's characters up to an offset. A long one cannot save them up for a runaway. */
  reach(offset: number): void {
    if (offset <= this.reached) return;
    this.left = Math.min(MOST_STEPS, this.left + (offset - this.reached) * STEPS_PER_CHARACTER);
    this.reached = offset;
  }

  spend(steps: number): void {
    if ((this.left -= steps) >= 0) return;
    throw new Refusal({
      code: 'too-much-work',
      message: `This goes past the limit of ${MOST_STEPS.toLocaleString('en')} steps for one render.`,
      hint: 'Look for a loop that repeats too often, or a string or list that keeps growing.',
    });
  }

  /** Pays for going through a value before that is done. A list that holds itself twice over costs twice. */
  read(value: Value, charactersPerStep = COMPARED_PER_STEP, depth = 0): void {
    if (typeof value === 'string') return this.spend(value.length / charactersPerStep);
    if (typeof value === 'number') return this.spend(costOfDigits(value));
    if (typeof value !== 'object') return;
    if (!isList(value)) return this.spend(value instanceof Table ? value.keys().length : costs.item);
    checkDepth(depth);
    this.spend(costs.filter + value.length * costs.item);
    for (const item of value) this.read(item, charactersPerStep, depth + 1);
  }
}

export function checkDepth(depth: number): void {
  if (depth < limits.depth) return;
  throw new Refusal({
    code: 'too-deep',
    message: `This value nests deeper than the limit of ${limits.depth} levels.`,
    hint: 'Look for a list that is put inside itself.',
  });
}
