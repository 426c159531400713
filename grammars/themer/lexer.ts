import { defineLexer } from '../lexer.js';

const OPENING = '<import ';
const PLACEHOLDER = /<[^\s<>]{2,200}>/;
const LONGEST_PATH = 4096;

/** Without its `>` on the same line, an import is plain text. Its path may hold placeholders. */
const IMPORT = new RegExp(
  `${OPENING}(?:${PLACEHOLDER.source}|(?!${OPENING}|${PLACEHOLDER.source})[^>\\n]){0,${LONGEST_PATH}}>`,
);

/** Runs on past the angle brackets that open nothing, so that a flood of them makes few tokens. */
const TEXT = new RegExp(`[^](?:[^<]+|(?!${OPENING}|${PLACEHOLDER.source})<){0,1000}`);

export const lexThemer = defineLexer({ import: IMPORT, placeholder: PLACEHOLDER, text: TEXT });

export const lexPath = defineLexer({ placeholder: PLACEHOLDER, text: TEXT });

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
