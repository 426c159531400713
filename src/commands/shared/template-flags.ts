import * as Flags from '@oclif/core/flags';
import { readVariables } from '../../template/variables.js';
import { readPairs } from './pairs.js';

export const templateFlags = {
  'hex-case': Flags.option({
    options: ['upper', 'lower', 'keep'] as const,
    summary: 'Letter case of hex colours (default upper); keep follows the source.',
  })(),
  set: Flags.string({ multiple: true, multipleNonGreedy: true, helpValue: 'NAME=VALUE', summary: 'Give a variable.' }),
  vars: Flags.string({
    multiple: true,
    multipleNonGreedy: true,
    helpValue: 'FILE',
    summary: 'Read variables from JSON, YAML or TOML.',
  }),
  strict: Flags.boolean({ summary: 'Fail on a tag that does not resolve.' }),
};

/** Later files come before earlier ones, and `--set` before them all. */
export async function variablesFromFlags(flags: { set?: string[]; vars?: string[] }): Promise<Record<string, unknown>> {
  const given = readPairs('--set', flags.set);
  const files = await Promise.all((flags.vars ?? []).map(readVariables));
  return Object.fromEntries([...files, given].flatMap((variables) => Object.entries(variables)));
}
