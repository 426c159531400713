import { basename, dirname, join, parse } from 'node:path';
import type { HookEntry } from '../../config/schema.js';
import { readText } from '../../files/read.js';
import { isFile, pathsIn } from '../../files/walk.js';
import type { Field } from '../../schemes/field.js';
import { shellWord } from '../../util/shell-quote.js';
import { shellHooks, splitWords } from '../hooks.js';
import * as old from '../old-config.js';
import { absolute, expandVariables, fileOf, folderOf, templateKey, UNSET_VARIABLE } from '../old-paths.js';
import type { OldTarget, OldTemplate, OldTool } from '../types.js';
import { configFile, dataFolder, roots } from './folders.js';

const DEFAULT_SHELL = "sh -c '{}'";
const ITEM_KEYS = ['file', 'template', 'subtemplate', 'rewrite', 'start', 'end', 'hook', 'light'];
const DOWNLOADS = 'only "flavours update" uses it, which the launcher takes; what it has fetched stays usable by name';

export const flavoursTemplateFolders = (data?: string): string[] => roots(data).map((root) => join(root, 'templates'));

const schemesIn = (folder: string): string[] => pathsIn(folder).filter((path) => /\.ya?ml$/.test(path) && isFile(path));
const schemesBelow = (root: string): string[] => pathsIn(join(root, 'schemes')).flatMap(schemesIn);

/** flavours pastes the hook into `shell` as it is, splits the result into words, and starts that. */
function hooksOf(item: Field, shell: string): HookEntry[] {
  const hook = old.textOf(item.get('hook'));
  if (!hook?.trim()) return [];
  const heavy = old.flagOf(item.get('light')) === false ? { heavy: true } : undefined;
  const words = splitWords(shell.replaceAll('{}', () => hook));
  // With an open quote flavours could not start it, and the hook as written is what was meant.
  if (!words) return shellHooks(hook, heavy);
  const isPlain = words.length === 3 && words[0] === 'sh' && words[1] === '-c';
  return shellHooks(isPlain ? words[2] : words.map(shellWord).join(' '), heavy);
}

function markersOf(item: Field): Partial<OldTarget> {
  if (old.flagOf(item.get('rewrite'))) return {};
  const marker = (key: string, fallback: string): string => (old.textOf(item.get(key)) ?? fallback).trim();
  return { start: marker('start', '# Start flavours'), end: marker('end', '# End flavours'), markers: 'ignore-case' };
}

/** The files of a template by subtemplate. An earlier folder wins. */
function subtemplates(template: string, folders: readonly string[]): Map<string, OldTemplate> {
  const paths = folders.toReversed().flatMap((folder) => pathsIn(join(folder, template, 'templates')));
  const files = paths.filter((path) => path.endsWith('.mustache'));
  return new Map(files.map((path) => [parse(path).name, subtemplate(template, path)]));
}

const subtemplate = (template: string, path: string): OldTemplate => ({
  name: `flavours/${template.replace(/^\.+|\//g, '-')}/${parse(path).name}`,
  path,
  dialects: ['flavours'],
});

/** `subtemplate = "{scheme}"` stands for the file named after the scheme, else the default one. */
const byScheme = (fallback: OldTemplate, files: Map<string, OldTemplate>): OldTarget['choice'] => ({
  others: [...files.values()],
  key: [`${templateKey(dirname(fallback.name!))}/{{scheme.name}}`, templateKey(fallback.name!)],
});

function readItem(item: Field, shell: string, folders: readonly string[]): OldTarget {
  const name = old.requiredText(item.get('template'));
  const file = expandVariables(old.requiredText(item.get('file')));
  const wanted = old.textOf(item.get('subtemplate')) ?? 'default';
  const key = wanted === '{scheme}' ? 'default' : wanted;
  const files = subtemplates(name, folders);
  const template = files.get(key) ?? subtemplate(name, join(folders[0]!, name, 'templates', `${key}.mustache`));
  return {
    name: key === 'default' ? `flavours/${name}` : `flavours/${name}-${key}`,
    template,
    choice: key === wanted ? undefined : byScheme(template, files),
    ...markersOf(item),
    output: file && absolute(file),
    after: hooksOf(item, shell),
    refused: file ? undefined : UNSET_VARIABLE,
  };
}

export const flavours: OldTool = {
  place: configFile,

  async read(place, options) {
    const root = await old.readOldConfig(fileOf(place, 'config.toml'), 'toml');
    const shell = old.textOf(root.get('shell')) ?? DEFAULT_SHELL;
    const folders = [
      options.templates ?? [],
      flavoursTemplateFolders(options.dataFolder),
      join(folderOf(place), 'templates'),
    ].flat();
    const items = [...old.listOf(root.get('items')), ...old.listOf(root.get('item'))];

    const record = join(dataFolder(), 'lastscheme');
    const last = isFile(record) ? readText(record).text.trim() : undefined;
    const schemes = options.isLive ? [] : roots().flatMap(schemesBelow);
    const named = schemes.filter((path) => parse(path).name === last);
    const own = [...schemesBelow(roots()[0]!), ...schemesIn(join(roots()[1]!, 'schemes/generated'))];
    return {
      targets: items.map((item) => readItem(item, shell, folders)),
      configFiles: [fileOf(place, 'config.toml')],
      copies: own.map((from) => ({ from, to: `schemes/${basename(from)}` })),
      current:
        named.length > 0 ? named.map((source) => ({ source, isStated: true })) : schemes.map((source) => ({ source })),
      paletteHint: 'Apply a scheme with flavours once, or name it with --source.',
      omissions: options.isLive
        ? []
        : [
            ...old.omittedKeys(
              root,
              ['shell', 'items', 'item'],
              old.because(DOWNLOADS, 'schemes', 'templates', 'extra_scheme', 'extra_template'),
            ),
            ...items.flatMap((item) => old.omittedKeys(item, ITEM_KEYS)),
          ],
      commands: [
        { old: 'flavours apply SCHEME', new: 'hueport SCHEME' },
        { old: 'flavours apply --light SCHEME', new: 'hueport SCHEME --no-heavy-hooks' },
        { old: 'flavours generate dark IMAGE', new: 'hueport IMAGE' },
      ],
    };
  },
};
