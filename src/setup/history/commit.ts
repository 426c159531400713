import * as fs from 'node:fs';
import { HueportError } from '../../io/diagnostic.js';
import { fileError } from '../../io/file-error.js';
import { replaceFile } from '../../io/write.js';
import { notify } from '../notices.js';
import type { Preparation, Step } from './prepare.js';
import { digestOf, forgetRun, historyFolder, pruneRuns, recordRun, type RunFile } from './store.js';

function put({ target, stats, mode }: Step, content: Uint8Array | undefined): void {
  if (content) replaceFile(target, content, stats ?? { mode });
  else fs.rmSync(target, { force: true });
}

/** Deepest first. One that has gained other files stays. */
export function removeEmptyFolders(folders: readonly string[]): void {
  for (const folder of folders.toReversed()) {
    try {
      fs.rmdirSync(folder);
    } catch {
      continue;
    }
  }
}

/** Without a history, new files may still be made: nothing is lost by that. */
function record(label: string, steps: Step[], folders: string[]): RunFile | undefined {
  const files = steps.map(({ target, before, stats, content, internal }) => ({
    path: target,
    before,
    mode: stats?.mode,
    after: content && digestOf(content),
    internal,
  }));
  try {
    return recordRun(label, files, folders);
  } catch (error) {
    const reason = fileError('write', historyFolder(), error).message.replace(/^.*?: /, '');
    const fault = {
      code: 'no-history',
      file: historyFolder(),
      hint: 'Point XDG_STATE_HOME at a folder that can be written.',
    };
    if (steps.some(({ before, internal }) => before && !internal))
      throw new HueportError({
        ...fault,
        message: `No file is replaced, because no copy can be kept for undo: ${reason}`,
      });
    notify({
      ...fault,
      severity: 'warning',
      message: `Undo cannot cover this run, because no history can be kept: ${reason}`,
    });
    return undefined;
  }
}

function rollBack(done: Step[], folders: string[], run: RunFile | undefined): void {
  try {
    for (const step of done) put(step, step.before);
    removeEmptyFolders(folders);
    if (run) forgetRun(run);
  } catch {
    const message = 'Some files were written and could not be put back.';
    notify({ code: 'partial-run', severity: 'warning', message, hint: 'Mend the fault, then run "hueport undo".' });
  }
}

/** Records the old state, then writes every step or none. The caller holds the lock. */
export function commit(label: string, { steps, folders }: Preparation): void {
  const changed = steps.filter(({ isChanged, isSpecial }) => isChanged && !isSpecial);
  const run = changed.length > 0 ? record(label, changed, folders) : undefined;
  const done: Step[] = [];
  let path = '';
  try {
    for (path of folders) fs.mkdirSync(path, { recursive: true });
    for (const step of changed) {
      path = step.path;
      put(step, step.content);
      done.push(step);
    }
    for (const step of steps) {
      path = step.path;
      if (step.isSpecial && step.content) fs.writeFileSync(step.target, step.content);
    }
  } catch (error) {
    rollBack(done, folders, run);
    throw fileError('write', path, error);
  }
  if (run) pruneRuns(run.command);
  for (const { path: file, stats } of changed) {
    if (!stats || stats.nlink < 2) continue;
    const message = 'This file had other hard links, and they keep the old content.';
    notify({
      code: 'hard-link',
      severity: 'warning',
      file,
      message,
      hint: 'Use a symbolic link: writes go through it.',
    });
  }
}
