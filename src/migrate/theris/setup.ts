import { basename, join } from 'node:path';
import type { ThemeEntry } from '../../config/schema.js';
import { routeBelow } from '../../files/folders.js';
import { filesIfAny, isFile } from '../../files/walk.js';
import type { Field } from '../../schemes/field.js';
import * as old from '../old-config.js';
import { absolute, fileOf, folderOf, programText, usualPlace } from '../old-paths.js';
import type { OldTarget, OldTemplate, OldTool } from '../types.js';

const METHODS = ['Template', 'Delimiter', 'ReplaceText', 'Script'] as const;

/** The YAML reader knows no custom tags, so `method: !Template` is read as the key `method!Template`. */
const tagsAsKeys = (text: string): string => text.replace(/\bmethod[ \t]*:(\s+)!(\w+)/gi, 'method!$2:$1');

interface Context {
  config: string;
  templates: string;
  variables: Record<string, unknown>;
}

const fileTemplate = (file: string, { templates, variables }: Context): OldTemplate => ({
  name: `theris/${routeBelow(templates, join(templates, file)) ?? basename(file)}`,
  path: join(templates, file),
  dialects: ['tera'],
  options: { variables, includeFolders: [templates] },
});

const inlineTemplate = (text: string, context: Context): OldTemplate => ({
  ...fileTemplate('', context),
  name: undefined,
  path: context.config,
  text,
});

const readTheme = (theme: Field): [string, ThemeEntry] => [
  old.requiredText(theme.get('name')),
  { colors: old.textsOf(theme.get('colors')), variables: old.textsOf(theme.get('extra')) },
];

function readMethod(applier: Field, name: string, context: Context): Omit<OldTarget, 'name'> {
  const kind = METHODS.find((one) => applier.has(`method!${one}`));
  if (!kind) {
    const hint = `Tag its method as one of ${METHODS.map((one) => `!${one}`).join(', ')}.`;
    throw applier.get('name').error({ code: 'bad-old-config', message: `The applier "${name}" has no method.`, hint });
  }
  const method = applier.get(`method!${kind}`);
  const text = (key: string): string => old.requiredText(method.get(key));
  if (kind === 'Script') return { script: programText(text('path')) };
  const output = absolute(old.requiredText(applier.get('path')));
  if (kind === 'Template') return { output, template: fileTemplate(text('template'), context) };
  if (kind === 'ReplaceText') {
    const replacement = method.get('replacement').value === '' ? '' : text('replacement');
    return { output, replace: text('target'), template: inlineTemplate(replacement, context) };
  }
  const named = fileTemplate(text('template'), context);
  return {
    output,
    template: isFile(named.path) ? named : inlineTemplate(text('template'), context),
    start: text('start').trim(),
    end: text('end').trim(),
    final_newline: 'add',
  };
}

export const theris: OldTool = {
  place: () => usualPlace('config', 'theris', 'appliers.yaml'),

  async read(place, options) {
    const folder = folderOf(place);
    const [config, themesFile] = [fileOf(place, 'appliers.yaml'), join(folder, 'themes.yaml')];
    const appliers = old.listOf(await old.readOldConfig(config, 'yaml', tagsAsKeys));
    const themes = new Map(
      isFile(themesFile) ? old.listOf(await old.readOldConfig(themesFile, 'yaml')).map(readTheme) : [],
    );
    const values = [...themes].flatMap(([name, { colors, variables }]) =>
      Object.entries({ name, ...colors, ...variables }),
    );
    const templates = options.templates ?? join(folder, 'templates');
    const context = { config, templates, variables: Object.fromEntries(values) };
    return {
      targets: appliers.map((applier) => {
        const name = old.requiredText(applier.get('name'));
        return { name: `theris/${name}`, ...readMethod(applier, name, context) };
      }),
      partials: filesIfAny(templates).map((file) => fileTemplate(file, context)),
      themes,
      // Theris does not record the theme in use, so each one is tried.
      current: [...themes.keys()].map((source) => ({ source })),
      paletteHint: 'Name the theme that you applied last with --source.',
      omissions: appliers.flatMap((applier) =>
        old.omittedKeys(applier, ['name', 'path', ...METHODS.map((kind) => `method!${kind}`)]),
      ),
      commands: [
        { old: 'theris apply THEME', new: 'hueport THEME' },
        { old: 'theris apply THEME APPLIER', new: 'hueport THEME --only theris/APPLIER' },
        { old: 'theris restore last', new: 'hueport undo' },
      ],
    };
  },
};
