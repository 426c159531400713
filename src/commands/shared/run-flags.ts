import * as Flags from '@oclif/core/flags';
import type { InferredFlags } from '@oclif/core/interfaces';
import type { GenerateOptions } from '../../generate/options.js';
import { configFlag } from './config-flag.js';
import { eventPrinter } from './generate-view.js';
import { progressCounter } from './progress.js';

export const dryRunFlag = {
  'dry-run': Flags.boolean({ char: 'n', summary: 'Show the diffs and hooks, and change nothing.' }),
};

/** For every command that renders the config's targets. */
export const runFlags = {
  ...configFlag,
  'no-hooks': Flags.boolean({ summary: 'Only write files: run no hook or script, and set no wallpaper.' }),
  'no-heavy-hooks': Flags.boolean({ summary: 'Skip the hooks that are marked as heavy.' }),
  'no-wallpaper': Flags.boolean({ summary: 'Do not set the wallpaper.' }),
  'send-sequences': Flags.boolean({
    allowNo: true,
    summary: 'Recolour the open terminals. Default: as in the config.',
  }),
  verbose: Flags.boolean({ char: 'v', summary: 'Name the config, every file and every hook.', exclusive: ['quiet'] }),
  quiet: Flags.boolean({ char: 'q', summary: 'Print only warnings and errors.' }),
};

/** The options that those flags stand for, with the printing of each step. */
export function runOptions(
  flags: InferredFlags<typeof runFlags> & { 'dry-run'?: boolean },
): GenerateOptions & { config?: string } {
  const hooks = flags['no-heavy-hooks'] ? 'light' : 'all';
  return {
    config: flags.config,
    dryRun: flags['dry-run'],
    hooks: flags['no-hooks'] ? 'none' : hooks,
    wallpaper: flags['no-wallpaper'] ? false : undefined,
    sendSequences: flags['send-sequences'],
    isFromLaunch: true,
    onEvent: eventPrinter({ ...flags, hidesNotes: flags.quiet }),
    onTarget: flags.quiet ? undefined : progressCounter('Rendering'),
  };
}
