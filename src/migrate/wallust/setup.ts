import { lstatSync } from 'node:fs';
import { basename, dirname, join, resolve, sep } from 'node:path';
import { withoutEmpty } from '../../config/toml.js';
import type { DialectName } from '../../convert/readers/index.js';
import { attempt } from '../../diagnostics/diagnostic.js';
import { routeBelow, xdg } from '../../files/folders.js';
import { readText } from '../../files/read.js';
import { filesBelow, filesIfAny, isFile, isFolder } from '../../files/walk.js';
import type { Field } from '../../schemes/field.js';
import { shellHooks } from '../hooks.js';
import * as old from '../old-config.js';
import { absolute, expandVariables, fileOf, templateNamer, UNSET_VARIABLE } from '../old-paths.js';
import { openTerminals, SEND_FLAG, sequencesTargets } from '../sequences.js';
import type { OldTarget, OldTemplate, OldTool } from '../types.js';
import { cachedPalettes, userSchemes, wallustGuesses, wallustMeaning, wallustSequences } from './cache.js';
import { capitalised, readEngineSettings, SETTING_KEYS } from './settings.js';

const ENTRY_KEYS = ['template', 'src', 'target', 'dst', 'pywal', 'new_engine', 'max_depth'];

interface Context {
  root: Field;
  folder: string;
  templates: string;
  template(path: string, dialects: DialectName[]): OldTemplate;
}

/** The config decides the syntax, and version 2 had other defaults than version 3. */
function dialectsOf(entry: Field, isVersion2: boolean): DialectName[] {
  if (old.flagOf(entry.get('pywal'))) return ['wallust-pywal'];
  const isNewEngine = old.flagOf(entry.get('new_engine'));
  if (isVersion2) return isNewEngine ? ['wallust2', 'wallust'] : ['wallust2'];
  return isNewEngine === undefined ? ['wallust'] : ['wallust', 'wallust2'];
}

const either = (entry: Field, key: string, alias: string): string =>
  old.requiredText(entry.get(entry.has(alias) ? alias : key));

/** wallust does not follow links inside a folder of templates. */
function filesOf(folder: string, maxDepth = Infinity): string[] {
  const isLinked = (route: string): boolean =>
    route !== '.' && (lstatSync(join(folder, route)).isSymbolicLink() || isLinked(dirname(route)));
  return filesBelow(folder).filter((route) => route.split(sep).length <= maxDepth && !isLinked(route));
}

function entryTargets(name: string, entry: Field, isVersion2: boolean, context: Context): OldTarget[] {
  const { root, folder, templates, template } = context;
  const [input, written] = [either(entry, 'template', 'src'), either(entry, 'target', 'dst')];
  // Early versions start at the config's folder, and configs of that time are still about.
  const places = (isVersion2 ? [folder, templates] : [templates, folder]).map((base) => resolve(base, input));
  const path = places.find((place) => isFile(place) || isFolder(place)) ?? places[0]!;
  const output = old.flagOf(root.get('env_vars')) ? expandVariables(written) : written;
  const dialects = dialectsOf(entry, isVersion2);
  const target = (route: string): OldTarget => ({
    name: join('wallust', name, route),
    variables: dialects[0] !== 'wallust' ? capitalised(usedIn([join(path, route)], settingVariables(root))) : {},
    template: template(join(path, route), dialects),
    output: output && join(absolute(output), route),
    refused: output ? undefined : UNSET_VARIABLE,
    remark: /^[~/$]/.test(written) ? undefined : 'wallust wrote it wherever it was run; the home folder is assumed',
  });
  if (!isFolder(path)) return [target('')];
  const members = filesOf(path, old.numberOf(entry.get('max_depth'))).map(target);
  const below = routeBelow(templates, path);
  const isWhole = below && output && members.length === filesBelow(path).length;
  if (!isWhole || members.some((one) => routeBelow(join('wallust', below), one.template!.name!) === undefined))
    return members;
  const whole = { name: join('wallust', name), route: join('wallust', below), output: absolute(output) };
  return members.map((one) => ({ ...one, folder: whole }));
}

/** Templates can print these settings. */
function settingVariables(root: Field): Record<string, string> {
  const value = (key: string): string | undefined => old.wordOf(root.get(key))?.replaceAll('-', '');
  return {
    backend: value('backend') ?? 'fastresize',
    colorspace: value('color_space') ?? 'lch',
    palette: value('palette') ?? value('filter') ?? 'dark',
    ...(root.has('filter') && { filter: value('filter')! }),
  };
}

function usedIn(paths: readonly string[], variables: Record<string, string>): Record<string, string> {
  const texts = paths.map((path) => attempt(() => readText(path).text) ?? '');
  const isUsed = (name: string): boolean =>
    texts.some((text) => new RegExp(`\\{[^{}]{0,200}\\b${name}\\b|\\binclude\\s+["']`).test(text));
  return Object.fromEntries(Object.entries(variables).filter(([name]) => isUsed(name)));
}

export const wallust: OldTool = {
  place: () => xdg('config', 'wallust', 'wallust.toml'),

  async read(place, options) {
    const file = fileOf(place, 'wallust.toml');
    const [root, folder] = [await old.readOldConfig(file, 'toml'), dirname(file)];
    const templates = options.templates ?? join(folder, 'templates');
    const nameOf = templateNamer('wallust', [templates, folder]);
    const variables = settingVariables(root);
    const template = (path: string, dialects: DialectName[]): OldTemplate => ({
      name: nameOf(path, dialects[0]),
      path,
      dialects,
      options: { variables, includeFolders: [templates] },
    });
    const context = { root, folder, templates, template };
    const [named, listed] = [old.tableOf(root.get('templates')), old.listOf(root.get('entry'))];
    const targets = [
      ...named.flatMap(([name, entry]) => entryTargets(name, entry, root.has('filter'), context)),
      ...listed.flatMap((entry) => entryTargets(basename(either(entry, 'template', 'src')), entry, true, context)),
    ];
    const hooks = old.tableOf(root.get('hooks')).flatMap(([name, command]): OldTarget[] => {
      const after = shellHooks(old.textOf(command), { background: true });
      const enabled = old.flagOf(root.get('no_hooks')) ? false : undefined;
      return after.length > 0 ? [{ name: `wallust/${name}-hook`, enabled, after }] : [];
    });
    const { settings, omissions } = readEngineSettings(root);
    const inputs = named.map(([, entry]) => resolve(templates, either(entry, 'template', 'src')));
    const alpha = old.numberOf(root.get('alpha'));
    const withAlpha = <Guess extends { facts?: object }>(guess: Guess): Guess => ({
      ...guess,
      facts: { ...guess.facts, alpha: String(alpha ?? 100) },
    });
    return {
      targets: [
        ...targets,
        ...(options.isLive ? [] : sequencesTargets('wallust', wallustSequences(), 'wallust')),
        ...hooks,
      ],
      partials: filesIfAny(templates).map((route) => template(join(templates, route), ['wallust'])),
      palette: withoutEmpty({ engine: 'wallust' as const, alpha, wallust: settings }),
      settings: { sequences: { layout: 'wallust' } },
      cachedPalettes: options.isLive ? [] : await cachedPalettes(settings),
      configFiles: [file],
      templateFolders: inputs.some(isFolder) ? inputs.filter(isFolder).map((path) => ({ path })) : undefined,
      variables: usedIn(
        targets.map((target) => target.template!.path),
        variables,
      ),
      copies: userSchemes(folder).map((from) => ({ from, to: `schemes/${basename(from)}` })),
      current: options.isLive ? [] : wallustGuesses(folder, settings).map(withAlpha),
      given: wallustMeaning(options.source, settings).map(withAlpha),
      paletteHint: 'Name the scheme file, or the image that wallust last ran on, with --source.',
      forgetsWallpaper: true,
      omissions: options.isLive
        ? omissions
        : [
            ...old.omittedKeys(root, ['templates', 'entry', 'hooks', 'no_hooks', 'alpha', 'env_vars', ...SETTING_KEYS]),
            ...omissions,
            ...[...named.map(([, entry]) => entry), ...listed].flatMap((entry) => old.omittedKeys(entry, ENTRY_KEYS)),
            openTerminals,
          ],
      commands: [
        { old: 'wallust run IMAGE', new: `hueport IMAGE ${SEND_FLAG}` },
        { old: 'wallust cs SCHEME', new: `hueport SCHEME ${SEND_FLAG}` },
      ],
    };
  },
};
