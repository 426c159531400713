import type { ArgInput, FlagInput, InferredArgs, InferredFlags } from '@oclif/core/interfaces';

export interface Invocation<F, A> {
  flags: InferredFlags<F>;
  args: InferredArgs<A>;
  /** Every positional argument, for a command that takes any number of them. */
  argv: string[];
}

/** A command reads flags, calls the library and prints. It returns its exit code, or nothing for 0. */
export interface Command<F extends FlagInput = FlagInput, A extends ArgInput = ArgInput> {
  description?: string;
  /** Whole command lines, starting with `hueport`. */
  examples: string[];
  flags: F;
  args: A;
  /** The last argument may be repeated. */
  variadic?: boolean;
  /** The words after the command's name belong to another program, and reach `run` unread, as `argv`. */
  raw?: boolean;
  run(invocation: Invocation<F, A>): Promise<number | void>;
}

export const defineCommand = <F extends FlagInput, A extends ArgInput>(command: Command<F, A>): Command<F, A> =>
  command;

/** For a flag that may be given several times, with one value each time. */
export const repeatable = { multiple: true, multipleNonGreedy: true } as const;

/** The exit code after Ctrl-C. */
export const INTERRUPTED = 130;
