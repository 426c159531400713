// oclif takes any word with a leading dash for a flag, even as the value of one, and its time grows with the square
// of the number of arguments. So the words are sorted here first.
import { existsSync } from 'node:fs';
import type { FlagInput } from '@oclif/core/interfaces';

/** Hides a value's leading dash from oclif. No word of a command line can hold it. */
const SHIELD = '\0';

const LONG_FLAG = /^--(?:$|[a-z][\w-]*(?:=|$))/;

export const unshielded = (value: string): string => value.replace(SHIELD, '');

/** The flag that this word spells exactly, as `--name` or `-n`. */
const flagSpelled = (flags: FlagInput, word: string): FlagInput[string] | undefined =>
  Object.entries(flags).find(([name, { char }]) => word === `--${name}` || (char && word === `-${char}`))?.[1];

/** `-old.css` is the file of that name if there is one, and not `-o ld.css`. */
const isArgument = (word: string): boolean =>
  !word.startsWith('-') || /^-[\d.]*$/.test(word) || (/^-[^-]./.test(word) && existsSync(word));

/** Parts the flags, with their values, from the arguments. */
export function sortWords(words: readonly string[], flags: FlagInput): { flagWords: string[]; argv: string[] } {
  const [flagWords, argv]: [string[], string[]] = [[], []];
  const isFlag = (word: string): boolean => LONG_FLAG.test(word) || flagSpelled(flags, word) !== undefined;
  for (let at = 0; at < words.length; at++) {
    const word = words[at]!;
    if (word === '--') return { flagWords, argv: argv.concat(words.slice(at + 1)) };
    if (isArgument(word)) {
      argv.push(word);
      continue;
    }
    const [, name = word, attached] = /^(--[^=]+)=(.*)$/s.exec(word) ?? [];
    if (!takesValue(flags, name)) {
      flagWords.push(word);
      continue;
    }
    const value = attached ?? (isFlag(words[at + 1] ?? '--') ? undefined : words[++at]);
    // oclif then says that the value is missing.
    if (value === undefined) return { flagWords: [...flagWords, name], argv: [] };
    flagWords.push(name, value.startsWith('-') ? SHIELD + value : value);
  }
  return { flagWords, argv };
}

/** Whether this word needs a value after it. Of short flags in a row, as in `-vo`, only the last one can. */
export function takesValue(flags: FlagInput, word: string): boolean {
  const spellings = word.startsWith('--') ? [word] : Array.from(word.slice(1), (char) => `-${char}`);
  const first = spellings.findIndex((spelling) => flagSpelled(flags, spelling)?.type !== 'boolean');
  return first >= 0 && first === spellings.length - 1 && flagSpelled(flags, spellings[first]!) !== undefined;
}
