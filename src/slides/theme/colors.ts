import { parseHex, toHex, type Color } from '../../color/color.js';
import { parseColor } from '../../color/parse.js';
import type { Setting, Settings } from './settings.js';

/** The 16 terminal colours in ANSI order, as exports paint them. */
export const namedColors: ReadonlyMap<string, string> = new Map([
  ['black', '000000'],
  ['dark_red', '8b0000'],
  ['dark_green', '006400'],
  ['dark_yellow', '8b8000'],
  ['dark_blue', '00008b'],
  ['dark_magenta', '8b008b'],
  ['dark_cyan', '008b8b'],
  ['grey', '808080'],
  ['dark_grey', '5a5a5a'],
  ['red', 'ff0000'],
  ['green', '00ff00'],
  ['yellow', 'ffff00'],
  ['blue', '0000ff'],
  ['magenta', 'ff00ff'],
  ['cyan', '00ffff'],
  ['white', 'ffffff'],
]);

const REFERENCE = 'palette:';

export const bareHex = (color: Color): string => toHex(color).slice(1);

export const isHex = (text: string): boolean => /^([\da-f]{3}){1,2}$/i.test(text);

/** A colour in the one spelling that presenterm keeps: six hex digits, a name, or `palette:NAME`. */
export function normalColor(text: string): string | undefined {
  if (namedColors.has(text)) return text;
  if (isHex(text)) return bareHex(parseHex(text)!);
  const prefix = /^(?:(?:palette:)+|(?:p:)+)/.exec(text)?.[0];
  return prefix && prefix !== text ? REFERENCE + text.slice(prefix.length) : undefined;
}

/** What the author plainly meant by a colour that presenterm refuses. */
export function intendedColor(text: string): string | undefined {
  const trimmed = text.trim();
  const digits = /^(?:#|0x)?([\da-f]{6}|[\da-f]{3})$/i.exec(trimmed)?.[1];
  if (digits) return digits;
  const name = trimmed
    .toLowerCase()
    .replace('gray', 'grey')
    .replace(/^dark[-_ ]?/, 'dark_');
  if (namedColors.has(name)) return name;
  const reference = /^p(?:alette)?:(.+)/i.exec(trimmed)?.[1];
  if (reference) return REFERENCE + reference;
  const color = parseColor(trimmed.replace(/^rgb_/, 'rgb'));
  return color && (color.alpha ?? 1) === 1 && !/^#?[\da-f]{4}$/i.test(trimmed) ? bareHex(color) : undefined;
}

export const referenceTo = (name: string): string => REFERENCE + name;

export const referredName = (value: unknown): string | undefined =>
  typeof value === 'string' && value.startsWith(REFERENCE) ? value.slice(REFERENCE.length) : undefined;

export const isPaletteColor = (path: readonly string[]): boolean => path[0] === 'palette' && path[1] === 'colors';

/** The setting that holds the colour itself: the palette's entry, for a reference. */
export function definitionOf(settings: Settings, setting: Setting | undefined): Setting | undefined {
  const name = referredName(setting?.value);
  return name === undefined ? setting : settings.get(`palette.colors.${name}`);
}

/** Hex digits or a name, as exports paint it. */
export const paint = (value: unknown): Color | undefined =>
  typeof value === 'string' ? parseHex(namedColors.get(value) ?? value) : undefined;

export const colorAt = (settings: Settings, key: string): Color | undefined =>
  paint(definitionOf(settings, settings.get(key))?.value);
