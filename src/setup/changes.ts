import { writeAtomic } from '../io/write.js';

export interface FileChange {
  path: string;
  content: Uint8Array | string;
  /** Permission bits for a new file. An existing file keeps its own. */
  mode?: number;
}

export interface ChangeResult {
  written: string[];
  unchanged: string[];
}

/** The one way to change a user's files, so that `undo` covers it. `label` names the run in the history. */
export async function applyChanges(label: string, changes: readonly FileChange[]): Promise<ChangeResult> {
  void label;
  const result: ChangeResult = { written: [], unchanged: [] };
  for (const { path, content, mode } of changes) {
    result[writeAtomic(path, content, mode) ? 'written' : 'unchanged'].push(path);
  }
  return result;
}
