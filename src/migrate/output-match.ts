// Scores how well a rendering matches the old output.
import type { Comparison } from './proof.js';

export const FULL_FIT = 2;

/** An editor may have changed the line ends of an output, or left blanks before them. */
const withoutSpacing = (text: string): string =>
  text
    .split(/\r\n?|\n/)
    .map((line) => line.trimEnd())
    .join('\n')
    .trim();

const differsOnlyBy = ({ texts }: Comparison, plain: (text: string) => string): boolean =>
  texts !== undefined && plain(texts.old) === plain(texts.new);

/** `FULL_FIT` for an identical output, 1 where only its spacing differs, else 0. */
export const fitOf = (outcome: Comparison): number =>
  outcome.proof === 'identical' ? FULL_FIT : Number(differsOnlyBy(outcome, withoutSpacing));

/** Another letter case for its colours may make it fit. */
export const fitsInAnyCase = (outcome: Comparison): boolean =>
  differsOnlyBy(outcome, (text) => withoutSpacing(text).toLowerCase());
