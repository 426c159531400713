// The background and the text of a config. Every other colour is understood by where it stands to these two.
import { fromInteger, type Color } from '../../../color/color.js';
import { contrast } from '../../../color/contrast.js';
import { MIDDLE_TONE, toneOf, toShade } from '../../../color/shade.js';
import type { Mode, StatedColors } from '../../../palette/types.js';
import { statedBackground, statedForeground } from '../../../palette/stated.js';
import { titlesOf, wordsOf } from '../scan/keys.js';
import type { Literal } from '../scan/literals.js';
import { LEAST_OPACITY, type Part, type Use } from '../scan/pairs.js';

export interface MainColors {
  mode: Mode;
  background: Color;
  text: Color;
}

/** Oklab chroma above which a colour is more likely an accent than a main colour. */
const COLORFUL = 0.065;
const LEAST_TEXT_CONTRAST = 2.5;
const [DARK, LIGHT] = [0x1a1a1a, 0xe6e6e6].map(fromInteger) as [Color, Color];

const MAIN_STEM = /^(?:(?:main|default|primary|normal|norm|window|editor|gtk|terminal|col|colors|bar|0)\b ?)*$/;
const MAIN_BLOCK =
  /^(?:(?:colou?rs?|primary|window|waybar|body|root|global|special|main|bar|palette|dark|light)\b ?)*$/;
const STATE =
  /\b(?:sel|selected|selection|hover|focus|focused|urgent|critical|warning|error|active|cursor|tab|hints?|search|tooltip|placeholder|disabled|inactive)\b|^client$/;

/** Names that stand for a main colour, with how surely. */
const STAND_INS: Record<Part, Record<string, number>> = {
  background: { base00: 8, 'catppuccin.base': 8, surface: 4, color0: 3 },
  text: { base05: 8, 'catppuccin.text': 8, on_surface: 6, color7: 1, color15: 1 },
};

function scoreOf({ literal, setting, stem }: Use, part: Part): number {
  const block = wordsOf(titlesOf(setting.block).at(-1) ?? '').join(' ');
  const isState = STATE.test(stem) || STATE.test(block);
  const isAccent = toShade(literal.color).chroma > COLORFUL;
  const isPlain = MAIN_STEM.test(stem);
  const base = (isPlain ? 4 : 0) + (MAIN_BLOCK.test(block) ? (isPlain ? 5 : 1) : 0);
  return base + 1 - (isState ? (part === 'background' ? 5 : 2) : 0) - (isAccent ? 6 : 0);
}

function best(
  part: Part,
  uses: readonly Use[],
  keyNames: ReadonlyMap<Literal, string>,
  bonus: (color: Color) => number,
): Color | undefined {
  const scores = new Map<string, { color: Color; score: number; count: number }>();
  for (const use of uses) {
    const { literal } = use;
    const standIn = STAND_INS[part][keyNames.get(literal) ?? ''];
    const score = Math.max(use.part === part ? scoreOf(use, part) : -Infinity, standIn ?? -Infinity);
    if (score === -Infinity || literal.opacity < LEAST_OPACITY) continue;
    const known = scores.get(literal.hex) ?? { color: literal.color, score, count: 0 };
    scores.set(literal.hex, { ...known, score: Math.max(known.score, score), count: known.count + 1 });
  }
  const ranked = [...scores.values()]
    .map(({ color, score, count }) => ({ color, score: score + Math.min(Math.log2(count), 3) / 2 + bonus(color) }))
    .sort((one, other) => other.score - one.score);
  return ranked.find(({ score }) => score > 0)?.color;
}

/** For a file that names neither: accents are light on a dark background, and greys lie near it. */
function looksLight(colors: readonly Color[]): boolean {
  const accents = colors.filter((color) => toShade(color).chroma > COLORFUL).map(toneOf);
  const greys = colors.filter((color) => toShade(color).chroma <= COLORFUL).map(toneOf);
  const mean = (tones: number[]): number => tones.reduce((sum, tone) => sum + tone, 0) / tones.length;
  return mean(accents) < MIDDLE_TONE && mean(greys) > MIDDLE_TONE;
}

/** i3's `client.background` is often left light in a dark theme, so it counts only if it is dark and nothing else does. */
const darkClientBackground = (uses: readonly Use[]): Color | undefined =>
  uses.find(({ setting, literal }) => setting.key === 'client.background' && toneOf(literal.color) < MIDDLE_TONE / 2)
    ?.literal.color;

/** What the file does not say comes from the scheme that fits it, or else is a plain dark or light grey. */
export function mainColorsOf(
  uses: readonly Use[],
  keyNames: ReadonlyMap<Literal, string>,
  scheme: StatedColors = {},
): MainColors {
  const textOn = (background: Color): Color | undefined =>
    best('text', uses, keyNames, (color) => {
      const ratio = contrast(color, background);
      return ratio < LEAST_TEXT_CONTRAST ? -Infinity : Math.min(ratio, 15) / 4 - 1;
    });
  const guessBackground = (): Color => {
    const text = best('text', uses, keyNames, () => 0);
    const isLight = text ? toneOf(text) < MIDDLE_TONE / 2 : looksLight(uses.map(({ literal }) => literal.color));
    return isLight ? LIGHT : DARK;
  };
  const background =
    best('background', uses, keyNames, () => 0) ??
    statedBackground(scheme) ??
    darkClientBackground(uses) ??
    guessBackground();
  const fallback = [statedForeground(scheme), toneOf(background) > MIDDLE_TONE ? DARK : LIGHT].find(
    (color) => color && contrast(color, background) >= LEAST_TEXT_CONTRAST,
  );
  const text = textOn(background) ?? fallback!;
  return { mode: toneOf(background) > toneOf(text) ? 'light' : 'dark', background, text };
}
