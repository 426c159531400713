// What happens to a colour after its source or engine has given it: pins, `--min-contrast`, `--color-blind-safe`.
import { isSameColor, type Color } from '../../color/color.js';
import { memoize } from '../../util/lookup.js';
import { brighter } from '../engines/spex/terminal.js';
import type { Theme } from '../engines/spex/theme.js';
import { slotNames } from '../names.js';
import { usesMaterial } from '../options.js';
import { colorIndex } from '../pins/read.js';
import { isLuminanceOrder } from '../stated.js';
import { separateSignals, signalGroups } from './color-blind.js';
import { keepContrast } from './contrast.js';
import { ACCENTS } from './promises.js';
import { keepApart } from './spacing.js';
import type { Adjustable, ColorLookup } from './types.js';

/** `plain` gives each colour as the source states it or the engine derives it. */
export function adjustedColors(palette: Theme & Adjustable, plain: ColorLookup): ColorLookup {
  const { pins, options, given, scheme } = palette;
  const isSorted = given.indexed ? isLuminanceOrder(given.indexed) : options.order === 'luminance';
  /** The places of colours sorted by luminance mean nothing, except that the first is the background. */
  const isUnplaced = (name: string): boolean => isSorted && (colorIndex(name) ?? 0) > 0;
  const pinOf = (name: string): Color | undefined =>
    isUnplaced(name) ? pins.list.findLast((pin) => pin.name === name)?.color : pins.get(name);

  /** `color9` to `color14` follow `color1` to `color6`, unless a scheme's author chose them. */
  function followOrdinary(name: string, color: Color): Color {
    const index = colorIndex(name) ?? 0;
    if (index < 9 || index > 14 || isSorted) return color;
    const ordinary = `color${index - 8}`;
    const [before, after] = [scheme.indexed?.[index - 8] ?? plain(ordinary), palette.color(ordinary)];
    if (isSameColor(before, after)) return color;
    if (!palette.isStated(color)) return brighter(palette, after);
    if (isSameColor(before, color)) return after;
    return scheme.format === 'image' && pinOf(ordinary) ? brighter(palette, after) : color;
  }

  const readable = memoize((name: string): Color => {
    const pin = pinOf(name);
    if (pin) return pin;
    const color = followOrdinary(name, plain(name));
    return isUnplaced(name) && !options.minContrast ? color : keepContrast(palette, name, color);
  });

  const signals = memoize((group: string[]) => separateSignals(palette, group, readable));
  const signalGroupOf = (name: string): string[] | undefined =>
    options.colorBlindSafe && !isUnplaced(name) ? signalGroups.find((group) => group.includes(name)) : undefined;

  // Material does not keep its accents apart, nor Matugen its slots.
  const spacedGroups = [
    usesMaterial(options) ? [] : ACCENTS,
    options.materialSpec === 'matugen' || options.matugenImage ? [] : slotNames.slice(8, 16),
  ];

  /** The colours that this one has to differ from: those that cannot move, and those before it. */
  function rivalsOf(name: string): Color[] {
    const group = spacedGroups.find((names) => names.includes(name)) ?? [];
    const isRival = (other: string, place: number): boolean =>
      other !== name && (place < group.indexOf(name) || Boolean(pinOf(other) ?? signalGroupOf(other)));
    return group.filter(isRival).map(palette.color);
  }

  return (name) => {
    if (pinOf(name)) return readable(name);
    const group = signalGroupOf(name);
    if (group) return signals(group)[group.indexOf(name)]!;
    const color = readable(name);
    return palette.isStated(plain(name)) ? color : keepApart(palette, color, rivalsOf(name));
  };
}
