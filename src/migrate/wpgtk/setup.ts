import { basename, join, parse } from 'node:path';
import type { PaletteSettings } from '../../config/palette-schema.js';
import { shortPath } from '../../config/paths.js';
import { withoutEmpty } from '../../config/toml.js';
import { plainText } from '../../data/parse.js';
import { attempt } from '../../diagnostics/diagnostic.js';
import { xdg } from '../../files/folders.js';
import { readBytes, readText } from '../../files/read.js';
import { isFile, pathsIn } from '../../files/walk.js';
import { pywalBackends } from '../../palette/engines/pywal/settings.js';
import type { EngineSettings } from '../../palette/engines/types.js';
import { splitWords, wordHooks } from '../hooks.js';
import { NO_SUCH_SETTING } from '../old-config.js';
import { folderOf, newestFirst } from '../old-paths.js';
import type { PythonIni } from '../python-ini.js';
import { cacheTargets, orphanedOutputs } from '../pywal/cache.js';
import { findPywal, packageCopies } from '../pywal/install.js';
import { wpgtkReloads } from '../reloads.js';
import { BORDER_CODE, openTerminals, SEND_FLAG, sequencesGuesses, sequencesTargets } from '../sequences.js';
import type { CachedPalette, Copy, OldTarget, OldTool, Omission, Trial } from '../types.js';
import { iconOmissions, iconTargets } from './icons.js';
import { readKeywords } from './keywords.js';
import {
  activeSlot,
  adjustsColors,
  isOn,
  linkTarget,
  RANDOM_SLOTS,
  readIni,
  setting,
  wpgtkFolder,
} from './settings.js';

const CARRIED = new Set([
  ...['active', 'alpha', 'keywords', 'light_theme', 'backend', 'smart_sort', 'auto_adjust'],
  ...['execute_cmd', 'command', 'reload', 'gtk', 'terminal', 'vte', 'set_wallpaper'],
]);

const textIn = (path: string): string => (isFile(path) && attempt(() => plainText(readText(path)).text)) || '';

function refusal(path: string, name: string): string | undefined {
  if (name.includes('.base')) return 'wpgtk never renders a template with ".base" twice in its name';
  const [firstLine = ''] = textIn(path).split('\n', 1);
  return firstLine.includes('wpgtk-ignore') ? 'its first line says wpgtk-ignore' : undefined;
}

/** The link beside a template is the only record of where it goes. */
function baseTarget(path: string, keywords: Record<string, string>): OldTarget {
  const beside = path.slice(0, -'.base'.length);
  const name = `wpgtk/${basename(beside)}`;
  const destination = linkTarget(beside);
  return {
    name,
    output: destination ?? beside,
    template: { name, path, dialects: ['wpgtk'], options: { variables: keywords } },
    refused: refusal(path, basename(beside)),
    remark: destination ? undefined : "no link names a destination, so it is written in wpgtk's own folder",
  };
}

function paletteSettings(conf: PythonIni): PaletteSettings {
  const [light, backend] = [isOn(conf, 'light_theme', false), setting(conf, 'backend')];
  const adjusts = light || adjustsColors(conf);
  const pywal = withoutEmpty({
    backend: pywalBackends.find((known) => known === backend && known !== 'wal'),
    light: light || undefined,
    auto_adjust: adjusts || undefined,
    smart_sort: adjusts && !isOn(conf, 'smart_sort', true) ? false : undefined,
  });
  return withoutEmpty({ engine: 'pywal', active_slot: activeSlot(conf) || undefined, pywal: pywal as EngineSettings });
}

/** Each wallpaper's colours, with the user's edits. */
async function cachedPalettes(folder: string, conf: PythonIni): Promise<CachedPalette[]> {
  const { cachedIn, carried } = await import('../pywal/last-run.js');
  const [all, backend] = [await cachedIn(folder), setting(conf, 'backend') ?? 'wal'];
  return all.filter(({ key }) => key.backend === backend).flatMap((one) => carried(one, paletteSettings(conf)));
}

/** Other programs read this link for the wallpaper. */
const currentLink = (output: string): OldTarget[] =>
  linkTarget(output) ? [{ name: 'wpgtk/current', when: 'defined(wallpaper)', link: '{{wallpaper}}', output }] : [];

/** A scheme's file is named after the path of its wallpaper's link, with `_` for each `/` and `.`. */
function schemesOf(wallpaper: string, schemes: readonly string[]): string[] {
  const mark = `_wallpapers_${basename(wallpaper).replace(/[.|]/g, '_')}_`;
  return schemes.filter((path) => ['dark_', 'light_'].some((mode) => basename(path).includes(mark + mode)));
}

/** The login script names the scheme, which need not be that of the wallpaper. */
function currentName(folder: string): string | undefined {
  const line = /^[ \t]*wpg[ \t].*/m.exec(textIn(join(folder, 'wp_init.sh')))?.[0];
  return splitWords(line ?? '')?.at(-1) ?? linkTarget(join(folder, '.current'));
}

/** Each wallpaper's scheme, with the user's edits, is kept under the wallpaper's name. */
function schemeCopies(folder: string, schemes: readonly string[]): Copy[] {
  const copies = new Map<string, string>();
  for (const wallpaper of pathsIn(join(folder, 'wallpapers'))) {
    const [from] = schemesOf(wallpaper, schemes);
    const { name, base } = parse(wallpaper);
    if (from) copies.set(copies.has(name) ? base : name, from);
  }
  return [...copies].map(([name, from]) => ({ from, to: `schemes/${name}.json` }));
}

function trials(conf: PythonIni): Trial[][] {
  const alpha = setting(conf, 'alpha') ?? '100';
  const slots = RANDOM_SLOTS.map((slot) => ({
    label: `wpgtk last picked color${slot} as its random active colour, so hueport keeps that`,
    palette: { active_slot: slot },
  }));
  // Which of the two wins depends on the pywal underneath.
  const alphas = [
    { label: `the opacity is that of wpg.conf, ${alpha}`, palette: { alpha } },
    { label: `the opacity is that of the scheme, not the ${alpha} of wpg.conf`, palette: {} },
  ];
  return [...(activeSlot(conf) === 0 ? [slots] : []), ...(alpha === '100' ? [] : [alphas])];
}

function omittedSettings(conf: PythonIni): Omission[] {
  const omissions = conf
    .keys('settings')
    .filter((key) => !CARRIED.has(key.toLowerCase()) && setting(conf, key)?.toLowerCase() !== 'false')
    .map((key) => ({ setting: key, reason: key === 'editor' ? 'hueport opens no editor' : NO_SUCH_SETTING }));
  return [...omissions, ...iconOmissions(), ...(isOn(conf, 'terminal', true) ? [openTerminals] : [])];
}

/** wpgtk keeps its own `sequences`, so another one in pywal's cache is left from a run of pywal itself. */
const isStaleSequences = (cached: string, own: string): boolean =>
  basename(cached) === 'sequences' && isFile(own) && !readBytes(own).equals(readBytes(cached));

export const wpgtk: OldTool = {
  place: wpgtkFolder,

  async read(place, { templates: given, isLive }) {
    const [folder, cache] = [folderOf(place), xdg('cache', 'wal')];
    const [confFile, sequences] = [isFile(place) ? place : join(folder, 'wpg.conf'), join(folder, 'sequences')];
    const conf = readIni(confFile);
    const { keywords, omissions } = await readKeywords(folder, conf);
    const [templates, pywalTemplates] = [given ?? join(folder, 'templates'), xdg('config', 'wal', 'templates')];
    const bases = pathsIn(templates).filter((path) => path.endsWith('.base'));
    // wpgtk renders pywal's templates first, and the user's configs may import them.
    const all = cacheTargets(cache, pywalTemplates, findPywal('wpg'), isLive);
    const isUsed = all.some(({ output }) => isFile(output!));
    const cached = all.filter(({ output, isBuiltIn }) =>
      isFile(output!) ? !isStaleSequences(output!, sequences) : isLive || (isUsed && !isBuiltIn),
    );
    const borrowed = (target: OldTarget): OldTarget => ({ ...target, isBorrowed: true });
    const send = isOn(conf, 'terminal', true) ? ` ${SEND_FLAG}` : '';
    const live = {
      targets: [
        ...bases.map((path) => baseTarget(path, keywords)),
        ...(isLive
          ? iconTargets()
          : [...sequencesTargets('wpgtk', sequences, 'pywal').map(borrowed), ...currentLink(join(folder, '.current'))]),
        ...cached.map(borrowed),
        ...(isOn(conf, 'reload', true) ? wpgtkReloads(cache, isOn(conf, 'gtk', true)) : []),
      ],
      hooks: isOn(conf, 'execute_cmd', false) ? wordHooks(setting(conf, 'command'), { background: true }) : [],
      palette: paletteSettings(conf),
      variables: keywords,
      current: [],
      paletteHint: 'Set a theme with wpg -s once, or name the palette with --source.',
      omissions: [],
      commands: [
        { old: 'wpg -s IMAGE', new: `hueport IMAGE${send}` },
        { old: 'wpg -s NAME.jpg, with the colours that you edited', new: `hueport NAME${send}` },
        { old: 'wpg -m', new: `hueport ${shortPath(join(folder, 'wallpapers'))}${send}` },
        { old: 'wp_init.sh', new: `hueport --restore${send}` },
      ],
    };
    if (isLive) return live;
    const schemes = newestFirst(pathsIn(join(folder, 'schemes')));
    const name = currentName(folder);
    return {
      ...live,
      settings: {
        wallpaper: isOn(conf, 'set_wallpaper', true) ? { setter: 'auto' } : undefined,
        sequences: isOn(conf, 'vte', false) ? { omit: [BORDER_CODE] } : undefined,
      },
      copies: schemeCopies(folder, schemes),
      cachedPalettes: await cachedPalettes(folder, conf),
      packageFiles: packageCopies('wpg'),
      configFiles: [confFile, join(folder, 'keywords.conf')],
      templateFolders: [{ path: templates, suffix: '.base' }, { path: pywalTemplates }],
      current: [
        { source: join(cache, 'colors.json'), isStated: true },
        ...(name ? schemesOf(name, schemes) : []).map((source) => ({ source, isStated: true })),
        ...schemes.map((source) => ({ source })),
        ...sequencesGuesses(sequences),
      ],
      trials: trials(conf),
      omissions: [...omissions, ...orphanedOutputs(cache, cached), ...omittedSettings(conf)],
    };
  },
};
