// Waits for changes to files. It watches their folders, because editors save by renaming a new file over the old one.
import { watch, type FSWatcher } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt, HueportError } from '../diagnostics/diagnostic.js';
import { isEditorFile } from './editor-files.js';
import { errorCode } from './file-error.js';
import { filesBelow, isFolder, namesIn, pathsIn, statOf } from './walk.js';
import { realTarget } from './write.js';

/** Saving a file may take several steps. */
const SETTLE_MS = 80;

function stateOf(path: string): string {
  const stats = statOf(path);
  return stats ? `${stats.ino} ${stats.size} ${stats.mtimeMs} ${stats.mode}` : 'absent';
}

const filesIn = (folder: string): string[] =>
  (attempt(() => filesBelow(folder)) ?? []).filter((name) => !isEditorFile(name)).map((name) => join(folder, name));

/** A text that changes whenever a file does, or any file below a folder. */
export const snapshotOf = (path: string): string =>
  isFolder(path)
    ? filesIn(path)
        .map((file) => `${file} ${stateOf(file)}`)
        .join('\n')
    : stateOf(path);

const nearestFolder = (path: string): string =>
  isFolder(path) || dirname(path) === path ? path : nearestFolder(dirname(path));

/** Both sides of a link count, and so do the folders inside a folder. */
function foldersFor(path: string): string[] {
  const files = isFolder(path) ? [path, ...filesIn(path)] : [path];
  const inner = isFolder(path) ? [path, ...pathsIn(path).filter(isFolder)] : [];
  const sides = files.flatMap((file) => [file, attempt(() => realTarget(file)) ?? file]);
  return [...inner, ...sides.map((file) => nearestFolder(dirname(file)))];
}

export class FileWatcher {
  private readonly watchers = new Map<string, FSWatcher>();
  private hasEvent = false;
  private resume?: () => void;

  /** Ends the current wait, or the next one. */
  wake(): void {
    this.hasEvent = true;
    this.resume?.();
  }

  private open(folder: string): void {
    try {
      const watcher = watch(folder, () => this.wake()).on('error', () => this.wake());
      this.watchers.set(folder, watcher);
    } catch (error) {
      if (errorCode(error) !== 'ENOSPC' && errorCode(error) !== 'EMFILE') return;
      throw new HueportError({
        code: 'cannot-watch',
        file: folder,
        message: 'The system allows no more folders to be watched.',
        hint: 'Raise fs.inotify.max_user_watches or fs.inotify.max_user_instances with sysctl.',
      });
    }
  }

  /** Watches these paths, which need not exist, in place of the earlier ones. */
  watch(paths: readonly string[]): void {
    this.close();
    for (const folder of new Set(paths.flatMap(foldersFor))) this.open(folder);
  }

  /** The names in the watched folders. */
  names(): string {
    return [...this.watchers.keys()]
      .flatMap(namesIn)
      .filter((name) => !isEditorFile(name))
      .join('/');
  }

  /** Waits until something happens near the paths. Folders may come and go with that, so they are watched afresh. */
  async next(paths: readonly string[]): Promise<void> {
    if (!this.hasEvent) await new Promise<void>((done) => (this.resume = done));
    await new Promise((done) => setTimeout(done, SETTLE_MS));
    this.hasEvent = false;
    this.watch(paths);
  }

  close(): void {
    for (const watcher of this.watchers.values()) watcher.close();
    this.watchers.clear();
  }
}
