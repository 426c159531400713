import { basename, dirname, join, parse } from 'node:path';
import { closest } from '../../diagnostics/suggest.js';
import { xdg } from '../../files/folders.js';
import { isFile, pathsIn } from '../../files/walk.js';
import type { Field } from '../../schemes/field.js';
import { listSchemes } from '../../schemes/library.js';
import { loadPalette } from '../../schemes/load.js';
import { flavoursTemplateFolders } from '../flavours/setup.js';
import { wordHooks } from '../hooks.js';
import * as old from '../old-config.js';
import { absolute, fileOf } from '../old-paths.js';
import type { OldTarget, OldTool, Omission } from '../types.js';
import { rebuilt } from './rebuild-template.js';

const TOOL = 'base16-universal-manager';
const APP_KEYS = ['enabled', 'template', 'hook', 'files'];
const FILE_KEYS = ['path', 'mode', 'start_marker', 'end_marker'];
const NO_DOWNLOADS = 'hueport downloads nothing';
const reasons = {
  ...old.because(NO_DOWNLOADS, 'SchemesMasterURL', 'TemplatesMasterURL', 'remote-branch'),
  ...old.because(NO_DOWNLOADS, 'SchemesListFile', 'TemplatesListFile', 'SchemesCachePath', 'TemplatesCachePath'),
  GithubToken: 'it is a secret, and hueport downloads nothing',
  DryRun: 'hueport has the flag --dry-run',
  mode: 'the old tool reads it only under files',
};

/** The token is dropped before parsing, so that not even an error message can quote it. */
const withoutToken = (text: string): string => text.replace(/(\bGithubToken["']?[ \t]*:).*/gi, '$1 ""');

/** The tool downloads its templates on every run and keeps none, so a checkout is looked for. */
function findTemplate(name: string, key: string, folders: readonly string[]): string | undefined {
  const names = [name, `base16-${name}`, `tinted-${name}`];
  return folders
    .flatMap((folder) => (names.includes(basename(folder)) ? folder : names.map((one) => join(folder, one))))
    .flatMap((checkout) => [join(checkout, 'templates', `${key}.mustache`), join(checkout, `${key}.mustache`)])
    .find(isFile);
}

/** A path that ends in a slash is a folder, and the template's config names the file's extension. */
async function outputOf(path: string, key: string, configs: readonly string[]): Promise<string | undefined> {
  if (!path.endsWith('/')) return absolute(path);
  const config = configs.find(isFile);
  const extension = config && old.textOf((await old.readOldConfig(config, 'yaml')).get(key).get('extension'));
  if (extension !== undefined) return absolute(path + key + extension);
  return pathsIn(absolute(path)).find((file) => parse(file).name === key);
}

/** Nothing for a mode that the tool does not know. */
function markersOf(file: Field): Partial<OldTarget> | undefined {
  const mode = old.wordOf(file.get('mode'));
  if (mode === 'rewrite') return {};
  if (mode !== 'replace') return undefined;
  const [start, end] = [old.requiredText(file.get('start_marker')), old.requiredText(file.get('end_marker'))];
  return { start, end, markers: 'regex' };
}

async function appTargets(app: string, entry: Field, folders: readonly string[]): Promise<OldTarget[]> {
  const repository = old.textOf(entry.get('template')) || app;
  const targets: OldTarget[] = [];
  for (const [key, file] of old.tableOf(entry.get('files'))) {
    // Early versions gave a path alone, and the mode beside `files`.
    const [path, markers] = file.isMap
      ? [old.textOf(file.get('path')), markersOf(file)]
      : [old.textOf(file), old.wordOf(entry.get('mode')) === 'rewrite' ? {} : undefined];
    if (!path) continue;
    const found = findTemplate(repository, key, folders);
    const configs = [
      found ? join(dirname(found), 'config.yaml') : [],
      xdg('cache', TOOL, 'templates', `${repository}.yaml`),
    ];
    const output = await outputOf(path, key, configs.flat());
    const name = `base16/${basename(app)}/${basename(key)}`;
    const noMode = markers ? undefined : 'its mode is neither rewrite nor replace, so the old tool writes nothing';
    targets.push({
      name: key === 'default' ? `base16/${app}` : `base16/${app}-${key}`,
      ...markers,
      template: {
        name,
        path: found ?? `${repository}/templates/${key}.mustache`,
        dialects: ['mustache'],
        hexCase: 'keep',
        downloaded: !found,
      },
      output,
      refused: noMode ?? (output ? undefined : "the file's name depends on a template that is not on this machine"),
    });
  }
  const after = wordHooks(old.textOf(entry.get('hook')));
  const last = targets.findLast(({ refused }) => !refused);
  if (last) last.after = after;
  else if (after.length > 0) targets.push({ name: `base16/${app}`, after });
  return targets;
}

/** A scheme is a path if it has a slash, else the nearest name among those downloaded or installed. */
function findScheme(wanted: string, folder: string): string | undefined {
  if (wanted.includes('/')) return [absolute(wanted), absolute(wanted, folder)].find(isFile);
  const downloaded = [xdg('cache', TOOL, 'schemes'), join(folder, 'cache/schemes')].flatMap(pathsIn);
  const installed = listSchemes().map(({ path }) => path);
  const paths = [...downloaded, ...installed].filter((path) => /\.ya?ml$/.test(path));
  const stem = (path: string): string =>
    basename(path)
      .toLowerCase()
      .replace(/\.ya?ml$/, '');
  const name = paths.map(stem).includes(stem(wanted)) ? stem(wanted) : closest(stem(wanted), downloaded.map(stem));
  return paths.find((path) => stem(path) === name);
}

function switchedOff(apps: readonly [string, Field][]): Omission[] {
  const setting = `applications ${apps.map(([app]) => app).join(', ')}`;
  return apps.length > 0 ? [{ setting, reason: 'they are not enabled' }] : [];
}

export const base16Manager: OldTool = {
  place: () => xdg('config', TOOL, 'config.yaml'),

  async read(place, options) {
    const config = fileOf(place, 'config.yaml');
    const [root, folder] = [await old.readOldConfig(config, 'yaml', withoutToken), dirname(config)];
    const folders = [
      options.templates ?? [],
      join(folder, 'templates'),
      xdg('cache', TOOL, 'templates'),
      flavoursTemplateFolders(),
      xdg('data', 'tinted-theming/tinty/repos'),
    ].flat();
    const apps = old.tableOf(root.get('applications'));
    const isEnabled = ([, entry]: [string, Field]): boolean => old.flagOf(entry.get('enabled')) ?? false;
    const enabled = apps.filter(isEnabled);
    const wanted = old.textOf(root.get('Colorscheme'))?.trim();
    const scheme = wanted ? findScheme(wanted, folder) : undefined;
    const targets = (await Promise.all(enabled.map(([app, entry]) => appTargets(app, entry, folders)))).flat();
    const source = targets.some(({ template }) => template?.downloaded) ? (options.source ?? scheme) : undefined;
    const palette = source && (await loadPalette(source, { cache: false }));
    return {
      targets: palette ? await Promise.all(targets.map((target) => rebuilt(target, palette))) : targets,
      copies: scheme ? [{ from: scheme, to: `schemes/${basename(scheme)}` }] : [],
      current: scheme ? [{ source: scheme, isStated: true }] : [],
      paletteHint: `${wanted ? `The scheme "${wanted}" is not on this machine: name` : 'Name'} its file with --source.`,
      omissions: [
        ...old.omittedKeys(root, ['Colorscheme', 'applications'], reasons),
        ...enabled.flatMap(([, entry]) => [
          ...old.omittedKeys(entry, APP_KEYS, reasons),
          ...old
            .tableOf(entry.get('files'))
            .flatMap(([, file]) => (file.isMap ? old.omittedKeys(file, FILE_KEYS) : [])),
        ]),
        ...switchedOff(apps.filter((app) => !isEnabled(app))),
      ],
      commands: [
        { old: `${TOOL} --scheme SCHEME`, new: 'hueport SCHEME' },
        { old: TOOL, new: 'hueport --restore' },
      ],
    };
  },
};
