import { basename, join } from 'node:path';
import { isFile, isFolder, pathsIn } from '../../files/walk.js';
import type { ParsedLine } from '../as/syntax.js';
import { folderOf, newestFirst } from '../old-paths.js';
import { pywalReloads } from '../reloads.js';
import { BORDER_CODE, lacksBorder, openTerminals, SEND_FLAG, sequencesGuesses } from '../sequences.js';
import type { Copy, OldSetup, OldTool } from '../types.js';
import { cacheTargets, orphanedOutputs } from './cache.js';
import { findPywal, packageCopies } from './install.js';
import { pywalCache, pywalConfig } from './paths.js';

/** pywal tells a dark and a light theme of one name apart by their folders; hueport has one folder. */
function themeCopies(folder: string): Copy[] {
  const copies = new Map<string, string>();
  for (const mode of ['dark', '', 'light']) {
    for (const path of pathsIn(join(folder, mode)).filter((one) => one.endsWith('.json') && isFile(one))) {
      const name = basename(path, '.json');
      copies.set(copies.has(name) ? `${name}-${mode || 'other'}` : name, path);
    }
  }
  return [...copies].map(([name, from]) => ({ from, to: `schemes/${name}.json` }));
}

const scriptOmission = {
  setting: 'the script of wal -o',
  reason: 'the launcher starts it as before; for "hueport IMAGE", add it under [hooks]',
};

/** The flags that every call on an image has are the user's habit, and become settings. */
function habits(calls: readonly ParsedLine[], cache: string): Pick<OldSetup, 'settings'> {
  const runs = calls.filter((line) => line.has('image'));
  const always = (test: (line: ParsedLine) => boolean): boolean => runs.length > 0 && runs.every(test);
  const isVte = lacksBorder(join(cache, 'sequences')) || always((line) => line.has('vte'));
  return {
    settings: {
      wallpaper: always((line) => line.has('noWallpaper')) ? undefined : { setter: 'auto' },
      sequences: isVte ? { omit: [BORDER_CODE] } : undefined,
    },
  };
}

export const pywal: OldTool = {
  place: pywalConfig,
  isPresent: () => isFolder(pywalConfig()) || isFile(join(pywalCache(), 'colors.json')),

  async read(place, options) {
    const [folder, cache] = [folderOf(place), pywalCache()];
    const templates = options.templates ?? join(folder, 'templates');
    const targets = cacheTargets(cache, templates, findPywal('wal'), options.isLive);
    const live = {
      targets: [...targets, ...pywalReloads(cache, targets)],
      current: [],
      paletteHint: 'Run wal once, or name the palette with --source.',
      omissions: [],
      commands: [
        { old: 'wal -i IMAGE', new: `hueport IMAGE ${SEND_FLAG}` },
        { old: 'wal --theme NAME', new: `hueport NAME ${SEND_FLAG}` },
        { old: 'wal -R', new: `hueport --restore ${SEND_FLAG}` },
      ],
    };
    if (options.isLive) return live;
    const copies = themeCopies(join(folder, 'colorschemes'));
    // A user's own colors.json template may have any shape, so the palette is looked for elsewhere too.
    const others = [...newestFirst(pathsIn(join(cache, 'schemes'))), ...copies.map(({ from }) => from)];
    const { palette, cached } = await (await import('./last-run.js')).readLastRun(cache);
    return {
      ...live,
      ...habits(options.calls ?? [], cache),
      palette,
      cachedPalettes: cached,
      copies,
      packageFiles: packageCopies('wal'),
      templateFolders: [{ path: templates }],
      current: [
        { source: join(cache, 'colors.json'), isStated: true },
        ...others.map((source) => ({ source })),
        ...sequencesGuesses(join(cache, 'sequences')),
      ],
      omissions: [
        ...orphanedOutputs(cache, targets),
        openTerminals,
        ...(options.calls?.some((line) => line.has('script')) ? [scriptOmission] : []),
      ],
    };
  },
};
