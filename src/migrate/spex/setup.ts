import { basename, dirname, join, resolve } from 'node:path';
import type { PaletteSettings } from '../../config/palette-schema.js';
import { xdg } from '../../files/folders.js';
import { isFile, pathsIn } from '../../files/walk.js';
import { currentPath } from '../../generate/current.js';
import type { Field } from '../../schemes/field.js';
import { shellHooks } from '../hooks.js';
import * as old from '../old-config.js';
import { absolute, fileOf, newestFirst, templateNamer } from '../old-paths.js';
import type { OldTarget, OldTool } from '../types.js';

const TUNING = ['preset', 'vibrancy_strength', 'background_tint_strength'];
const PRESETS = ['faithful', 'balanced', 'vivid'] as const;

/** Spex does not document where these keys stand, so the top level and `[palette]` are both read. */
function tuning(root: Field): PaletteSettings {
  const field = (key: string): Field => (root.has(key) ? root : root.get('palette')).get(key);
  return {
    preset: old.choiceOf(field('preset'), PRESETS),
    vibrancy_strength: old.numberOf(field('vibrancy_strength')),
    background_tint_strength: old.numberOf(field('background_tint_strength')),
  };
}

export const spex: OldTool = {
  place: () => xdg('config', 'spex', 'config.toml'),

  async read(place, options) {
    const config = fileOf(place, 'config.toml');
    const [root, folder] = [await old.readOldConfig(config, 'toml'), dirname(config)];
    const listed = old.listOf(root.get('template_dirs').get('paths')).map(old.requiredText);
    const folders = listed.map((path) => absolute(path, folder));
    const nameOf = templateNamer('spex', [...folders, join(folder, 'templates'), folder]);
    const target = (path: string, output: string): OldTarget => ({
      name: `spex/${basename(path)}`,
      template: { name: nameOf(path), path, dialects: ['spex'] },
      output,
    });

    const entries = old.listOf(root.get('template'));
    const named = entries.map((entry) => {
      const input = old.requiredText(entry.get('input'));
      const places = [options.templates ?? [], folder, folders, '.'].flat().map((base) => absolute(input, base));
      return target(places.find(isFile) ?? places[0]!, absolute(old.requiredText(entry.get('output')), '.'));
    });
    const used = new Set(named.map(({ template }) => template!.path));
    const others = folders.flatMap(pathsIn).filter((path) => isFile(path) && !used.has(path));
    const exports = ['json', 'css', 'term'].map((format) => join(folder, 'export', `spex.${format}`));
    return {
      targets: [...named, ...others.map((path) => target(path, resolve(folder, 'export/generated', basename(path))))],
      hooks: old.listOf(root.get('hooks').get('commands')).flatMap((command) => shellHooks(old.textOf(command))),
      palette: tuning(root),
      // hueport itself may have been rendering this config.
      current: newestFirst([...exports, currentPath()]).map((source) => ({ source })),
      paletteHint: 'Spex stores none: export it with spex IMAGE --export json, or name it with --source.',
      trials: [
        [
          { label: 'color0 onwards are in terminal order', palette: {} },
          { label: 'color0 onwards are in order of luminance', palette: { order: 'luminance' } },
        ],
      ],
      omissions: [
        {
          setting: "Spex's order of color0 onwards",
          reason: "hueport puts an image's colours in terminal order, unless --order luminance is given here",
        },
        ...old.omittedKeys(root, ['template', 'template_dirs', 'hooks', 'palette', ...TUNING]),
        ...old.omittedKeys(root.get('palette'), TUNING),
        ...old.omittedKeys(root.get('hooks'), ['commands']),
        ...old.omittedKeys(root.get('template_dirs'), ['paths']),
        ...entries.flatMap((entry) => old.omittedKeys(entry, ['input', 'output'])),
      ],
      commands: [{ old: 'spex IMAGE', new: 'hueport IMAGE' }],
    };
  },
};
