// oclif takes any word with a leading dash for a flag, even as the value of one, and its time grows with the square
// of the number of arguments. So the words are sorted into flags and arguments here first.
import { existsSync } from 'node:fs';
import type { FlagInput } from '@oclif/core/interfaces';

export type Flag = FlagInput[string];

/** One flag on a command line. */
export interface GivenFlag {
  /** As typed, without a value: `--output`, `-o` or `--no-hooks`. */
  spelling: string;
  /** Absent if the command has no such flag. */
  name?: string;
  value?: string;
}

export interface SortedWords {
  given: GivenFlag[];
  argv: string[];
}

const LONG_FLAG = /^--(?:$|[a-z][\w-]*(?:=|$))/;

function spellingsOf(name: string, flag: Flag): string[] {
  const names = [name, ...(flag.aliases ?? [])];
  const negated = flag.type === 'boolean' && flag.allowNo ? names.map((one) => `--no-${one}`) : [];
  const chars = [flag.char ?? [], flag.charAliases ?? []].flat();
  return [...names.map((one) => `--${one}`), ...negated, ...chars.map((char) => `-${char}`)];
}

const namesBySpelling = (flags: FlagInput): Map<string, string> =>
  new Map(Object.entries(flags).flatMap(([name, flag]) => spellingsOf(name, flag).map((one) => [one, name] as const)));

/** `-old.css` is the file of that name if there is one, and not `-o ld.css`. */
const isArgument = (word: string): boolean =>
  !word.startsWith('-') || /^-[\d.]*$/.test(word) || (/^-[^-]./.test(word) && existsSync(word));

/** The flags in one word: `--name`, `--name=value`, or short ones in a row, of which the last may have a value. */
function flagsIn(word: string, flags: FlagInput, names: Map<string, string>): GivenFlag[] {
  if (word.startsWith('--')) {
    const [, spelling = word, value] = /^(--[^=]+)=(.*)$/s.exec(word) ?? [];
    return [{ spelling, name: names.get(spelling), value }];
  }
  const given: GivenFlag[] = [];
  for (let at = 1; at < word.length; at++) {
    const spelling = `-${word[at]}`;
    const name = names.get(spelling);
    if (name === undefined) return [{ spelling: word }];
    const rest = word.slice(at + 1);
    if (flags[name]!.type === 'option')
      return [...given, { spelling, name, value: rest ? rest.replace(/^=/, '') : undefined }];
    given.push({ spelling, name });
  }
  return given;
}

const lacksValue = (flags: FlagInput, { name, value }: GivenFlag): boolean =>
  name !== undefined && flags[name]!.type === 'option' && value === undefined;

/** Separates the flags, with their values, from the arguments. */
export function sortWords(words: readonly string[], flags: FlagInput): SortedWords {
  const names = namesBySpelling(flags);
  const isFlag = (word: string): boolean => LONG_FLAG.test(word) || names.has(word);
  const [given, argv]: [GivenFlag[], string[]] = [[], []];
  for (let at = 0; at < words.length; at++) {
    const word = words[at]!;
    if (word === '--') return { given, argv: argv.concat(words.slice(at + 1)) };
    if (isArgument(word)) {
      argv.push(word);
      continue;
    }
    given.push(...flagsIn(word, flags, names));
    const last = given.at(-1)!;
    if (lacksValue(flags, last) && !isFlag(words[at + 1] ?? '--')) last.value = words[++at];
  }
  return { given, argv };
}

/** Whether this word needs a value after it. */
export const takesValue = (flags: FlagInput, word: string): boolean =>
  flagsIn(word, flags, namesBySpelling(flags)).some((flag) => lacksValue(flags, flag));
