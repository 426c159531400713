/** An sRGB colour. Channels run from 0 to 255, and are fractional only inside a chain of filters. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  /** From 0 to 1; absent means opaque. */
  readonly alpha?: number;
  /** `#rrggbb` in the letter case that the source used. A computed colour has none. */
  readonly spelling?: string;
}

export const BLACK: Color = { r: 0, g: 0, b: 0 };
export const WHITE: Color = { r: 255, g: 255, b: 255 };

/** `keep` prints each colour as its source spelled it, and computed ones in lower case. */
export type HexCase = 'upper' | 'lower' | 'keep';

export const clamp = (value: number, low: number, high: number): number => Math.min(high, Math.max(low, value));

export const toByte = (channel: number): number => clamp(Math.round(channel), 0, 255);

/** Like `toByte`, but a half rounds to the even byte. */
export function toEvenByte(channel: number): number {
  const level = clamp(channel, 0, 255);
  return level % 1 === 0.5 ? 2 * Math.round(level / 2) : Math.round(level);
}

export const hexByte = (byte: number): string => byte.toString(16).padStart(2, '0');

const HASH = 0x23;

export function toHex(color: Color, hexCase: HexCase = 'lower'): string {
  if (hexCase === 'keep' && color.spelling) return color.spelling;
  // A template may print a million colours, and this is several times quicker than joining three pairs of digits.
  const digits = hexCase === 'upper' ? '0123456789ABCDEF' : '0123456789abcdef';
  const value = toInteger(color);
  const at = (shift: number): number => digits.charCodeAt((value >> shift) & 15);
  return String.fromCharCode(HASH, at(20), at(16), at(12), at(8), at(4), at(0));
}

/** Reads 3, 4, 6 or 8 hex digits, with or without `#`. Alpha comes last, as in CSS. */
export function parseHex(text: string): Color | undefined {
  const digits = /^#?([\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i.exec(text.trim())?.[1];
  if (!digits) return undefined;
  const full = digits.length <= 4 ? digits.replace(/./g, '$&$&') : digits;
  const byte = (index: number): number => parseInt(full.slice(index * 2, index * 2 + 2), 16);
  const color = { r: byte(0), g: byte(1), b: byte(2), spelling: `#${full.slice(0, 6)}` };
  return full.length === 8 ? { ...color, alpha: byte(3) / 255 } : color;
}

export const mapChannels = (color: Color, change: (channel: number) => number): Color => ({
  r: change(color.r),
  g: change(color.g),
  b: change(color.b),
  alpha: color.alpha,
});

/** The largest channel less the smallest: 0 for a grey. */
export const channelRange = ({ r, g, b }: Color): number => Math.max(r, g, b) - Math.min(r, g, b);

/** `0xrrggbb`; any higher bits are ignored. */
export const fromInteger = (value: number): Color => ({
  r: (value >> 16) & 255,
  g: (value >> 8) & 255,
  b: value & 255,
});

export const toInteger = ({ r, g, b }: Color): number => (toByte(r) << 16) | (toByte(g) << 8) | toByte(b);

/** Whether two colours have the same six hex digits. False if the first is missing. */
export const isSameColor = (one: Color | undefined, other: Color): boolean =>
  one !== undefined && toInteger(one) === toInteger(other);
