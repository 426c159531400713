// Content that hueport did not write is kept for good, in records that are never pruned. To know what it did write,
// it keeps the fingerprint of each file's last content.
import { mkdirSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { attempt, type Diagnostic } from '../../diagnostics/diagnostic.js';
import { fingerprint } from '../../util/fingerprint.js';
import { isRecord } from '../../util/lookup.js';
import { shellWord } from '../../util/shell-quote.js';
import { readStateFile } from '../state-file.js';
import { isFile } from '../walk.js';
import { flushFolder, realTarget, replaceFile } from '../write.js';
import {
  historyFolder,
  isLinkMode,
  listRunFiles,
  nextRunFile,
  originalsFolder,
  readRun,
  writeRun,
  type RecordedFile,
  type Run,
  type RunFile,
} from './store.js';

const VERSION = 1;
/** Forgetting a file costs no more than one needless copy of it. */
const MOST_ENTRIES = 5000;

interface Entry {
  /** The fingerprint of what hueport last wrote. */
  written?: string;
  /** The user needs no note when it is next overwritten. */
  quiet?: boolean;
}

const listPath = (): string => join(historyFolder(), 'written.json');

function keep(run: Omit<Run, 'id'>): RunFile {
  const file = nextRunFile(run.label, originalsFolder());
  if (mkdirSync(originalsFolder(), { recursive: true, mode: 0o700 })) flushFolder(dirname(originalsFolder()));
  writeRun(file, run, { flush: true });
  return file;
}

function readEntries(): Map<string, Entry> | undefined {
  const files = readStateFile(listPath(), VERSION)?.files;
  return isRecord(files) ? new Map(Object.entries(files as Record<string, Entry>)) : undefined;
}

/** What hueport knows of the files that it has written. The caller holds the lock. */
export class WrittenFiles {
  private readonly entries: Map<string, Entry>;
  private updates = 0;

  constructor() {
    const entries = readEntries();
    this.entries = entries ?? new Map();
    if (!entries) this.learnFromHistory();
  }

  /** A history may be older than this list, and hold originals that would be pruned with it. */
  private learnFromHistory(): void {
    for (const file of listRunFiles().reverse()) {
      const run = attempt(() => readRun(file));
      if (!run) continue;
      this.keepOriginals(run);
      this.add(run.files);
    }
  }

  private isForeign({ path, before, mode, internal }: RecordedFile): boolean {
    return !!before && !internal && !isLinkMode(mode) && fingerprint(before) !== this.entries.get(path)?.written;
  }

  private update(path: string, change: Entry): void {
    const entry = { ...this.entries.get(path), ...change };
    this.entries.delete(path);
    this.entries.set(path, entry);
    this.updates++;
  }

  has(path: string): boolean {
    return this.entries.has(path);
  }

  /** Flushes to the disk what a run is about to overwrite and hueport did not write. `first` are the paths that need a note. */
  keepOriginals(run: Omit<Run, 'id'>): { record?: RunFile; first: Set<string> } {
    const files = run.files.filter((file) => this.isForeign(file));
    const paths = files.map(({ path }) => path);
    const first = new Set(paths.filter((path) => !this.entries.get(path)?.quiet));
    const record = files.length > 0 ? keep({ ...run, files, folders: [] }) : undefined;
    this.silence(paths);
    return { record, first };
  }

  silence(paths: readonly string[]): void {
    for (const path of paths) if (!this.entries.get(path)?.quiet) this.update(path, { quiet: true });
  }

  add(files: readonly Pick<RecordedFile, 'path' | 'after' | 'internal'>[]): void {
    for (const { path, after, internal } of files)
      if (!internal && after !== this.entries.get(path)?.written) this.update(path, { written: after });
  }

  save(): void {
    if (this.updates === 0) return;
    const files = Object.fromEntries([...this.entries].slice(-Math.max(MOST_ENTRIES, this.updates)));
    mkdirSync(historyFolder(), { recursive: true, mode: 0o700 });
    replaceFile(listPath(), Buffer.from(JSON.stringify({ version: VERSION, files })), { mode: 0o600 });
  }
}

/** Records the present content of these files as written by hueport, so that it is not kept as an original. */
export function acceptEdits(paths: readonly string[]): void {
  try {
    const written = new WrittenFiles();
    // A link that hueport made may lead to a file that it did not.
    const files = paths
      .filter(isFile)
      .map(realTarget)
      .filter((path) => written.has(path));
    written.add(files.map((path) => ({ path, after: fingerprint(readFileSync(path)) })));
    written.save();
  } catch {
    // At worst, the next run keeps a copy that nobody needs.
  }
}

export const originalNote = (path: string): Diagnostic => ({
  code: 'original-kept',
  severity: 'info',
  file: path,
  message: 'This file held content that hueport did not write. A copy is kept for good.',
  hint: `To bring it back: hueport undo --original ${shellWord(path)}`,
});

export interface Original {
  /** The run that overwrote it. */
  label: string;
  /** ISO 8601. */
  time: string;
  content: Uint8Array;
  mode?: number;
}

/** Everything that was kept of a file, oldest first. `path` has its links followed. */
export function originalsOf(path: string): Original[] {
  return listRunFiles(originalsFolder())
    .reverse()
    .flatMap((file) => {
      const run = attempt(() => readRun(file));
      const kept = run?.files.find((one) => one.path === path);
      return run && kept?.before ? [{ label: run.label, time: run.time, content: kept.before, mode: kept.mode }] : [];
    });
}
