import { dirname, resolve } from 'node:path';
import type { DataFile, KeyPath } from '../data/parse.js';
import type { Diagnostic, Severity } from '../diagnostics/diagnostic.js';
import { atKey } from './at-key.js';
import { paletteChoices } from './palette-settings.js';
import { expandPath } from './paths.js';
import type { PaletteSettings } from './palette-schema.js';
import type { HookEntry, TargetEntry } from './schema.js';
import type { Hook, PaletteChoices, Scope } from './types.js';

/** Past this many faults, a config is not looked at any further. */
export const MOST_FAULTS = 100;

export const tooManyFaults = ({ source }: DataFile, severity: Severity): Diagnostic => ({
  code: 'too-many-messages',
  severity,
  file: source.path,
  message: `There are more than ${MOST_FAULTS} ${severity}s; the rest are not shown.`,
});

export function listOf<T>(value: T | T[] | undefined): T[] {
  if (value === undefined) return [];
  return Array.isArray(value) ? value : [value];
}

export const hookDefaults = (at: KeyPath, timeout: number): Omit<Hook, 'text'> => ({
  at,
  heavy: false,
  background: false,
  required: false,
  timeout,
});

/** Turns the values of one config file into those that a run uses. */
export class Resolver {
  readonly folder: string;

  constructor(
    readonly data: DataFile,
    readonly path: string,
    readonly timeout: number,
  ) {
    this.folder = dirname(path);
  }

  expand(path: string, at: KeyPath): string {
    return atKey(this.data, at, () => expandPath(path));
  }

  paths(paths: string | string[] | undefined, at: KeyPath): string[] {
    return listOf(paths).map((path) => resolve(this.folder, this.expand(path, at)));
  }

  hooks(entries: HookEntry | HookEntry[] | undefined, at: KeyPath): Hook[] {
    return listOf(entries).map((entry) => {
      const { run, ...given } = typeof entry === 'string' ? { run: entry } : entry;
      return { text: run, ...hookDefaults(at, this.timeout), ...given };
    });
  }

  palette(settings: PaletteSettings | undefined, at: KeyPath): PaletteChoices {
    return paletteChoices(settings ?? {}, this.data, at);
  }

  scope(entry: Pick<TargetEntry, ScopeKey>, at: KeyPath): Omit<Scope, 'before' | 'after'> {
    return {
      at,
      hexCase: entry.hex_case,
      write: entry.write,
      palette: this.palette(entry.palette, [...at, 'palette']),
      variables: entry.variables ?? {},
      variableFiles: this.paths(entry.variable_files, [...at, 'variable_files']),
      includeFolders: this.paths(entry.include_dirs, [...at, 'include_dirs']),
    };
  }
}

export type ScopeKey = 'hex_case' | 'write' | 'palette' | 'variables' | 'variable_files' | 'include_dirs';
