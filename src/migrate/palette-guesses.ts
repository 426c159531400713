// Loads the palettes that the old tool may have used, and ranks them by what its outputs hold.
import { existsSync } from 'node:fs';
import { resolve } from 'node:path';
import { toHex } from '../color/color.js';
import { Resolver } from '../config/resolve.js';
import type { PaletteSettings } from '../config/palette-schema.js';
import type { Config, PaletteChoices } from '../config/types.js';
import { asWarning, attempt, diagnosticsOf, type Diagnostic } from '../diagnostics/diagnostic.js';
import { Source } from '../diagnostics/source.js';
import { readText } from '../files/read.js';
import { isFile } from '../files/walk.js';
import { choosePalette, paletteWithChoices } from '../generate/choose-palette.js';
import type { Facts, Palette, Scheme } from '../palette/types.js';
import { loadScheme } from '../schemes/load.js';
import { readScheme } from '../schemes/read.js';
import type { Draft } from './draft-targets.js';
import type { PaletteGuess } from './types.js';

/** Rendering every template for each of thousands of cached palettes would take minutes. */
const MOST_TRIED = 8;

export interface Candidate {
  scheme: Scheme;
  source: string;
  theme?: string;
  isStated: boolean;
  /** The part of its colours that the old outputs hold, from 0 to 1. */
  share: number;
}

/** Without `cache: false`, reading an image would write a file. */
export const choicesOf = ({ data, path }: Config, settings: PaletteSettings): PaletteChoices => ({
  ...new Resolver(data, path, 0).palette(settings, ['palette']),
  cache: false,
});

export const paletteWith = (scheme: Scheme, settings: PaletteSettings, config: Config): Palette =>
  paletteWithChoices(scheme, choicesOf(config, settings));

/** A wallpaper that is known is what the palette came from, and the file that held its colours no longer counts. */
export const withFacts = (scheme: Scheme, facts: Facts): Scheme => ({
  ...scheme,
  path: facts.wallpaper === undefined ? scheme.path : undefined,
  facts: { ...scheme.facts, ...facts },
});

export async function loadGuess(guess: PaletteGuess, settings: PaletteSettings, config: Config): Promise<Candidate> {
  const { source, read, facts, isStated = false } = guess;
  const theme = config.themes.has(source) ? source : undefined;
  let scheme: Scheme;
  if (read) scheme = await readScheme(new Source(await read(), source));
  else if (theme) scheme = (await choosePalette(config, theme)).palette.scheme;
  else scheme = await loadScheme(source, choicesOf(config, settings));
  if (facts) scheme = withFacts(scheme, facts);
  return { scheme, source: !theme && existsSync(source) ? resolve(source) : source, theme, isStated, share: 0 };
}

/** Every colour written as hex or as three numbers, in lower-case hex. */
export function colorsInOutputs({ targets }: Draft): Set<string> {
  const colors = new Set<string>();
  const outputs = targets.flatMap(({ old }) => (old.output && !old.isBorrowed && isFile(old.output) ? old.output : []));
  for (const output of outputs) {
    const text = attempt(() => readText(output).text) ?? '';
    for (const [digits] of text.toLowerCase().matchAll(/[\da-f]{6,8}/g))
      colors.add(digits.slice(0, 6)).add(digits.slice(-6));
    for (const [, ...channels] of text.matchAll(/\b(\d{1,3})[, ] ?(\d{1,3})[, ] ?(\d{1,3})\b/g)) {
      colors.add(channels.map((channel) => Number(channel).toString(16).padStart(2, '0')).join(''));
    }
  }
  return colors;
}

function shareOf({ roles = {}, indexed = [], slots = {} }: Scheme, present: ReadonlySet<string>): number {
  const stated = [...Object.values(roles), ...indexed, ...Object.values(slots)];
  const colors = [...new Set(stated.map((color) => toHex(color, 'lower').slice(1, 7)))];
  return colors.filter((color) => present.has(color)).length / Math.max(1, colors.length);
}

/** The guesses worth rendering, the likeliest first. A record that cannot be read is a warning. */
export async function rankGuesses(
  guesses: readonly PaletteGuess[],
  settings: PaletteSettings,
  draft: Draft,
): Promise<{ candidates: Candidate[]; warnings: Diagnostic[] }> {
  const present = colorsInOutputs(draft);
  const candidates: Candidate[] = [];
  const warnings: Diagnostic[] = [];
  const isThere = (source: string): boolean =>
    draft.config.themes.has(source) || isFile(source) || source.startsWith('#');
  for (const guess of guesses.filter(({ source }) => isThere(source))) {
    try {
      const candidate = await loadGuess(guess, settings, draft.config);
      candidates.push({ ...candidate, share: shareOf(candidate.scheme, present) });
    } catch (error) {
      const faults = diagnosticsOf(error);
      if (guess.isStated) warnings.push(...faults.map(asWarning));
    }
  }
  const rank = ({ isStated, share }: Candidate): number => (isStated ? 2 : share);
  return { candidates: candidates.sort((one, other) => rank(other) - rank(one)).slice(0, MOST_TRIED), warnings };
}
