// `slides update` for a theme file.
import { dirname } from 'node:path';
import { attempt, HueportError } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import type { TextFile } from '../../files/read.js';
import { isFile } from '../../files/walk.js';
import type { Palette } from '../../palette/types.js';
import { shellWord } from '../../util/shell-quote.js';
import { checkPalette } from '../check/references.js';
import { refuseErrors } from '../check/report.js';
import { assembleTheme, type SlideTheme } from '../create/assemble.js';
import { baseOf, firstLineFor, printTheme, writtenLayer } from '../create/files.js';
import { recordedCodeColors } from '../create/highlighting.js';
import { MARKER } from '../create/options.js';
import { isUnedited, readRecipe, recipeLine, replaceRecipe, type Recipe } from '../create/recipe.js';
import { withOurEntries } from '../create/theme-colors.js';
import { highlightingPath, themeName, ThemeLibrary, themePath } from '../library.js';
import { isBuiltinTheme } from '../theme/builtin.js';
import { inherit, unknownTheme } from '../theme/inherit.js';
import { settingsOf, statedIn, type Settings } from '../theme/settings.js';
import { newlineOf } from '../yaml/edit.js';
import { parseYaml } from '../yaml/tree.js';
import { inferRecipe, isFromScheme } from './first-release.js';
import { revise, type MadeLayer, type ReviseOptions } from './revise.js';
import { rewriteSettings } from './rewrite.js';

const FIRST_LINE = new RegExp(`^# ${MARKER}.*, for presenterm\\.`, 'm');

export interface MadeTheme extends MadeLayer {
  file: TextFile;
  library: ThemeLibrary;
  merged: Settings;
  /** The name in its `extends`. */
  baseName?: string;
}

/** Reads a theme that hueport made. Gives nothing for anyone else's. */
export function readMadeTheme(path: string, library = new ThemeLibrary([dirname(path)])): MadeTheme | undefined {
  const [file, layer] = [library.read(path), library.file(path)];
  const { settings: merged, findings, complete } = inherit(layer, library);
  refuseErrors([...findings, ...(complete ? checkPalette(withOurEntries(merged)) : [])], path);
  const [name, folder] = [themeName(path), dirname(path)];
  const baseName = layer.extends && String(layer.extends.value);
  const lower = baseName === undefined ? undefined : baseOf(baseName, library);
  const layerFor = (recipe: Recipe): MadeLayer => {
    // A flattened theme takes its layout from a base that it no longer names.
    const base =
      lower ?? (recipe.flatten && recipe.extends ? attempt(() => baseOf(recipe.extends!, library)) : undefined);
    const context = { name, highlighting: recipe.standsAlone ? undefined : name, base };
    const write = (design: Settings): Settings => writtenLayer(design, base, !lower);
    return { settings: settingsOf(statedIn(layer.settings)), recipe, lower, context, folder, write };
  };
  const infer = (): Recipe | undefined => {
    const highlighting = highlightingPath(folder, name);
    const isOwnCode = merged.get('code.theme_name')?.value === name || file.text.includes('Code takes its colours');
    const known = {
      extends: baseName,
      flatten: !isOwnCode,
      standsAlone: !isOwnCode,
      authored: isFromScheme(file.text),
    };
    const code = isOwnCode && library.has(highlighting) ? library.read(highlighting) : undefined;
    return inferRecipe({
      ...layerFor(known),
      merged,
      highlighting: code && !recordedCodeColors(code) ? code : undefined,
    });
  };
  const recipe = readRecipe(file) ?? infer();
  return recipe && { ...layerFor(recipe), file, library, merged, baseName };
}

export function requireMadeTheme(path: string): MadeTheme {
  const made = readMadeTheme(path);
  if (made) return made;
  throw new HueportError({
    code: 'foreign-theme',
    file: path,
    message: 'hueport did not make this theme, so it cannot tell which of its colours to change.',
    hint: `Make one on top of it: hueport slides new SOURCE --extends ${shellWord(themeName(path))}`,
  });
}

/** The files that a name or path stands for: a theme that is installed or in the current folder, or a dark and light pair. */
export function findThemeFiles(target: string): string[] {
  if (/[/\\]|\.ya?ml$/i.test(target)) return [target];
  const library = new ThemeLibrary();
  const find = (name: string): string[] => [library.themePaths().get(name) ?? themePath('.', name)].filter(isFile);
  const found = find(target).length > 0 ? find(target) : [...find(`${target}-dark`), ...find(`${target}-light`)];
  if (found.length > 0) return found;
  if (!isBuiltinTheme(target)) throw new HueportError(unknownTheme(target, library));
  const hint = `Make one on top of it: hueport slides new SOURCE --extends ${target}`;
  throw new HueportError({ code: 'foreign-theme', message: `"${target}" is built into presenterm.`, hint });
}

function withRecipe(text: string, recipe: Recipe): string {
  const newline = newlineOf(text);
  const lastLine = /[\r\n]$/.test(text) ? '' : newline;
  return replaceRecipe(text, recipe) ?? text + lastLine + newline + recipeLine(recipe) + newline;
}

/**
 * A theme that hueport made, with the colours of a new palette or with new options. Its layout, comments and hand
 * edits stay, and its highlighting follows its palette. Nothing is written.
 */
export function updateSlideTheme(path: string, palette?: Palette, options: ReviseOptions = {}): SlideTheme {
  const made = requireMadeTheme(path);
  const { text } = made.file;
  const { settings, recipe, ...parts } = revise(made, palette, options);
  const firstLine = palette ? firstLineFor(palette) : (FIRST_LINE.exec(text)?.[0] ?? firstLineFor(undefined));
  const edit = (): string => {
    const rewritten = rewriteSettings(text, (one) => parseYaml(new Source(one, path)), made.settings, settings);
    return withRecipe(
      rewritten.replace(FIRST_LINE, () => firstLine),
      { ...recipe, fingerprint: undefined },
    );
  };
  const isReprinted = isUnedited(text, made.recipe) && newlineOf(text) === '\n';
  const content = isReprinted
    ? printTheme(settings, { name: made.context.name, firstLine, base: made.baseName, recipe })
    : edit();
  return assembleTheme({ ...parts, theme: { path, content }, recipe, isUpdate: true }, made.library);
}
