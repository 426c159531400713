// pywal's cache folder, which wpgtk fills too.
import { basename, join } from 'node:path';
import { packagePath } from '../../files/folders.js';
import { filesIfAny, isFile } from '../../files/walk.js';
import { sequencesTargets } from '../sequences.js';
import type { OldTarget, OldTemplate, Omission } from '../types.js';
import { dialectOf } from './install.js';

const PRESET = "no installed pywal was found, so hueport's preset stands in: the same names in its own layout";

/** What pywal keeps for itself. */
const isBookkeeping = (name: string): boolean => /^schemes[/\\]|^(?:last_used_theme|sequences|wal)$/.test(name);

const templatesIn = (folder: string): string[] =>
  filesIfAny(folder).filter((name) => basename(name) !== '.DS_Store' && !name.endsWith('.swp'));

const SHELL_FILE = /\.(?:sh|bash|zsh)$/;
/** Languages in which a backslash escapes a quote inside double quotes. */
const STRING_FILE = /\.(?:jsonc?|ya?ml|toml|s?css|styl|less|rasi|hs|vim|lua|py|js|h|el)$/;

/** pywal pastes the wallpaper's name between quotes as it is, so a name with a quote or a `$` breaks the file. */
function escapeWallpaper(text: string, path: string): string {
  const quoted = (style: string): string => text.replaceAll('"{{wallpaper}}"', `"{{wallpaper | escape("${style}")}}"`);
  if (SHELL_FILE.test(path)) return quoted('shell').replaceAll("='{{wallpaper}}'", '={{wallpaper | quote}}');
  return STRING_FILE.test(path) ? quoted('string') : text;
}

/** The file that names the wallpaper. pywal leaves it alone when it applies a theme. */
function wallpaperTargets(output: string): OldTarget[] {
  if (!isFile(output)) return [];
  return [
    {
      name: 'pywal/wal',
      output,
      when: 'wallpaper != "None"',
      template: { path: output, text: '{{wallpaper}}', dialects: ['spex'], hexCase: 'keep' },
    },
  ];
}

/** A target for each built-in and user template. `installed` is the pywal package, if there is one. */
export function cacheTargets(
  cache: string,
  userTemplates: string,
  installed: string | undefined,
  isLive = false,
): OldTarget[] {
  // The outputs decide between the two, and where none is compared, the installed version does.
  const known = isLive ? dialectOf(installed) : undefined;
  const dialects: OldTemplate['dialects'] = known ? [known] : ['pywal16', 'pywal'];
  const whole = { name: 'pywal/cache', route: 'pywal', output: cache };
  const builtIn = installed ? join(installed, 'templates') : packagePath('presets', 'pywal');
  const own = new Set(templatesIn(userTemplates));
  const target = (folder: string, file: string): OldTarget => {
    const name = `pywal/${file}`;
    const isPreset = folder === builtIn && !installed;
    return {
      name,
      output: join(cache, file),
      template: {
        name,
        path: join(folder, file),
        dialects: isPreset ? ['spex'] : dialects,
        hexCase: 'keep',
        finish: escapeWallpaper,
      },
      folder: whole,
      isBuiltIn: folder === builtIn,
      remark: isPreset ? PRESET : undefined,
    };
  };
  const others = [
    ...templatesIn(builtIn).map((file) => target(builtIn, file)),
    ...(isLive ? [] : sequencesTargets('pywal', join(cache, 'sequences'), 'pywal')).map((one) => ({
      ...one,
      folder: whole,
    })),
    ...(isLive ? [] : wallpaperTargets(join(cache, 'wal'))),
  ];
  return [
    ...[...own].map((file) => target(userTemplates, file)),
    ...others.filter(({ name }) => !own.has(name.slice('pywal/'.length))),
  ];
}

/** The cached outputs that no target would write again. */
export function orphanedOutputs(cache: string, targets: readonly OldTarget[]): Omission[] {
  const written = new Set(targets.map(({ output }) => output));
  return filesIfAny(cache)
    .filter((name) => !isBookkeeping(name) && !written.has(join(cache, name)))
    .map((name) => ({
      setting: join(cache, name),
      reason:
        name === 'colors.png'
          ? 'only the launcher writes this picture'
          : 'no template makes this file, so it stays as it is',
    }));
}
