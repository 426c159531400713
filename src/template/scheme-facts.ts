import type { Globals } from './scope.js';
import { Table } from './values.js';

/** A fact, or what stands in for it where the source has none. */
export const fact = (globals: Globals, stated: string | undefined, fallback: string): string | undefined =>
  stated ?? (globals.statedOnly ? undefined : fallback);

export function schemeFacts(globals: Globals): Table {
  const { facts, mode } = globals.palette;
  const blanks = (['name', 'author', 'slug', 'description'] as const).map(
    (key) => [key, fact(globals, facts[key], '')] as const,
  );
  return Table.of([
    ...blanks,
    ['system', fact(globals, facts.system, 'base16')],
    ['variant', fact(globals, facts.variant, mode)],
    ['alpha', fact(globals, facts.alpha, '100')],
  ]);
}
