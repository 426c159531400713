import type { Source } from '../io/source.js';
import { dialectNames, dialects, type DialectName } from './dialects/index.js';
import type { Detection } from './types.js';

const RIVAL_MARGIN = 10;

export interface Detected extends Detection {
  dialect: DialectName;
}

/** The best dialect for a file, and those that fit nearly as well. On equal scores the table's order decides. */
export function detect(source: Source): { best: Detected; rivals: Detected[] } {
  const ranked = dialectNames
    .flatMap((dialect): Detected[] => {
      const detection = dialects[dialect].detect(source);
      return detection ? [{ dialect, ...detection }] : [];
    })
    .sort((a, b) => b.score - a.score);
  const [best = { dialect: 'spex', score: 0, evidence: ['it has no tokens of another tool'] }, ...rest] = ranked;
  return { best, rivals: rest.filter(({ score }) => best.score - score <= RIVAL_MARGIN) };
}
