// Variables from the command line. Every other layer of variables replaces a table whole; `--set` changes one key.
import { readVariables } from '../template/variables.js';
import { isRecord, own } from '../util/lookup.js';

type Variables = Record<string, unknown>;

/** `font.size` is the key `size` of the table `font`, as in a tag. */
const DOTTED = /^\w+(?:\.\w+){1,20}$/;

/** The string "false" would count as true. Numbers stay strings, so that `1.0` still prints as it was given. */
const valueOf = (text: string): string | boolean => (text === 'true' || text === 'false' ? text === 'true' : text);

function withValue(table: unknown, [key, ...rest]: string[], value: unknown): Variables {
  const entries = isRecord(table) ? table : {};
  return { ...entries, [key!]: rest.length > 0 ? withValue(own(entries, key!), rest, value) : value };
}

export function withAssignments(variables: Variables, assignments: Record<string, string>): Variables {
  let result = variables;
  for (const [name, value] of Object.entries(assignments)) {
    const isPath = DOTTED.test(name) && !Object.hasOwn(result, name);
    result = withValue(result, isPath ? name.split('.') : [name], valueOf(value));
  }
  return result;
}

/** `--vars`. A later file overrides an earlier one. */
export async function variablesFromFiles(paths: readonly string[] = []): Promise<Variables> {
  const files = await Promise.all(paths.map(readVariables));
  return Object.fromEntries(files.flatMap((variables) => Object.entries(variables)));
}
