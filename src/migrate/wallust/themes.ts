// wallust's themes are compiled into the program. The only way to keep them is to have it write each one out.
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { indexedNames } from '../../color/terminal-names.js';
import type { FileChange } from '../../files/changes.js';
import { ownPath } from '../../files/folders.js';
import { isFile, pathsIn } from '../../files/walk.js';
import { realProgram } from '../launcher.js';

const TIMEOUT_MS = 10_000;
const NAMES = ['cursor', 'background', 'foreground', ...indexedNames()];

const keptThemePath = (name: string): string => ownPath('data', 'wallust', 'colorschemes', `${name}.json`);

const keptNames = (): string[] =>
  pathsIn(ownPath('data', 'wallust', 'colorschemes')).map((path) => basename(path, '.json'));

/** Runs the installed wallust with a config of our own, in a temporary folder, and with `-s` away from every terminal. */
function withWallust<Result>(
  use: (theme: (name: string) => { listed: string; scheme?: string }) => Result,
): Result | undefined {
  const program = realProgram('wallust');
  if (!program) return undefined;
  const folder = mkdtempSync(join(tmpdir(), 'hueport-wallust-'));
  const output = join(folder, 'scheme.json');
  try {
    mkdirSync(join(folder, 'templates'));
    writeFileSync(
      join(folder, 'templates', 'scheme'),
      JSON.stringify(Object.fromEntries(NAMES.map((name) => [name, `{{${name}}}`])), undefined, 2),
    );
    writeFileSync(
      join(folder, 'wallust.toml'),
      `[templates]\nscheme = { template = "scheme", target = ${JSON.stringify(output)} }\n`,
    );
    return use((name) => {
      rmSync(output, { force: true });
      const env = { ...process.env, XDG_CACHE_HOME: folder };
      const { stdout } = spawnSync(program, ['theme', '-s', '-d', folder, '--', name], {
        env,
        encoding: 'utf8',
        timeout: TIMEOUT_MS,
      });
      return { listed: stdout ?? '', scheme: isFile(output) ? readFileSync(output, 'utf8') : undefined };
    });
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

const namesIn = (list: string): string[] => [...list.matchAll(/^- ([^\s/]+)$/gm)].map(([, name]) => name!);

/** Those that were copied, else those of the installed wallust. */
export function themeNames(): string[] {
  const kept = keptNames();
  return (kept.length > 0 ? kept : (withWallust((theme) => namesIn(theme('list').listed)) ?? [])).sort();
}

/** A theme as a scheme file's text. */
export function themeText(name: string): string | undefined {
  if (name.includes('/')) return undefined;
  return isFile(keptThemePath(name))
    ? readFileSync(keptThemePath(name), 'utf8')
    : withWallust((theme) => theme(name).scheme);
}

/** The themes of the installed wallust that hueport has no copy of yet. */
export const themeCopies = (): FileChange[] =>
  withWallust((theme) =>
    namesIn(theme('list').listed)
      .filter((name) => !isFile(keptThemePath(name)))
      .flatMap((name) => {
        const content = theme(name).scheme;
        return content ? { path: keptThemePath(name), content } : [];
      }),
  ) ?? [];
