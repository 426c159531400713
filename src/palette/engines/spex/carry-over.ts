import { clamp, type Color } from '../../../color/color.js';
import { ensureContrast, ratios } from '../../../color/readable.js';
import { fromShade, toShade } from '../../../color/shade.js';
import { slotNames } from '../../names.js';
import { isLuminanceOrder, otherMode, statedBackground, statedForeground, statedSlot } from '../../stated.js';
import type { Mode, StatedColors } from '../../types.js';
import type { ByMode } from './theme.js';
import { ACCENT_TONES, avoidOlive, BACKGROUND_TONE, GREY_CHROMA } from './tones.js';

const CARRIED_ROLES = [
  ...['primary', 'secondary', 'tertiary', 'accent', 'accent2', 'highlight'],
  ...['error', 'success', 'warning', 'info'],
];
const ACCENT_SLOTS = [...slotNames.slice(8, 16), ...slotNames.slice(18)];
const BACKGROUND_CHROMA: ByMode = { dark: 0.018, light: 0.014 };
const MOST_CHROMA = 0.18;
/** The tones that hand-made schemes give their accents. */
const USUAL_TONES: ByMode<[number, number]> = { dark: [55, 88], light: [35, 70] };

/** A scheme's background and accents, moved to the mode that it does not state. Every hue keeps its meaning. */
export function carryOver(stated: StatedColors, mode: Mode): StatedColors {
  // Schemes that come in both modes mostly swap their text and background.
  const shades = [statedForeground(stated), statedBackground(stated)].flatMap((color) => (color ? toShade(color) : []));
  const tint = shades.find(({ chroma }) => chroma >= GREY_CHROMA) ?? shades.at(-1) ?? { chroma: 0, hue: 0 };
  const chroma = Math.min(tint.chroma, BACKGROUND_CHROMA[mode]);
  const background = fromShade({ tone: BACKGROUND_TONE[mode], chroma, hue: tint.hue });

  const move = (color: Color): Color => {
    const shade = toShade(color);
    const [[from, to], [low, high]] = [USUAL_TONES[otherMode(mode)], ACCENT_TONES[mode]];
    const tone = low + (high - low) * clamp((shade.tone - from) / (to - from), 0, 1);
    const boost = mode === 'light' && shade.chroma > GREY_CHROMA ? 1.15 : 0.95;
    const moved = fromShade(avoidOlive({ tone, chroma: Math.min(shade.chroma * boost, MOST_CHROMA), hue: shade.hue }));
    return ensureContrast(moved, [background], ratios.text);
  };
  const moveAll = (names: string[], find: (name: string) => Color | undefined): Record<string, Color> =>
    Object.fromEntries(names.filter(find).map((name) => [name, move(find(name)!)]));

  return {
    roles: { background, ...moveAll(CARRIED_ROLES, (name) => stated.roles?.[name]) },
    slots: moveAll(ACCENT_SLOTS, (name) => statedSlot(stated, name)),
    indexed: isLuminanceOrder(stated.indexed) ? stated.indexed!.toReversed() : undefined,
  };
}
