import * as Flags from '@oclif/core/flags';
import { variablesFromFiles, withAssignments } from '../../generate/assignments.js';
import { repeatable } from './command.js';
import { readPairs } from './pairs.js';

export const templateFlags = {
  'hex-case': Flags.option({
    options: ['upper', 'lower', 'keep'] as const,
    summary: 'Letter case of hex colours; keep follows the source. Default: upper.',
  })(),
  set: Flags.string({
    ...repeatable,
    helpValue: 'NAME=VALUE',
    summary: 'Give a variable, or with a dotted NAME one key of a table.',
  }),
  vars: Flags.string({
    ...repeatable,
    helpValue: 'FILE',
    summary: 'Read variables from JSON, YAML or TOML.',
  }),
  strict: Flags.boolean({ summary: 'Fail on a tag that does not resolve.' }),
};

type Variables = Record<string, unknown>;

/** `--vars` overrides the variables in `base`, and `--set` overrides both. */
export async function variablesFromFlags(
  flags: { set?: string[]; vars?: string[] },
  base: Variables = {},
): Promise<Variables> {
  const assignments = readPairs('--set', flags.set);
  return withAssignments({ ...base, ...(await variablesFromFiles(flags.vars)) }, assignments);
}
