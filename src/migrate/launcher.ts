// A small program with an old tool's name, which hands its command line to `hueport as`.
import { lstatSync } from 'node:fs';
import { homedir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { shortPath } from '../config/paths.js';
import { attempt, type Diagnostic } from '../diagnostics/diagnostic.js';
import { removal, type Edit } from '../files/changes.js';
import { packagePath } from '../files/folders.js';
import { canRun, foldersIn } from '../files/programs.js';
import { readBytes } from '../files/read.js';
import { isFile } from '../files/walk.js';
import { realTarget } from '../files/write.js';
import { shellWord } from '../util/shell-quote.js';
import type { CommandLine } from './as/types.js';

const HEAD = '#!/bin/sh\n# Written by "hueport launcher".';
const LARGEST_BYTES = 8192;

export const launcherPath = (program: string): string => join(homedir(), '.local', 'bin', program);

export const isLauncher = (path: string): boolean =>
  isFile(path) && (attempt(() => readBytes(path, LARGEST_BYTES).toString().startsWith(HEAD)) ?? false);

/** The first program of this name on PATH that is not one of hueport's launchers. */
export const realProgram = (name: string): string | undefined =>
  foldersIn('PATH')
    .map((folder) => join(folder, name))
    .find((path) => isFile(path) && !isLauncher(path));

/** A key binding's PATH often lacks Node, so this names both by their paths. An upgrade may move them. */
function scriptFor(program: string): string {
  const [node, entry] = [process.execPath, packagePath('bin', 'hueport.js')].map(shellWord);
  return [
    `${HEAD} Remove it with "hueport launcher ${program} --remove".`,
    `if [ -x ${node} ] && [ -f ${entry} ]; then`,
    `  exec ${node} ${entry} as ${program} "$@"`,
    'fi',
    `exec hueport as ${program} "$@"\n`,
  ].join('\n');
}

export interface LauncherPlan {
  path: string;
  /** The launcher itself, unless it is there already or another program is in its way. */
  changes: Edit[];
  /** An error where another program has its place, and a warning where PATH would not find it. */
  diagnostics: Diagnostic[];
}

const isTaken = (path: string): boolean =>
  attempt(() => lstatSync(path, { throwIfNoEntry: false })) !== undefined && !isLauncher(path);

function pathWarnings(program: string): Diagnostic[] {
  const folder = realTarget(dirname(launcherPath(program)));
  const folders = foldersIn('PATH');
  const at = folders.findIndex((one) => realTarget(resolve(one)) === folder);
  const shown = shortPath(dirname(launcherPath(program)));
  if (at < 0) {
    const message = `${shown} is not on PATH, so scripts will not find this ${program}.`;
    const hint = 'Add this line to ~/.profile, and log in again: export PATH="$HOME/.local/bin:$PATH"';
    return [{ code: 'launcher-not-on-path', severity: 'warning', message, hint }];
  }
  const first = folders.slice(0, at).find((one) => canRun(join(one, program)));
  if (first === undefined) return [];
  const message = `PATH finds ${shortPath(join(first, program))} first.`;
  const hint = `The launcher takes over when you uninstall that, or put ${shown} before it on PATH.`;
  return [{ code: 'launcher-shadowed', severity: 'warning', message, hint }];
}

export function planLauncher({ program }: CommandLine): LauncherPlan {
  const [path, content] = [launcherPath(program), scriptFor(program)];
  if (!isTaken(path)) {
    const isCurrent = isFile(path) && readBytes(path).toString() === content;
    return { path, changes: isCurrent ? [] : [{ path, content, mode: 0o755 }], diagnostics: pathWarnings(program) };
  }
  const message = `${shortPath(path)} is another program, and hueport does not overwrite it.`;
  const hint = `hueport has what it needs from the old package. Uninstall that, then run "hueport launcher ${program}".`;
  return { path, changes: [], diagnostics: [{ code: 'launcher-in-the-way', severity: 'error', message, hint }] };
}

export function planRemoval({ program }: CommandLine): LauncherPlan {
  const path = launcherPath(program);
  if (!isTaken(path)) return { path, changes: isLauncher(path) ? [removal(path)] : [], diagnostics: [] };
  const message = `${shortPath(path)} is not a launcher of hueport's, so it stays.`;
  return { path, changes: [], diagnostics: [{ code: 'not-a-launcher', severity: 'error', message }] };
}
