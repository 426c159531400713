import type { Diagnostic } from '../diagnostics/diagnostic.js';
import { commit } from './history/commit.js';
import { prepare } from './history/prepare.js';
import { withLock } from './lock.js';
import type { Edit, LockOptions } from './types.js';
import { realTarget } from './write.js';

export type { Edit };

export interface FileChange extends Edit {
  content: Uint8Array | string;
}

/** Removes a file. Of a symbolic link it removes the link, and never the file that it points to. */
export const removal = (path: string): Edit => ({ path, link: null });

export interface ChangeOptions extends LockOptions {
  /** Files that another tool generated. When hueport first overwrites one, it keeps a copy but gives no note. */
  generated?: readonly string[];
}

export interface ChangeResult {
  written: string[];
  unchanged: string[];
  /** Warnings and notes. Errors are thrown. */
  diagnostics: Diagnostic[];
}

/**
 * The one way to change a user's files, so that `undo` covers it. All of them are written, or none.
 * `label` names the run in the history, and starts with the command.
 */
export function applyChanges(
  label: string,
  changes: readonly Edit[],
  options: ChangeOptions = {},
): Promise<ChangeResult> {
  return withLock(async () => {
    const preparation = prepare(changes);
    const diagnostics = [
      ...preparation.warnings,
      ...(await commit(label, preparation, options.generated?.map(realTarget))),
    ];
    const result: ChangeResult = { written: [], unchanged: [], diagnostics };
    for (const { path, isChanged, internal } of preparation.steps) {
      if (!internal) result[isChanged ? 'written' : 'unchanged'].push(path);
    }
    return result;
  }, options);
}
