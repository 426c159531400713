import { defineLexer } from '../lexer.js';
import { withText } from '../text-run.js';

const OPENING = '<import ';
const PLACEHOLDER = /<[^\s<>]{2,200}>/;
const LONGEST_PATH = 4096;

/** Without its `>` on the same line, an import is plain text. Its path may hold placeholders. */
const IMPORT = new RegExp(
  `${OPENING}(?:${PLACEHOLDER.source}|(?!${OPENING}|${PLACEHOLDER.source})[^>\\n]){0,${LONGEST_PATH}}>`,
);

export const lexThemer = defineLexer(withText('<', { import: IMPORT, placeholder: PLACEHOLDER }));

export const lexPath = defineLexer(withText('<', { placeholder: PLACEHOLDER }));

export const pathIn = (written: string): string => written.slice(OPENING.length, -1);

const isAngle = (character: string | undefined): boolean => character === '<' || character === '>';

/**
 * The names that Themer notices, and then replaces everywhere. In each run of non-blanks it reads from the first `<`
 * to the last `>` that follows no other angle bracket, so `<bg>,<fg>` is one unknown name.
 */
export function noticedNames(text: string): Set<string> {
  const names = new Set<string>();
  for (const { 0: run, index } of text.matchAll(/<\S*/g)) {
    // A `>` after one blank still ends the name.
    if (run.length > 1 && text[index + run.length + 1] === '>') continue;
    let end = run.length - 1;
    while (end > 2 && (run[end] !== '>' || isAngle(run[end - 1]))) end--;
    if (end > 2) names.add(run.slice(1, end));
  }
  return names;
}
