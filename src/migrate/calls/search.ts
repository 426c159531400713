// A bounded search of the places where people keep key bindings and scripts.
import { readdirSync, readFileSync, realpathSync, type Dirent } from 'node:fs';
import { homedir } from 'node:os';
import { join } from 'node:path';
import { ownPath, xdg } from '../../files/folders.js';
import { namesIn, statOf } from '../../files/walk.js';

const MOST_FILES = 20_000;
const MOST_DEPTH = 8;
const LARGEST_FILE = 512 * 1024;

const HOME_PLACES = [
  ...['.profile', '.bash_profile', '.bash_login', '.bashrc', '.bash_aliases', '.aliases', '.bashrc.d'],
  ...['.zshenv', '.zprofile', '.zshrc', '.zlogin', '.xinitrc', '.xprofile', '.xsession', '.xsessionrc'],
  ...['.local/bin', 'bin', '.bin', '.i3', '.xmonad', '.dwm', '.xbindkeysrc'],
];

/** Programs' own data, which is large and calls nothing. */
const SKIPPED_FOLDER =
  /^(?:\.git|node_modules|__pycache__|site-packages|.*[cC]ache|.*Storage|IndexedDB|Service Worker|Extensions|History|logs?)$/;
const SKIPPED_FILE =
  /(?:\.(?:png|jpe?g|gif|webp|svg|jxl|avif|mp4|[ot]tf|woff2?|md|rst|txt|html|s?css|log|bak|old|orig|swp|po|db|sqlite|pyc|so)|~|_history|^README|^LICENSE|^CHANGELOG)$/i;

export interface TextSearch {
  /** The text files that hold one of the words. */
  files: { path: string; text: string }[];
  /** False when the search stopped at its limit. */
  isComplete: boolean;
}

/** A file that the user cannot read is not one of their scripts, so it is skipped. */
function readable<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Looks at the nearer files first, so that a huge folder cannot hide the others. */
export function searchHome(words: readonly string[]): TextSearch {
  const scriptFolders = namesIn(homedir()).filter((name) => /scripts$/i.test(name));
  const places = [...HOME_PLACES, ...scriptFolders].map((name) => join(homedir(), name));
  const queue = [...places, xdg('config')].map((path) => ({ path, depth: 0 }));
  const seen = new Set([readable(() => realpathSync.native(ownPath('config')))]);
  const files: TextSearch['files'] = [];
  const isWanted = (entry: Dirent): boolean => !(entry.isDirectory() ? SKIPPED_FOLDER : SKIPPED_FILE).test(entry.name);
  for (const { path, depth } of queue) {
    if (seen.size > MOST_FILES) return { files, isComplete: false };
    const real = readable(() => realpathSync.native(path));
    const stats = real === undefined || seen.has(real) ? undefined : statOf(real);
    seen.add(real);
    if (stats?.isDirectory() && depth < MOST_DEPTH) {
      const entries = readable(() => readdirSync(path, { withFileTypes: true })) ?? [];
      for (const { name } of entries.filter(isWanted)) queue.push({ path: join(path, name), depth: depth + 1 });
    }
    const bytes = stats?.isFile() && stats.size <= LARGEST_FILE ? readable(() => readFileSync(path)) : undefined;
    if (bytes && words.some((word) => bytes.includes(word)) && !bytes.includes(0))
      files.push({ path, text: bytes.toString() });
  }
  return { files, isComplete: true };
}
