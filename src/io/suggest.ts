import { distance } from 'fastest-levenshtein';

/** The known name that `name` is most likely a slip for, if any is near enough. */
export function closest(name: string, known: Iterable<string>): string | undefined {
  const wanted = name.toLowerCase();
  let best: string | undefined;
  let least = Math.min(3, Math.max(1, Math.floor(wanted.length / 3))) + 1;
  for (const candidate of known) {
    if (Math.abs(candidate.length - wanted.length) >= least) continue;
    const steps = distance(wanted, candidate.toLowerCase());
    if (steps < least) [best, least] = [candidate, steps];
  }
  return best;
}

export function didYouMean(name: string, known: Iterable<string>): string | undefined {
  const guess = closest(name, known);
  return guess === undefined ? undefined : `Did you mean "${guess}"?`;
}
