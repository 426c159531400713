import { HueportError } from '../../diagnostics/diagnostic.js';
import { withLock } from '../lock.js';
import { realTarget } from '../write.js';
import { commit } from './commit.js';
import { originalsOf, WrittenFiles, type Original } from './originals.js';
import { changedFiles, prepare } from './prepare.js';
import type { UndoOptions, UndoResult } from './undo.js';

export interface OriginalOptions extends Pick<UndoOptions, 'dryRun' | 'onWait'> {
  /** Which of the kept versions, from 1. Default: the first, which was there before hueport. */
  version?: number;
}

export interface RestoredOriginal extends Pick<UndoResult, 'files' | 'diagnostics'> {
  original: Original;
  /** How many versions of the file are kept. */
  versions: number;
}

function findOriginals(path: string): Original[] {
  // This also imports the originals from a history that the first release wrote.
  const written = new WrittenFiles();
  written.save();
  const target = realTarget(path);
  const found = originalsOf(target);
  if (found.length > 0) return found;
  throw new HueportError({
    code: 'no-original',
    file: path,
    message: 'There is no original of this file: hueport has only ever overwritten its own output there.',
    hint: written.has(target) ? 'If hueport created the file, there was none before it.' : 'Check the path.',
  });
}

/** Every version of a file that hueport overwrote and had not written, oldest first. */
export const listOriginals = (path: string, options: OriginalOptions = {}): Promise<Original[]> =>
  withLock(async () => findOriginals(path), options);

/** Brings back what a file held before hueport first overwrote it. That can be undone by its number. */
export function restoreOriginal(path: string, options: OriginalOptions = {}): Promise<RestoredOriginal> {
  const { version = 1, dryRun } = options;
  return withLock(async () => {
    const originals = findOriginals(path);
    const original = originals[version - 1];
    if (!original) {
      const message = `There is no version ${version} of this file.`;
      throw new HueportError({ code: 'no-original', file: path, message, hint: 'See its versions with --list.' });
    }
    const preparation = prepare([
      { path, content: original.content, mode: original.mode, exactMode: true, isEdit: true },
    ]);
    const diagnostics = dryRun ? [] : await commit(`undo --original ${path}`, preparation);
    return { original, versions: originals.length, files: changedFiles(preparation), diagnostics };
  }, options);
}
