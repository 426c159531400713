// Checks a command line against its command, and says in plain words what is wrong.
import { existsSync } from 'node:fs';
import { UsageError } from '../../diagnostics/diagnostic.js';
import { chooseFrom, didYouMean } from '../../diagnostics/suggest.js';
import type { Command } from './command.js';
import type { SortedWords } from './words.js';

export const seeHelp = (id: string): string => `See "hueport ${id} --help".`;

function unknownFlag(id: string, { flags }: Command, spelling: string, argv: readonly string[]): UsageError {
  if (existsSync(spelling))
    return new UsageError(`${spelling} was taken for a flag.`, `Write ./${spelling}, or put -- before it.`);
  const known = Object.keys(flags).map((name) => `--${name}`);
  let hint = didYouMean(spelling, known) ?? seeHelp(id);
  if ('theme' in flags && ['--dark', '--light', '--mode'].includes(spelling))
    hint = 'Write --theme dark or --theme light.';
  // pywal's way to name an image.
  if (id === 'generate' && spelling === '-i') hint = `The image needs no flag: write "hueport ${argv[0] ?? 'IMAGE'}".`;
  return new UsageError(`"${id}" has no flag ${spelling}.`, hint);
}

function checkChoice(subject: string, value: string, choices: readonly string[] | undefined): void {
  if (!choices || choices.includes(value)) return;
  const hint = `${didYouMean(value, choices) ?? ''} Choose from: ${choices.join(', ')}.`.trimStart();
  throw new UsageError(`${subject} cannot be "${value}".`, hint);
}

export function checkFlags(id: string, command: Command, { given, argv }: SortedWords): void {
  const seen = new Set<string>();
  for (const { spelling, name, value } of given) {
    if (name === undefined) throw unknownFlag(id, command, spelling, argv);
    const flag = command.flags[name]!;
    if (flag.type === 'boolean' && value !== undefined)
      throw new UsageError(`${spelling} takes no value.`, flag.summary ?? seeHelp(id));
    if (flag.type === 'option') {
      const hint = flag.options ? chooseFrom(flag.options) : (flag.summary ?? seeHelp(id));
      if (value === undefined) throw new UsageError(`--${name} needs a value.`, hint);
      if (seen.has(name) && !flag.multiple) throw new UsageError(`--${name} is given twice.`, 'Give it only once.');
      for (const one of flag.delimiter ? value.split(flag.delimiter) : [value])
        checkChoice(`--${name}`, flag.delimiter ? one.trim() : one, flag.options);
    }
    seen.add(name);
  }
  for (const [name, flag] of Object.entries(command.flags)) {
    if (!seen.has(name)) {
      if (flag.required) throw new UsageError(`"${id}" needs --${name}.`, flag.summary ?? seeHelp(id));
      continue;
    }
    const rival = flag.exclusive?.find((other) => seen.has(other));
    if (rival) throw new UsageError(`--${name} and --${rival} do not go together.`, 'Leave out one of them.');
    const needed = flag.dependsOn?.find((other) => !seen.has(other));
    if (needed) throw new UsageError(`--${name} works only with --${needed}.`, seeHelp(id));
  }
}

function extraArguments(id: string, { args }: Command, argv: readonly string[]): UsageError {
  const extra = argv.slice(Object.keys(args).length);
  let hint = 'source' in args ? 'Quote a path that has spaces.' : seeHelp(id);
  // Matugen's and wallust's ways to name a source.
  if (id === 'generate' && ['image', 'color', 'json', 'run', 'theme', 'cs'].includes(argv[0]!))
    hint = `The source needs no word before it: write "hueport ${argv.at(-1)}".`;
  return new UsageError(`"${id}" has no use for ${extra.join(', ')}.`, hint);
}

export function checkArguments(id: string, command: Command, argv: readonly string[]): void {
  const args = Object.entries(command.args);
  if (!command.variadic && argv.length > args.length) throw extraArguments(id, command, argv);
  for (const [index, [name, arg]] of args.entries()) {
    const value = argv[index];
    if (value !== undefined) checkChoice(name.toUpperCase(), value, arg.options);
    else if (arg.required) throw new UsageError(`"${id}" needs ${name.toUpperCase()}.`, arg.description ?? seeHelp(id));
  }
}
