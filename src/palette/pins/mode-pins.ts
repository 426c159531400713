import type { Color } from '../../color/color.js';
import { MIDDLE_TONE, toneOf } from '../../color/shade.js';
import type { Mode } from '../types.js';
import { meaningOf, type Pin } from './read.js';

/** The pins that hold in one mode. */
export interface ModePins {
  readonly list: readonly Pin[];
  /** The pin of this name, or of another name for the same colour. */
  get(name: string): Color | undefined;
  /** The pinned background, or else the surface that stands in for it. */
  readonly background?: Color;
  readonly text?: Color;
}

/** Colours that can serve on a dark background and on a light one, unlike backgrounds, text and greys. */
const isAccent = (meaning: string): boolean =>
  /^(?:primary|secondary|accent2?|highlight|error|warning|success|info|source_color|dominant)$/.test(meaning) ||
  /^(?:base0[89A-F]|base1[2-7]|color\d+)$/.test(meaning);

/**
 * A pin without a mode holds in the palette's own. Templates can also ask for the other mode, where it holds only if
 * it is an accent: a black background is no use to the light half of a theme.
 */
export function modePins(pins: readonly Pin[], mode: Mode | undefined, isOwnMode = true): ModePins {
  const general = pins.filter((pin) => !pin.mode && (isOwnMode || isAccent(meaningOf(pin.name))));
  const particular = pins.filter((pin) => pin.mode && pin.mode === mode);
  const isReplaced = (pin: Pin): boolean => particular.some(({ name }) => meaningOf(name) === meaningOf(pin.name));
  const list = [...general.filter((pin) => !isReplaced(pin)), ...particular];
  const byName = new Map(list.map(({ name, color }) => [name, color]));
  const byMeaning = new Map(list.map(({ name, color }) => [meaningOf(name), color]));
  const get = (name: string): Color | undefined =>
    list.length === 0 ? undefined : (byName.get(name) ?? byName.get(meaningOf(name)) ?? byMeaning.get(meaningOf(name)));
  return {
    list,
    get,
    background: get('background') ?? get('surface'),
    text: get('foreground') ?? get('on_surface') ?? get('on_background'),
  };
}

/** The mode that suits a pinned background. Pinned text tells too, unless the source has a background of its own. */
export function modeOfPins({ background, text }: ModePins, statesBackground: boolean): Mode | undefined {
  if (background) return toneOf(background) > MIDDLE_TONE ? 'light' : 'dark';
  if (text && !statesBackground) return toneOf(text) > MIDDLE_TONE ? 'dark' : 'light';
  return undefined;
}
