import { existsSync } from 'node:fs';
import { dirname, isAbsolute, resolve } from 'node:path';
import { toHex } from '../color/color.js';
import { expandPath } from '../config/paths.js';
import { atKey, placedAt } from '../config/at-key.js';
import type { Config, PaletteChoices, Theme } from '../config/types.js';
import { HueportError, ignoreBadInput, UsageError } from '../diagnostics/diagnostic.js';
import { Source } from '../diagnostics/source.js';
import { didYouMean } from '../diagnostics/suggest.js';
import { expandHome } from '../files/folders.js';
import { STDIO } from '../files/read.js';
import { isFile, isFolder } from '../files/walk.js';
import { mergeOptions } from '../palette/merge-options.js';
import type { Mode, Palette, Pins, Scheme } from '../palette/types.js';
import { loadScheme, resolveSource, type ResolvedSource } from '../schemes/load.js';
import { readScheme } from '../schemes/read.js';
import { paletteOf, type SavedScheme } from '../schemes/saved.js';
import { own } from '../util/lookup.js';
import { loadCurrent, loadLastRun, type Applied } from './current.js';
import { withCachedColors } from './palette-cache.js';

export function paletteWithChoices(scheme: SavedScheme, { alpha, ...options }: PaletteChoices): Palette {
  return paletteOf(alpha === undefined ? scheme : { ...scheme, facts: { ...scheme.facts, alpha } }, options);
}

/** Other options may take other colours from an image, so it is read again while it is still the same picture. */
async function schemeFor(scheme: Scheme, choices: PaletteChoices): Promise<Scheme> {
  const { wallpaper, checksum } = scheme.facts ?? {};
  if (scheme.format !== 'image' || !wallpaper || !isFile(wallpaper)) return scheme;
  const fresh = await loadScheme({ kind: 'file', path: wallpaper }, choices);
  return fresh.facts?.checksum === checksum ? { ...scheme, ...fresh, facts: scheme.facts } : scheme;
}

/** Many targets have the same settings, and share one palette. */
const variations = new WeakMap<Palette, Map<string, Promise<Palette>>>();

/** The same source under further settings, such as a target's own. */
export async function varyPalette(palette: Palette, choices: PaletteChoices): Promise<Palette> {
  if (Object.keys(choices).length === 0) return palette;
  const known = variations.get(palette) ?? new Map<string, Promise<Palette>>();
  variations.set(palette, known);
  const key = JSON.stringify(choices);
  const combined = mergeOptions(palette.options, choices);
  if (!known.has(key))
    known.set(
      key,
      schemeFor(palette.scheme, combined).then((scheme) => paletteWithChoices(scheme, combined)),
    );
  return known.get(key)!;
}

/** What counts in a run, besides the config and the flags. */
export interface Choice {
  /** The mode that the user has chosen for all sources. It overrides the config's `[palette]`. */
  mode?: Mode;
  /** By source. They override everything but the flags. */
  pins?: Record<string, Pins>;
  /** For a folder, how far to go from the current image. Default: to a random one. */
  step?: number;
}

/** The settings for a source, by its name. */
type Settings = (source?: string) => PaletteChoices;

function nameOf(found: ResolvedSource): string {
  if (found.kind === 'color') return toHex(found.color);
  const path = found.path === STDIO ? STDIO : resolve(found.path);
  return found.schemeName ?? (found.themeName ? `${path}#${found.themeName}` : path);
}

async function resolvedPalette(found: ResolvedSource, settings: Settings): Promise<Applied> {
  const source = nameOf(found);
  const choices = settings(source);
  const scheme: SavedScheme = await loadScheme(found, choices);
  const fresh = paletteWithChoices(scheme, choices);
  // A saved palette brings its own colours, though it may have come from an image.
  return { palette: scheme.snapshot ? fresh : await withCachedColors(fresh), source };
}

async function sourcePalette(source: string, settings: Settings, { step }: Choice): Promise<Applied> {
  const order = step === undefined ? 'random' : step < 0 ? 'previous' : 'next';
  const choice = { current: loadLastRun()?.wallpaper, order, steps: Math.abs(step ?? 1) } as const;
  const found = await resolveSource(source, settings(), choice);
  const applied = await resolvedPalette(found, settings);
  // A folder without images does not hide the scheme of that name.
  const folder = applied.palette.scheme.format === 'image' ? [source, expandHome(source)].find(isFolder) : undefined;
  return folder === undefined ? applied : { ...applied, given: { folder: resolve(folder) } };
}

async function themePalette(
  config: Config,
  name: string,
  theme: Theme,
  choices: PaletteChoices,
  choice: Choice,
): Promise<Palette> {
  const { source, colors = {}, variables } = theme;
  if (source === undefined) {
    // A table of named values is read like a Theris theme.
    const asScheme = new Source(JSON.stringify([{ name, colors, extra: variables }]));
    return paletteWithChoices(await readScheme(asScheme), choices);
  }
  const at = [...theme.at, 'source'];
  const expanded = atKey(config.data, at, () => expandPath(source));
  const beside = resolve(dirname(config.path), expanded);
  try {
    return (await sourcePalette(existsSync(beside) ? beside : expanded, () => choices, choice)).palette;
  } catch (error) {
    throw error instanceof UsageError ? error : placedAt(config.data, at, error);
  }
}

/** The palette of a SOURCE, which may name one of the config's themes. `flags` override the config's settings. */
export async function choosePalette(
  config: Config,
  source: string,
  flags: PaletteChoices = {},
  choice: Choice = {},
): Promise<Applied> {
  const theme = choice.step === undefined ? config.themes.get(source) : undefined;
  const settings: Settings = (name) => {
    const pins = name === undefined ? undefined : own(choice.pins, name);
    return mergeOptions(
      config.palette,
      choice.mode ? { theme: choice.mode } : {},
      theme?.palette ?? {},
      pins ? { pins } : {},
      flags,
    );
  };
  if (theme)
    return { palette: await themePalette(config, source, theme, settings(source), choice), source, theme: source };
  return sourcePalette(source, settings, choice).catch((error: unknown) => {
    const hint = didYouMean(source, config.themes.keys());
    if (!hint || !(error instanceof HueportError) || existsSync(source)) throw error;
    throw new HueportError({ code: 'unknown-theme', message: `There is no theme, file or scheme "${source}".`, hint });
  });
}

/** The palette that was last applied, exactly as it was unless `flags` ask for another. */
export async function restorePalette(flags: PaletteChoices = {}): Promise<Applied> {
  const current = await loadCurrent();
  if (!current) {
    throw new HueportError({
      code: 'nothing-applied',
      message: 'No palette has been applied yet.',
      hint: 'Run "hueport SOURCE" with a wallpaper, colour or scheme first.',
    });
  }
  return mapApplied(current, ({ palette }) => varyPalette(palette, flags));
}

/** Changes the palette, and those that some targets keep from another tool. */
export async function mapApplied(applied: Applied, change: (one: Applied) => Promise<Palette>): Promise<Applied> {
  const changed = async <One extends Applied>(one: One): Promise<One> => ({ ...one, palette: await change(one) });
  return { ...(await changed(applied)), pinned: applied.pinned && (await Promise.all(applied.pinned.map(changed))) };
}

/** The same source in another mode. Where a scheme of that name is installed for each mode, the other one is taken. */
export const inMode = (applied: Applied, theme: PaletteChoices['theme']): Promise<Applied> =>
  mapApplied(applied, async ({ palette, source, theme: themeName }) => {
    const { path, format } = palette.scheme;
    const isSchemeName = !themeName && path !== undefined && format !== 'image' && !isAbsolute(source);
    const found = isSchemeName ? await resolveSource(source, { theme }).catch(ignoreBadInput) : undefined;
    if (found?.kind !== 'file' || found.schemeName !== source || resolve(found.path) === path)
      return varyPalette(palette, { theme });
    const choices = { ...palette.options, theme, alpha: palette.facts.alpha };
    return paletteWithChoices(await loadScheme(found, choices), choices);
  });
