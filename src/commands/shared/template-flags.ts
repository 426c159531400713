import * as Flags from '@oclif/core/flags';
import { isRecord } from '../../io/data.js';
import { readVariables } from '../../template/variables.js';
import { readPairs } from './pairs.js';

export const templateFlags = {
  'hex-case': Flags.option({
    options: ['upper', 'lower', 'keep'] as const,
    summary: 'Letter case of hex colours (default upper); keep follows the source.',
  })(),
  set: Flags.string({
    multiple: true,
    multipleNonGreedy: true,
    helpValue: 'NAME=VALUE',
    summary: 'Give a variable, or with a dotted NAME one key of a table.',
  }),
  vars: Flags.string({
    multiple: true,
    multipleNonGreedy: true,
    helpValue: 'FILE',
    summary: 'Read variables from JSON, YAML or TOML.',
  }),
  strict: Flags.boolean({ summary: 'Fail on a tag that does not resolve.' }),
};

type Variables = Record<string, unknown>;

function withValue(table: unknown, [key, ...rest]: string[], value: string): Variables {
  const entries = isRecord(table) ? table : {};
  const below = Object.hasOwn(entries, key!) ? entries[key!] : undefined;
  return { ...entries, [key!]: rest.length > 0 ? withValue(below, rest, value) : value };
}

/** `font.size` is the key `size` of the table `font`, as in a tag. */
const keysOf = (name: string): string[] => (/^\w+(?:\.\w+){1,20}$/.test(name) ? name.split('.') : [name]);

/** Later files come before earlier ones, and `--set` before them all. */
export async function variablesFromFlags(flags: { set?: string[]; vars?: string[] }): Promise<Variables> {
  const given = readPairs('--set', flags.set);
  const files = await Promise.all((flags.vars ?? []).map(readVariables));
  return Object.entries(given).reduce(
    (variables, [name, value]) => withValue(variables, keysOf(name), value),
    Object.fromEntries(files.flatMap((variables) => Object.entries(variables))),
  );
}
