import * as fs from 'node:fs';
import { diagnosticsOf, HueportError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { fileError } from '../file-error.js';
import { withOrderlyInterrupt } from '../lock.js';
import { writeError } from '../writable.js';
import { wakeWatchers } from '../write.js';
import { clearMarkers, interruptedFiles } from './interrupted.js';
import { originalNote, WrittenFiles } from './originals.js';
import type { Preparation, Step } from './prepare.js';
import { put } from './put.js';
import { recordRun, type Recording } from './record.js';
import { removeEmptyFolders } from './remove.js';
import { contentId, forgetRun, historyFolder, pruneRuns, type RecordedFile, type RunFile } from './store.js';

const toRecord = ({ target, before, stats, content, isLink, internal, write }: Step): RecordedFile => ({
  path: target,
  before,
  mode: stats?.mode,
  after: contentId(content, isLink),
  internal,
  write,
});

/** Runs `action`, and gives its failure a message and a hint. */
function writing(path: string, action: () => void): void {
  try {
    action();
  } catch (error) {
    throw writeError(path, error);
  }
}

const hardLinkWarning = ({ path }: Step): Diagnostic => ({
  code: 'hard-link',
  severity: 'warning',
  file: path,
  message: 'This file had other hard links, and they keep the old content.',
  hint: 'Remove write = "replace", so that it is written in place.',
});

/** One set of writes: recorded first, then all made or all taken back. */
class Transaction {
  readonly diagnostics: Diagnostic[] = [];
  private readonly changed: Step[];
  private readonly files: RecordedFile[];
  private readonly done: Step[] = [];
  private written?: WrittenFiles;
  private originals?: RunFile;
  private recording?: Recording;

  constructor(
    private readonly label: string,
    private readonly preparation: Preparation,
  ) {
    this.changed = preparation.steps.filter(({ isChanged, isSpecial }) => isChanged && !isSpecial);
    this.files = this.changed.map(toRecord);
  }

  private record(): void {
    const { label, files, preparation } = this;
    const run = { label, files, folders: preparation.folders, time: new Date().toISOString(), pid: process.pid };
    this.written = new WrittenFiles();
    const { record, first } = this.written.keepOriginals(run);
    this.originals = record;
    this.recording = recordRun(run);
    const interrupted = interruptedFiles();
    for (const { path, target, isEdit } of this.changed)
      if (first.has(target) && !isEdit && !interrupted.has(target)) this.diagnostics.push(originalNote(path));
  }

  /** Without a history, new files may still be made: nothing is lost by that. */
  private goOnWithoutHistory(error: unknown): void {
    const reason = fileError('write', historyFolder(), error).message.replace(/^.*?: /, '');
    const fault = {
      code: 'no-history',
      file: historyFolder(),
      hint: 'Point XDG_STATE_HOME at a folder that can be written.',
    };
    if (this.changed.some(({ before, internal }) => before && !internal))
      throw new HueportError({
        ...fault,
        message: `No file is replaced, because no copy can be kept for undo: ${reason}`,
      });
    const message = `Undo cannot cover this run, because no history can be kept: ${reason}`;
    this.diagnostics.push({ ...fault, severity: 'warning', message });
  }

  private rollBack(): Diagnostic[] {
    try {
      for (const step of this.done) put(step, step.before, step.stats?.isSymbolicLink() ?? false);
      clearMarkers(this.done.map(({ target }) => target));
      removeEmptyFolders(this.preparation.folders);
      this.recording?.cancel();
      if (this.originals) forgetRun(this.originals);
      return [];
    } catch {
      const message = 'Some files were written and could not be put back.';
      return [{ code: 'partial-run', severity: 'warning', message, hint: 'Fix the fault, then run "hueport undo".' }];
    }
  }

  private allOrNone(write: () => void): void {
    try {
      write();
    } catch (error) {
      const leftovers = this.rollBack();
      throw new HueportError([...diagnosticsOf(error), ...leftovers]);
    }
  }

  private writeFiles(): void {
    try {
      this.record();
    } catch (error) {
      this.goOnWithoutHistory(error);
    }
    for (const folder of this.preparation.folders) writing(folder, () => fs.mkdirSync(folder, { recursive: true }));
    for (const step of this.changed) {
      try {
        writing(step.path, () => put(step, step.content, step.isLink));
      } catch (error) {
        // A write in place may have failed half-way.
        if (step.before && interruptedFiles().has(step.target) && !holds(step.target, step.before))
          this.done.push(step);
        throw error;
      }
      this.done.push(step);
    }
  }

  /** The files are written by now, so a fault here must not fail the run. */
  private tidyUp(generated: readonly string[]): void {
    try {
      const written = this.written ?? new WrittenFiles();
      const same = this.preparation.steps.filter(({ isChanged, internal }) => !isChanged && !internal);
      // A file that already held hueport's rendering was not written by hand.
      written.silence([...generated, ...same.map(({ target }) => target).filter((path) => !written.has(path))]);
      written.add(this.files);
      written.save();
      clearMarkers(this.preparation.steps.map(({ target }) => target));
      if (this.recording) pruneRuns(this.recording.file.command);
    } catch {
      // At worst, the next run keeps a copy that nobody needs.
    }
  }

  async run(generated: readonly string[]): Promise<void> {
    const { steps } = this.preparation;
    const pipes = steps.filter(({ isSpecial, content }) => isSpecial && content);
    await withOrderlyInterrupt(() => {
      if (this.changed.length > 0) this.allOrNone(() => this.writeFiles());
      if (pipes.length === 0) this.tidyUp(generated);
    });
    // A pipe may never find a reader, so Ctrl-C must work again by now.
    for (const { path, target, content } of pipes)
      this.allOrNone(() => writing(path, () => fs.writeFileSync(target, content!)));
    if (pipes.length > 0) this.tidyUp(generated);
    for (const step of steps) {
      const { isChanged, write, stats, target } = step;
      if (!isChanged && write === 'in-place' && stats?.isFile()) wakeWatchers(target);
      if (isChanged && write === 'replace' && stats && stats.nlink > 1) this.diagnostics.push(hardLinkWarning(step));
    }
  }
}

const holds = (path: string, content: Buffer): boolean => fs.readFileSync(path).equals(content);

/**
 * Records the old state, then writes every step or none. Returns warnings and notes. The caller holds the lock.
 * `generated` are files that need no note when they are first overwritten, with their links followed.
 */
export async function commit(
  label: string,
  preparation: Preparation,
  generated: readonly string[] = [],
): Promise<Diagnostic[]> {
  const transaction = new Transaction(label, preparation);
  await transaction.run(generated);
  return transaction.diagnostics;
}
