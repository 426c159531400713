import { statSync } from 'node:fs';
import { basename, join, resolve, sep } from 'node:path';
import { HueportError, UsageError } from './diagnostic.js';
import { STDIO } from './read.js';
import { filesBelow, isFile, isFolder } from './walk.js';

export interface Input {
  path: string;
  /** Its place under an output folder. */
  relative: string;
  /** The folder that was named, when the file was found in one. */
  folder?: string;
}

/** Editors' and file managers' leavings, and the backup of a file beside it. */
const isLitter = (path: string): boolean =>
  basename(path) === '.DS_Store' ||
  path.endsWith('.swp') ||
  (path.endsWith('.bak') &&
    [path.slice(0, -4), path.replace(/\.\d+\.bak$/, '')].some((original) => original !== path && isFile(original)));

/** A folder stands for every file below it, apart from those in `output`. */
export function listInputs(paths: readonly string[], output?: string): Input[] {
  return [...new Set(paths)].flatMap((path): Input[] => {
    if (path === STDIO || !isFolder(path)) return [{ path, relative: basename(path) }];
    const inner =
      output !== undefined && resolve(output).startsWith(resolve(path) + sep) ? resolve(output) + sep : undefined;
    return filesBelow(path)
      .map((relative) => ({ path: join(path, relative), relative, folder: path }))
      .filter((input) => !isLitter(input.path) && !(inner && resolve(input.path).startsWith(inner)));
  });
}

function identity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Gives each input its output path. The returned function refuses a path that is an input, or is already taken. */
export function outputPaths(inputs: readonly Input[], output: string, overwriteHint: string): (input: Input) => string {
  const several = inputs.length > 1 || inputs.some((input) => input.folder !== undefined);
  if (several && isFile(output)) {
    throw new UsageError(`Several files cannot be written to the one file "${output}".`, 'Give --output a folder.');
  }
  const mirrors = several || isFolder(output) || output.endsWith('/') || output.endsWith(sep);
  if (mirrors && inputs.some((input) => input.path === STDIO)) {
    throw new UsageError('Standard input has no name to take into a folder.', 'Give --output a file.');
  }
  const identities = new Set(inputs.map((input) => identity(input.path)));
  const taken = new Map<string, string>();
  return (input) => {
    const path = mirrors ? join(output, input.relative) : output;
    const [existing, rival] = [identity(path), taken.get(path)];
    if (existing !== undefined && identities.has(existing)) {
      throw new HueportError({
        code: 'output-is-input',
        file: input.path,
        message: `The output "${path}" is also an input.`,
        hint: overwriteHint,
      });
    }
    if (rival !== undefined) {
      const message = `"${rival}" is also written to "${path}".`;
      throw new HueportError({
        code: 'output-taken',
        file: input.path,
        message,
        hint: 'Give the two different output folders.',
      });
    }
    taken.set(path, input.path);
    return path;
  };
}
