// pywal's named themes: the user's, and those that came with the package.
import { basename, join } from 'node:path';
import { HueportError } from '../../diagnostics/diagnostic.js';
import { didYouMean } from '../../diagnostics/suggest.js';
import { isFile, pathsIn } from '../../files/walk.js';
import type { Mode } from '../../palette/types.js';
import { randomOf } from '../../util/random.js';
import { findPywal } from './install.js';
import { pywalConfig } from './paths.js';

const themesIn = (folder: string | undefined, mode: Mode): string[] =>
  folder ? pathsIn(join(folder, 'colorschemes', mode)).filter(isFile) : [];

export const themeName = (path: string): string => basename(path).replaceAll('.json', '');

export const builtInThemes = (mode: Mode): string[] => themesIn(findPywal('wal'), mode);

const userThemes = (): string[] => [...themesIn(pywalConfig(), 'dark'), ...themesIn(pywalConfig(), 'light')];

const randomPools: Record<string, (mode: Mode) => string[]> = {
  random: () => builtInThemes('dark'),
  random_dark: () => builtInThemes('dark'),
  // pywal itself takes a dark one when -l is given too, which is not what its help says.
  random_light: () => builtInThemes('light'),
  random_user: userThemes,
};

/** The file of a theme: the user's of that name, a file of that path, or the package's. */
export function findTheme(name: string, mode: Mode): string {
  const named = (paths: string[]): string | undefined => paths.find((path) => basename(path) === `${name}.json`);
  const found = Object.hasOwn(randomPools, name)
    ? randomOf(randomPools[name]!(mode))
    : (named(themesIn(pywalConfig(), mode)) ?? (isFile(name) ? name : named(builtInThemes(mode))));
  if (found) return found;
  const other = mode === 'dark' ? 'light' : 'dark';
  const inMode = (one: Mode): string[] => [...themesIn(pywalConfig(), one), ...builtInThemes(one)];
  const elsewhere = findPywal('wal')
    ? 'List the themes with "wal --theme".'
    : 'The themes that come with pywal were not copied. Install it once, and run "hueport launcher wal".';
  throw new HueportError({
    code: 'unknown-scheme',
    message: `There is no ${mode} theme "${name}".`,
    hint: named(inMode(other))
      ? `It is a ${other} theme.`
      : (didYouMean(name, inMode(mode).map(themeName)) ?? elsewhere),
  });
}

export const heading = (title: string): string => `\x1b[1;32m${title}\x1b[0m:`;

/** The list that `wal --theme` prints, which menus read. */
export function themeList(lastUsed: string): string {
  const section = (title: string, names: string[]): string => `${heading(title)}\n - ${names.join('\n - ')}\n`;
  const marked = (paths: string[]): string[] =>
    paths
      .map(themeName)
      .sort()
      .map((name) => (name === themeName(lastUsed) ? `${name} (last used)` : name));
  const kinds = { random: 'dark', random_dark: 'dark', random_light: 'light', random_user: 'user' };
  return [
    userThemes().length > 0 ? section('User Themes', marked(userThemes())) : '',
    section('Dark Themes', marked(builtInThemes('dark'))),
    section('Light Themes', marked(builtInThemes('light'))),
    section(
      'Extra',
      Object.entries(kinds).map(([name, kind]) => `${name} (select a random ${kind} theme)`),
    ),
  ].join('');
}

/** Two rows of blanks in the terminal's own 16 colours. */
export function swatchRows(): string {
  const row = (code: (index: number) => string): string =>
    Array.from({ length: 8 }, (_, index) => `\x1b[${code(index)}m    \x1b[0m`).join('');
  return `\n${row((index) => `4${index}`)}\n${row((index) => `48;5;${index + 8}`)}\n\n`;
}
