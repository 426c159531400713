import { distance } from 'fastest-levenshtein';

/** Two neighbours typed the wrong way round are one slip, though two edits. */
function isSwapOf(a: string, b: string): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  while (at < a.length && a[at] === b[at]) at++;
  return at < a.length && a[at] === b[at + 1] && a[at + 1] === b[at] && a.slice(at + 2) === b.slice(at + 2);
}

/** The known name that `name` is most likely a slip for, if any is near enough. */
export function closest(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let least = Math.min(3, Math.max(1, Math.floor(wanted.length / 3))) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - wanted.length) >= least) continue;
    const steps = isSwapOf(wanted, candidate.toLowerCase()) ? 1 : distance(wanted, candidate.toLowerCase());
    if (steps < least) [best, least] = [candidate, steps];
  }
  return best;
}

export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const guess = closest(name, known);
  return guess === undefined ? undefined : `Did you mean "${guess}"?`;
}

export const chooseFrom = (known: Iterable<string>): string => `Choose from: ${[...known].join(', ')}.`;

/** The hint for an unknown name: the nearest known one, or else all of them. */
export const suggestOrList = (name: string, known: readonly string[]): string =>
  didYouMean(name, known) ?? chooseFrom(known);
