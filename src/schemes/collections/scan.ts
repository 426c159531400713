// Finds the schemes and templates of a repository by their content, whatever its layout.
import { basename, dirname, extname, join, sep } from 'node:path';
import { HueportError } from '../../diagnostics/diagnostic.js';
import { statOf } from '../../files/walk.js';
import { statedBackground } from '../../palette/stated.js';
import { visibleFiles } from '../glob.js';
import { schemeStem, slugOf } from '../names.js';
import { readSchemeFile } from '../read.js';
import type { Listing } from './store.js';

/** No theme is larger, and data files that are would take long to rule out. */
const LARGEST_SCHEME = 128 * 1024;

/** Many repositories have each theme in several formats. These folders hold the originals. */
const ORIGINALS = ['base16', 'schemes', 'themes'];

/** Such a file takes the name of its folder, as Omarchy's themes do. */
const UNNAMED = /^(?:colors|colours|theme|scheme)$/i;

/** What Omarchy's themes keep beside their `colors.toml`. */
const TERMINAL_NAMES = /^(?:alacritty|kitty|ghostty|foot|wezterm)$/i;

const NOT_SCHEMES = /\.(?:md|txt|html?|png|jpe?g|gif|webp|svg|mustache|tera|tpl|j2|py|rs|go|lock)$|^LICEN[CS]E/i;

function schemeName(route: string, collection: string): string {
  const stem = schemeStem(route);
  if (!UNNAMED.test(stem) && !TERMINAL_NAMES.test(stem)) return slugOf(stem);
  return dirname(route) === '.' ? collection : slugOf(basename(dirname(route)));
}

function rank(route: string): number {
  const index = ORIGINALS.indexOf(route.split(sep)[0]!);
  return (index < 0 ? ORIGINALS.length : index) + (TERMINAL_NAMES.test(schemeStem(route)) ? 0.5 : 0);
}

async function isScheme(path: string): Promise<boolean> {
  if (NOT_SCHEMES.test(basename(path)) || (statOf(path)?.size ?? Infinity) > LARGEST_SCHEME) return false;
  try {
    const scheme = await readSchemeFile(path);
    const [stated = scheme] = Object.values(scheme.variants ?? {});
    return statedBackground(stated) !== undefined;
  } catch (error) {
    if (error instanceof HueportError) return false;
    throw error;
  }
}

export async function findSchemes(
  folder: string,
  collection: string,
  onProgress?: (text: string) => void,
): Promise<Listing> {
  const found = new Map<string, string>();
  for (const route of visibleFiles(folder).sort((a, b) => rank(a) - rank(b))) {
    // Tinted has many schemes in both base16 and base24.
    const plain = schemeName(route, collection);
    const name = found.has(plain) && route.startsWith(`base24${sep}`) ? `base24-${plain}` : plain;
    if (name === '' || found.has(name) || !(await isScheme(join(folder, route)))) continue;
    onProgress?.(`Reading schemes: ${found.set(name, route).size}`);
  }
  return [...found];
}

/** Whiskers and base16 templates. One in a listed repository is named `REPOSITORY/FILE`. */
export const findTemplates = (folder: string, isList: boolean): Listing =>
  visibleFiles(folder)
    .filter((route) => /\.(?:tera|mustache)$/.test(route))
    .map((route) => {
      const name = basename(route, extname(route));
      return [isList ? `${route.split(sep)[0]}/${name}` : name, route];
    });
