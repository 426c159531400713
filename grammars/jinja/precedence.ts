// The parser reads operators as a flat run, and they are grouped here. With a rule for each level, brackets a hundred
// deep would overflow the stack.
import type { Engine, Operator, Term } from './tree.js';

/** An operand, with what stands before it. The first of a run has no operator. */
export interface Link {
  operator?: Operator;
  negations: number;
  term: Term;
}

/** Operators that bind alike, or the place of a `not` before an operand. */
type Level = readonly Operator[] | 'negation';

const LOGIC: Level[] = [['or'], ['and'], 'negation', ['==', '!=', '<', '<=', '>', '>=', 'in', 'not in']];
const SUM: Level = ['+', '-'];
const PRODUCT: Level = ['*', '/', '%', '//'];

/** What binds more loosely than a filter, the loosest first. */
export const aroundFilters: Record<Engine, Level[]> = {
  minijinja: [...LOGIC, SUM, ['~'], PRODUCT, ['**']],
  tera: [...LOGIC, SUM, PRODUCT, ['**']],
};

/** In Tera a filter takes all the arithmetic to its left. */
export const beforeTeraFilters: Level[] = [['~'], SUM, PRODUCT];

/** Every operator groups from the left. */
export function grouped(links: readonly Link[], [level, ...tighter]: readonly Level[]): Term {
  const [first] = links as [Link];
  if (!level || (links.length === 1 && first.negations === 0)) return first.term;
  if (level === 'negation') {
    let of = grouped(links, tighter);
    for (let count = 0; count < first.negations; count++) of = { kind: 'unary', operator: 'not', of };
    return of;
  }
  const runs: Link[][] = [];
  for (const link of links) {
    if (link === first || level.includes(link.operator!)) runs.push([link]);
    else runs.at(-1)!.push(link);
  }
  return runs
    .map((run) => grouped(run, tighter))
    .reduce((left, right, index) => ({ kind: 'binary', operator: runs[index]![0]!.operator!, left, right }));
}
