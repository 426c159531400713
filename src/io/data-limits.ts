import type { Problem } from './diagnostic.js';
import { limits } from './limits.js';
import type { Source } from './source.js';

export const MOST_VALUES = 500_000;

export const tooManyValues: Problem = {
  code: 'data-too-large',
  message: 'This file expands past the limit of 500,000 values.',
  hint: 'Shorten it, or use fewer aliases.',
};

export const tooDeepData: Problem = {
  code: 'data-too-large',
  message: `This file nests deeper than the limit of ${limits.depth} levels.`,
  hint: 'Flatten it.',
};

/** Strings and comments, which are passed over, and the marks that each stand for a value. */
const MARKS = /"[^"\n]*"|(?<!\S)#.*|([,:=.[{]|- )/g;

/** A parser needs hundreds of bytes for each value, so a file with too many is refused by a count of its marks. */
export function checkWrittenSize(source: Source, text = source.text): void {
  if (text.length <= MOST_VALUES) return;
  const counts = new Map<string, number>();
  for (const [, mark] of text.matchAll(MARKS)) {
    if (mark === undefined) continue;
    const count = (counts.get(mark) ?? 0) + 1;
    if (count > MOST_VALUES) throw source.error({ start: 0 }, tooManyValues);
    counts.set(mark, count);
  }
}

/** YAML aliases can stand for more data than memory holds, so the expanded tree is counted. */
export function checkParsedSize(source: Source, root: unknown): void {
  let count = 0;
  const visit = (value: unknown, depth: number): void => {
    if (++count > MOST_VALUES) throw source.error({ start: 0 }, tooManyValues);
    if (typeof value !== 'object' || value === null) return;
    if (depth > limits.depth) throw source.error({ start: 0 }, tooDeepData);
    for (const child of Object.values(value)) visit(child, depth + 1);
  };
  visit(root, 1);
}
