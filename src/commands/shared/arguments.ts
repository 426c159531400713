import { parse } from '@oclif/core/parser';
import type { ArgInput, FlagInput } from '@oclif/core/interfaces';
import { HueportError, UsageError } from '../../io/diagnostic.js';
import { didYouMean } from '../../io/suggest.js';
import type { Command, Invocation } from './command.js';

/** Runs oclif's parser, and turns its complaints into usage errors. */
export async function parseArguments(
  id: string,
  command: Command,
  words: string[],
): Promise<Invocation<FlagInput, ArgInput>> {
  // Left alone, oclif fills a missing argument from standard input, and waits for it.
  const args = Object.fromEntries(
    Object.entries(command.args).map(([name, arg]) => [name, { ...arg, ignoreStdin: true }]),
  );
  try {
    const parsed = await parse(words, { flags: command.flags, args, strict: !command.variadic });
    return { flags: parsed.flags, args: parsed.args, argv: parsed.argv as string[] };
  } catch (error) {
    if (error instanceof HueportError) throw error;
    const message = (error as Error).message
      .replace(/\s*(?:See more help with --help|Note: --)[^]*$/, '')
      .replace(/\s*\n\s*/g, ' ');
    const unknown = /^Nonexistent flags?: (--[\w-]+)/.exec(message)?.[1];
    const guess =
      unknown &&
      didYouMean(
        unknown,
        Object.keys(command.flags).map((name) => `--${name}`),
      );
    throw new UsageError(message, guess ?? `See "hueport ${id} --help".`);
  }
}
