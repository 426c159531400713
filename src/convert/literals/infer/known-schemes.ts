// Finds the bundled or installed scheme that a config's colours come from.
import { isSameColor, toHex, type Color } from '../../../color/color.js';
import { MIDDLE_TONE, toneOf } from '../../../color/shade.js';
import { ignoreBadInput } from '../../../diagnostics/diagnostic.js';
import { flavorColors, flavorOf } from '../../../palette/catppuccin/flavors.js';
import { statedBackground } from '../../../palette/stated.js';
import type { StatedColors } from '../../../palette/types.js';
import { listSchemes } from '../../../schemes/library.js';
import { readSchemeFile } from '../../../schemes/read.js';

export interface KnownScheme {
  name: string;
  colors: StatedColors;
}

export interface SchemeFit extends KnownScheme {
  /** The scheme's names for each `#rrggbb`, the best first. */
  names: Map<string, string[]>;
}

const LEAST_MATCHES = 3;
const LEAST_SHARE = 1 / 3;
/** This many are no accident, however many other colours a file has. */
const SURE_MATCHES = 8;

/** Every bundled, saved and installed scheme that can be read. */
export async function loadKnownSchemes(): Promise<KnownScheme[]> {
  const known: KnownScheme[] = [];
  for (const { name, path } of listSchemes()) {
    const scheme = await readSchemeFile(path).catch(ignoreBadInput);
    if (!scheme || scheme.format === INFERRED_FORMAT) continue;
    for (const colors of [scheme, ...Object.values(scheme.variants ?? {})]) known.push({ name, colors });
  }
  return known;
}

/** The format of a palette that was inferred from a config. Its names are guesses, so it is no evidence for others. */
export const INFERRED_FORMAT = 'inferred';

function namesOf(colors: StatedColors): Map<string, string[]> {
  const flavor = flavorOf(colors);
  const entries: [string, Color][] = [
    ...Object.entries(flavor ? flavorColors(flavor) : {}).map(([name, color]): [string, Color] => [
      `catppuccin.${name}`,
      color as Color,
    ]),
    ...Object.entries(colors.slots ?? {}),
    ...(colors.indexed ?? []).slice(0, 16).map((color, index): [string, Color] => [`color${index}`, color]),
    ...Object.entries(colors.roles ?? {}),
  ];
  const names = new Map<string, string[]>();
  for (const [name, color] of entries) names.set(toHex(color), [...(names.get(toHex(color)) ?? []), name]);
  return names;
}

/** `mainBackground` is the file's background. It decides between variants that share their accents. */
export function bestFit(
  hexes: ReadonlySet<string>,
  mainBackground: Color,
  schemes: readonly KnownScheme[],
): SchemeFit | undefined {
  // Black and white are in most schemes and most files, by chance.
  const distinctive = new Set([...hexes].filter((hex) => hex !== '#000000' && hex !== '#ffffff'));
  const least = Math.max(LEAST_MATCHES, Math.min(SURE_MATCHES, distinctive.size * LEAST_SHARE));
  let best: { fit: SchemeFit; score: number } | undefined;
  for (const scheme of schemes) {
    const names = namesOf(scheme.colors);
    const matches = [...names.keys()].filter((hex) => distinctive.has(hex)).length;
    const background = statedBackground(scheme.colors);
    if (background && toneOf(background) > MIDDLE_TONE !== toneOf(mainBackground) > MIDDLE_TONE) continue;
    const score = matches + (isSameColor(background, mainBackground) ? 2.5 : 0);
    if (matches >= least && score > (best?.score ?? 0)) best = { fit: { ...scheme, names }, score };
  }
  return best?.fit;
}
