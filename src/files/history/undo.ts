import { lstatSync } from 'node:fs';
import { asWarning, diagnosticsOf, HueportError, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { errorCode, fileError } from '../file-error.js';
import { withLock } from '../lock.js';
import type { ChangedFile, Edit, LockOptions } from '../types.js';
import { commit } from './commit.js';
import { clearMarkers, interruptedFiles } from './interrupted.js';
import { changedFiles, prepare, readContent } from './prepare.js';
import { removeEmptyFolders } from './remove.js';
import {
  contentId,
  forgetRun,
  involvesLink,
  isLinkMode,
  listRunFiles,
  readRun,
  type RecordedFile,
  type Run,
  type RunFile,
} from './store.js';

/** An undo is recorded like any run, so that what `force` overwrote is not lost. */
const UNDO = 'undo';

export interface RunSummary {
  id: number;
  label: string;
  time: string;
  files: string[];
}

export interface UndoOptions extends LockOptions {
  /** Default: the last run that is not itself an undo. */
  id?: number;
  /** Overwrite files that were edited after the run. */
  force?: boolean;
  dryRun?: boolean;
}

export interface UndoResult {
  run: RunSummary;
  files: ChangedFile[];
  /** Warnings. Errors are thrown. */
  diagnostics: Diagnostic[];
}

const summarize = ({ id, label, time, files }: Run): RunSummary => ({
  id,
  label,
  time,
  files: files.filter(({ internal }) => !internal).map(({ path }) => path),
});

/** The runs that can be undone, newest first. */
export function listRuns(): { runs: RunSummary[]; warnings: Diagnostic[] } {
  const [runs, warnings]: [RunSummary[], Diagnostic[]] = [[], []];
  for (const file of listRunFiles()) {
    try {
      runs.push(summarize(readRun(file)));
    } catch (error) {
      warnings.push(...diagnosticsOf(error).map(asWarning));
    }
  }
  return { runs, warnings };
}

type State = 'as-before' | 'as-written' | 'edited' | 'no-longer-a-file';

function stateOf(file: RecordedFile, interrupted: ReadonlySet<string>): State {
  const { path, before, mode, after, between = [] } = file;
  let now: string | undefined;
  try {
    const stats = lstatSync(path);
    const isLink = stats.isSymbolicLink() && involvesLink(file);
    if (!stats.isFile() && !isLink) return 'no-longer-a-file';
    now = contentId(readContent(path, isLink), isLink);
  } catch (error) {
    if (errorCode(error) !== 'ENOENT' && errorCode(error) !== 'ENOTDIR') throw fileError('read', path, error);
  }
  if (now === contentId(before, isLinkMode(mode))) return 'as-before';
  return [after, ...between].includes(now) || interrupted.has(path) ? 'as-written' : 'edited';
}

function editToUndo(file: RecordedFile): Edit {
  const { path, before, mode, internal, write } = file;
  if (isLinkMode(mode)) return { path, link: String(before), internal };
  const link = involvesLink(file) ? null : undefined;
  return { path, content: before, link, mode, exactMode: true, isEdit: true, internal, write };
}

function editsToUndo(run: Run, force: boolean): Edit[] {
  const interrupted = interruptedFiles();
  const files = run.files.map((file) => ({ ...file, state: stateOf(file, interrupted) }));
  const edited = files.filter(({ state, internal }) => !internal && state !== 'as-before' && state !== 'as-written');
  if (edited.length > 0 && !force) {
    const message = `This file was changed after run ${run.id}, so nothing is undone.`;
    const hint = 'Add --force to undo anyway. That can be undone in turn: see "hueport undo --list".';
    const fault = (file: string): Diagnostic => ({ code: 'edited-since', severity: 'error', file, message });
    throw new HueportError(
      edited.map(({ path }, index) => ({ ...fault(path), ...(index === edited.length - 1 && { hint }) })),
    );
  }
  // A link or folder that has taken the place of a created file is the user's.
  const forced = edited.filter(({ state, before }) => before || state === 'edited');
  const restored = [...files.filter(({ state }) => state === 'as-written'), ...forced];
  return restored.map(editToUndo);
}

const labelOfUndoing = (label: string): string =>
  label.startsWith(`${UNDO} `) ? label.replace(UNDO, 'redo') : `${UNDO} ${label.replace(/^redo /, '')}`;

function chooseRun(id: number | undefined): RunFile | undefined {
  const found = listRunFiles().find((run) => (id === undefined ? run.command !== UNDO : run.id === id));
  if (found || id === undefined) return found;
  const hint = 'See the runs with "hueport undo --list".';
  throw new HueportError({ code: 'unknown-run', message: `There is no run ${id} in the history.`, hint });
}

/** Puts back the files of a run, all or none. Returns `undefined` when there is no run to undo. */
export async function undo(options: UndoOptions = {}): Promise<UndoResult | undefined> {
  const { id, force = false, dryRun = false } = options;
  const work = async (): Promise<UndoResult | undefined> => {
    const file = chooseRun(id);
    if (!file) return undefined;
    const run = readRun(file);
    const preparation = prepare(editsToUndo(run, force));
    const result = { run: summarize(run), files: changedFiles(preparation), diagnostics: [] };
    if (dryRun) return result;
    const diagnostics = await commit(labelOfUndoing(run.label), preparation);
    clearMarkers(run.files.map(({ path }) => path));
    removeEmptyFolders(run.folders);
    forgetRun(file);
    return { ...result, diagnostics };
  };
  return dryRun ? work() : withLock(work, options);
}
