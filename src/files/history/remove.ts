import { rmdirSync, unlinkSync } from 'node:fs';
import { errorCode } from '../file-error.js';

/** A file that is gone already is not an error. `rmSync` would first load Node's code for whole trees. */
export function removeFile(path: string): void {
  try {
    unlinkSync(path);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT') throw error;
  }
}

/** Takes folders with parents first. One that has gained other files stays. */
export function removeEmptyFolders(folders: readonly string[]): void {
  for (const folder of folders.toReversed()) {
    try {
      rmdirSync(folder);
    } catch {
      continue;
    }
  }
}
