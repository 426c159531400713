// Tells whether an app's config already reads the theme, also where the user has spelled the line in another way.
import { homedir } from 'node:os';
import { basename, dirname, extname } from 'node:path';
import { xdg } from '../../files/folders.js';
import { isFile, isFolder, pathsIn, statOf } from '../../files/walk.js';
import { hasKey } from './edit-data.js';
import { hasSetting } from './edit-lines.js';
import { readIfPossible } from './locate.js';
import type { Include } from './manifest.js';

/** Bounds on the search through an app's folder, which may also hold plugins and caches. */
const MOST_FILES = 400;
const MOST_DEPTH = 3;
const MOST_BYTES = 256 * 1024;

export const blockMarkers = (comment: string): { start: string; end: string } => ({
  start: `${comment} hueport start`,
  end: `${comment} hueport end`,
});

export const hasBlock = (text: string): boolean =>
  /^[ \t]*\S+ hueport start\s*$[^]*^[ \t]*\S+ hueport end\s*$/m.test(text);

function withoutComments(text: string, file: string): string {
  const code = /\.(?:css|rasi|kdl)$/.test(file) ? text.replace(/\/\*[^]*?\*\//g, '') : text;
  return code.replace(/^[ \t]*(?:#(?!include "|.*\{\s*$)|\/\/|-- |--(?=\w+[.(])|[;!]|"[^"\n]*$).*/gm, '');
}

function filesNear(folder: string): string[] {
  const files: string[] = [];
  let level = [folder];
  for (let depth = 0; depth <= MOST_DEPTH && files.length < MOST_FILES; depth++) {
    const paths = level.flatMap(pathsIn).filter((path) => !basename(path).startsWith('.'));
    files.push(...paths.filter((path) => isFile(path) && statOf(path)!.size <= MOST_BYTES));
    level = paths.filter(isFolder);
  }
  return files.slice(0, MOST_FILES);
}

/** Whether a config's text refers to a file: by its name, as a Lua module, or through its folder. */
function refersTo(text: string, file: string, root: string): boolean {
  const isModule = /\.(?:lua|vim)$/.test(file);
  if (text.includes(isModule ? basename(file, extname(file)) : basename(file))) return true;
  const folder = basename(dirname(file));
  if (dirname(file) === root) return text.includes(`*${extname(file) || '\n'}`);
  return isModule ? folder === 'plugin' || text.includes(folder) : text.includes(`${folder}/*`);
}

/** The code of a config, and of the files in its folder that it refers to, directly or not. */
function* reachableCode(file: string, text: string): Generator<string> {
  const root = dirname(file);
  const queue = [withoutComments(text, file)];
  yield queue[0]!;
  if (root === homedir() || root === xdg('config')) return;
  const unread = new Set(filesNear(root).filter((path) => path !== file && !basename(path).includes('hueport')));
  for (const code of queue) {
    for (const path of unread) {
      if (!refersTo(code, path, root)) continue;
      unread.delete(path);
      queue.push(withoutComments(readIfPossible(path)?.text ?? '', path));
      yield queue.at(-1)!;
    }
  }
}

export function isIncluded(text: string, file: string, include: Include): boolean {
  const { line = '', settings, key, block, section, pattern } = include;
  if (block !== undefined && hasBlock(text)) return true;
  if (key && block === undefined) return hasKey(text, file, include);
  if (settings && pattern === undefined) return settings.every((setting) => hasSetting(text, setting, section));
  if (block !== undefined && pattern === undefined) return false;
  // The theme's file name stands for the line, whatever path and quotes are around it.
  const sign = /[\w.-]*hueport\.\w+(?!.*hueport)/.exec(line)?.[0] ?? line;
  for (const code of reachableCode(file, text))
    if (pattern === undefined ? code.includes(sign) : new RegExp(pattern, 'm').test(code)) return true;
  return false;
}
