/** A key has exactly one space on each side, and a function any spacing. Other spacing is matched so as to warn of it. */
const KEY = /\{\{([ \t]*)([A-Za-z_]\w*)([ \t]*)\}\}/;
const MIX = /\{\{[ \t]*mix(?:_(strip|rgb))?[ \t]+(\w+)[ \t]+(\w+)[ \t]+(\d+(?:\.\d+)?)(%?)[ \t]*\}\}/;
const GRADIENT = /\{\{[ \t]*(hypr_gradient|shell_gradient|gradient_start)[ \t]([^{}\n]{1,500})\}\}/;

export const TAGS = new RegExp([KEY, MIX, GRADIENT].map(({ source }) => source).join('|'), 'g');

export type Suffix = 'strip' | 'rgb';

export type Tag =
  | { kind: 'key'; name: string; isFilled: boolean }
  | { kind: 'mix'; from: string; to: string; share: number; suffix?: Suffix }
  | { kind: 'gradient'; name: string; key: string; fallback: string[] };

/** Parses a match of `TAGS`. */
export function tagOf(match: RegExpExecArray): Tag {
  const [, before, name, after, suffix, from, to = '', amount, percent, gradient = '', words = ''] = match;
  if (name) return { kind: 'key', name, isFilled: before === ' ' && after === ' ' };
  if (from) {
    const share = percent || Number(amount) > 1 ? Number(amount) / 100 : Number(amount);
    return { kind: 'mix', from, to, share: Math.min(share, 1), suffix: suffix as Suffix | undefined };
  }
  const [key = '', ...fallback] = words.trim().split(/[ \t]+/);
  return { kind: 'gradient', name: gradient, key, fallback };
}

/** `accent_rgb` is the key `accent` with a suffix. */
export function splitSuffix(name: string): { key: string; suffix?: Suffix } {
  const [, key = name, suffix] = /^(.+)_(strip|rgb)$/.exec(name) ?? [];
  return { key, suffix: suffix as Suffix | undefined };
}
