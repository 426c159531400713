// How Matugen made its palettes: what its config says, what its callers pass, and what only its outputs show.
import type { PaletteSettings } from '../../config/palette-schema.js';
import { withoutEmpty } from '../../config/toml.js';
import { attempt } from '../../diagnostics/diagnostic.js';
import { readText } from '../../files/read.js';
import { isFile } from '../../files/walk.js';
import { seedPreferences } from '../../palette/engines/material/seeds.js';
import { materialType, optionRanges } from '../../palette/options.js';
import type { Field } from '../../schemes/field.js';
import { normalizeName } from '../../util/name-case.js';
import { UNKNOWN, type ParsedLine } from '../as/syntax.js';
import { materialTrials } from '../material-trials.js';
import * as old from '../old-config.js';
import type { OldTarget, Trial } from '../types.js';
import { MATUGEN_PALETTE } from './defaults.js';

export const PALETTE_KEYS = ['contrast', 'custom_colors', 'prefer', 'source_color_index', 'fallback_color'];

const OPACITIES_TRIED = 3;

/** The value that a flag has in every call on an image. */
function usualValue(calls: readonly ParsedLine[], flag: string): string | undefined {
  const values = calls
    .filter(({ commands }) => commands[0] === 'image')
    .map((line) =>
      line.text(Object.entries(line.syntax.flags!).find(([, { names }]) => names.includes(flag))?.[0] ?? ''),
    );
  return new Set(values).size === 1 && !values[0]?.includes(UNKNOWN) ? values[0] : undefined;
}

function customColors(table: Field): PaletteSettings['custom_colors'] {
  const colors = old.tableOf(table).map(([name, entry]) => {
    const color = old.argbHexOf(entry.isMap ? entry.get('color') : entry);
    return [name, old.flagOf(entry.get('blend')) === false ? { color, blend: false } : color];
  });
  return colors.length > 0 ? Object.fromEntries(colors) : undefined;
}

export function paletteSettings(config: Field, calls: readonly ParsedLine[]): PaletteSettings {
  const number = (flag: string, name: keyof typeof optionRanges): number | undefined => {
    const value = Number(usualValue(calls, flag));
    return value >= optionRanges[name][0] && value <= optionRanges[name][1] ? value : undefined;
  };

  const prefer = normalizeName(usualValue(calls, '--prefer') ?? old.textOf(config.get('prefer')) ?? '');
  const index = number('--source-color-index', 'seedIndex') ?? old.numberOf(config.get('source_color_index'));
  const preference = seedPreferences.find((name) => normalizeName(name) === prefer);
  return withoutEmpty({
    ...MATUGEN_PALETTE,
    contrast: number('--contrast', 'contrast') ?? old.numberOf(config.get('contrast')),
    // The first seed is the default, but as a setting it overrides a preference.
    seed_index: index === 0 && !preference ? undefined : index,
    prefer: preference,
    fallback_color: config.has('fallback_color') ? old.hexOf(config.get('fallback_color')) : undefined,
    lightness_dark: number('--lightness-dark', 'lightnessDark') || undefined,
    lightness_light: number('--lightness-light', 'lightnessLight') || undefined,
    custom_colors: customColors(config.get('custom_colors')),
  });
}

/** The alphas that the outputs hold most often, in `rgba()`, `hsla()` or eight hex digits. */
function commonAlphas(targets: readonly OldTarget[]): number[] {
  const counts = new Map<number, number>();
  for (const { output } of targets) {
    const text = (output && isFile(output) && attempt(() => readText(output).text)) || '';
    const alphas = [
      ...[...text.matchAll(/a\([^()]*, ?(0?\.\d+)\)/g)].map(([, alpha]) => Number(alpha)),
      ...[...text.matchAll(/\b([\da-f]{2})[\da-f]{4}([\da-f]{2})\b/gi)].flatMap(([, ...ends]) =>
        ends.map((hex) => parseInt(hex, 16) / 255),
      ),
    ];
    for (const alpha of alphas.map((one) => Number(one.toFixed(2)))) counts.set(alpha, (counts.get(alpha) ?? 0) + 1);
  }
  const found = [...counts].filter(([alpha]) => alpha > 0 && alpha < 1);
  return found.sort((one, other) => other[1] - one[1]).map(([alpha]) => alpha);
}

/** Of answers that fit the outputs equally well, the first wins. So what the calls say comes first. */
export function paletteTrials(calls: readonly ParsedLine[], targets: readonly OldTarget[]): Trial[][] {
  const mode = usualValue(calls, '--mode');
  const [types, modes] = materialTrials(
    mode === 'light' ? 'light' : 'dark',
    attempt(() => materialType(usualValue(calls, '--type'))) ?? 'tonal-spot',
  );
  const smart: Trial = { label: 'the mode follows the image', palette: { theme: 'auto' } };
  const usual = Number(usualValue(calls, '--opacity') ?? 1);
  const opacities = new Set([
    usual >= 0 && usual < 1 ? usual : 1,
    1,
    ...commonAlphas(targets).slice(0, OPACITIES_TRIED),
  ]);
  const opacityTrials = [...opacities].map((opacity) => ({
    label: opacity === 1 ? '' : `the opacity is ${opacity}`,
    palette: opacity === 1 ? {} : { opacity },
  }));
  return [types!, mode === 'smart' ? [smart, ...modes!] : modes!, opacityTrials];
}
