// What the grammars with expressions in their tags share.
import type { IToken } from 'chevrotain';

export const MAX_TAG_LENGTH = 16_384;

export const TOO_LONG = 'it is longer than the limit of 16,384 characters';

/** The inside of a tag as far as the limit, where no brace comes before that. */
export function overlongInside(text: string, from: number): string | undefined {
  const inside = text.slice(from, from + MAX_TAG_LENGTH);
  return inside.length === MAX_TAG_LENGTH && !/[{}]/.test(inside) ? inside : undefined;
}

export class TooDeep extends Error {
  constructor(readonly start: number) {
    super('too deep');
  }
}

/** The next place of a string or global pattern at or after a growing offset, without searching any stretch twice. */
export function finder(text: string, wanted: string | RegExp): (from: number) => number {
  let found = -1;
  const search = (from: number): number => {
    if (typeof wanted === 'string') return text.indexOf(wanted, from);
    wanted.lastIndex = from;
    return wanted.exec(text)?.index ?? -1;
  };
  return (from) => {
    if (found < from) found = search(from);
    return found < 0 ? (found = Infinity) : found;
  };
}

/** How deep brackets go, which is asked before a recursive parser sees them. */
export function nesting(tokens: Iterable<Pick<IToken, 'image'> | string>): number {
  let [depth, deepest] = [0, 0];
  for (const token of tokens) {
    const image = typeof token === 'string' ? token : token.image;
    if (image === '(' || image === '[' || image === '{') deepest = Math.max(deepest, ++depth);
    else if (image === ')' || image === ']' || image === '}') depth--;
  }
  return deepest;
}

const FREE_LEVELS = 4;

/** How many faults a tag that did not parse counts as. A failed parse takes as long again for each open bracket. */
export const faultWeight = (written: string): number => Math.max(1, 2 * (nesting(written) - FREE_LEVELS));

export const doesNotBelong = (character: string): string => `${JSON.stringify(character)} does not belong in a tag`;

export const unexpected = ({ image }: IToken): string =>
  image ? `${JSON.stringify(image)} was not expected there` : 'it ends too early';
