import { existsSync, lstatSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { HueportError, UsageError } from '../diagnostics/diagnostic.js';
import { routeBelow } from './folders.js';
import { STDIO } from './read.js';
import { filesBelow, isFile, isFolder } from './walk.js';
import { checkWritable } from './writable.js';

export interface Input {
  path: string;
  /** Its place under an output folder. */
  relative: string;
  /** The folder that was named, when the file was found in one. */
  folder?: string;
  /** It is a link out of that folder, which was not followed. */
  leadsOutside?: boolean;
}

/** Files that editors and file managers leave behind, and the `.bak` of another file. */
const isLitter = (path: string): boolean =>
  basename(path) === '.DS_Store' ||
  path.endsWith('.swp') ||
  (path.endsWith('.bak') &&
    [path.slice(0, -4), path.replace(/\.\d+\.bak$/, '')].some((original) => original !== path && isFile(original)));

/** Drops a link within the folder, whose target is listed under its own name, and a link to nothing. */
function withoutLink(input: Input, realFolder: string): Input | [] {
  if (!lstatSync(input.path, { throwIfNoEntry: false })?.isSymbolicLink()) return input;
  const isOutside = existsSync(input.path) && routeBelow(realFolder, realpathSync(input.path)) === undefined;
  return isOutside ? { ...input, leadsOutside: true } : [];
}

/** A folder stands for every file below it, apart from those in `output`. */
export function listInputs(paths: readonly string[], output?: string, { followLinks = true } = {}): Input[] {
  return [...new Set(paths)].flatMap((path): Input[] => {
    if (path === STDIO || !isFolder(path)) return [{ path, relative: basename(path) }];
    const inner =
      output !== undefined && resolve(output).startsWith(resolve(path) + sep) ? resolve(output) + sep : undefined;
    const found = filesBelow(path, { followLinks })
      .map((relative) => ({ path: join(path, relative), relative, folder: path }))
      .filter((input) => !isLitter(input.path) && !(inner && resolve(input.path).startsWith(inner)));
    if (followLinks) return found;
    const realFolder = realpathSync(path);
    return found.flatMap((input) => withoutLink(input, realFolder));
  });
}

export const noFiles = (folder: string | undefined): HueportError =>
  new HueportError({ code: 'no-files', file: folder, message: 'This folder holds no files.' });

function identity(path: string): string | undefined {
  try {
    const stats = statSync(path, { bigint: true, throwIfNoEntry: false });
    return stats?.isFile() ? `${stats.dev}:${stats.ino}` : undefined;
  } catch {
    return undefined;
  }
}

/** Gives each input its output path. The returned function refuses one that is an input, taken or not writable. */
export function outputPaths(inputs: readonly Input[], output: string, overwriteHint: string): (input: Input) => string {
  const several = inputs.length > 1 || inputs.some((input) => input.folder !== undefined);
  if (several && isFile(output)) {
    throw new UsageError(`Several files cannot be written to the one file "${output}".`, 'Give --output a folder.');
  }
  const mirrors = several || isFolder(output) || output.endsWith('/') || output.endsWith(sep);
  if (mirrors && inputs.some((input) => input.path === STDIO)) {
    throw new UsageError('Standard input has no name to take into a folder.', 'Give --output a file.');
  }
  let identities: Set<string | undefined> | undefined;
  const isInput = (path: string): boolean => {
    const existing = identity(path);
    return (
      existing !== undefined && (identities ??= new Set(inputs.map((input) => identity(input.path)))).has(existing)
    );
  };
  const taken = new Map<string, string>();
  // Nothing can be in the way in a folder that is yet to be made.
  const newFolders = new Set<string>();
  return (input) => {
    const path = mirrors ? join(output, input.relative) : output;
    const folder = dirname(path);
    const refusal = (code: string, message: string, hint: string): HueportError =>
      new HueportError({ code, file: input.path, message, hint });
    if (!newFolders.has(folder)) {
      if (isInput(path)) throw refusal('output-is-input', `The output "${path}" is also an input.`, overwriteHint);
      checkWritable(path);
      if (!existsSync(folder)) newFolders.add(folder);
    }
    const rival = taken.get(path);
    if (rival !== undefined)
      throw refusal(
        'output-taken',
        `"${rival}" is also written to "${path}".`,
        'Give the two different output folders.',
      );
    taken.set(path, input.path);
    return path;
  };
}
