import type { Color } from '../../color/color.js';
import { contrast } from '../../color/contrast.js';
import { colorAt, paint } from '../theme/colors.js';
import type { Settings } from '../theme/settings.js';
import { builtinHighlighting, builtinHighlightingNames } from './builtin.js';
import type { Highlighting, Ink } from './highlighting.js';

export interface InkPair {
  ink: Ink;
  foreground: Color;
  background: Color;
  ratio: number;
}

/** These draw with the terminal's colours, which cannot be known. */
const TERMINAL_THEMES = ['ansi', 'base16', 'base16-256'];

/** The pairs that code is drawn in under a theme, worst first. */
export function inkPairs(
  { inks }: Highlighting,
  theme: Settings,
  hasPanel = theme.get('code.background')?.value !== false,
): InkPair[] {
  const pairs = inks.flatMap((ink) => {
    const foreground = paint(ink.foreground) ?? colorAt(theme, 'default.colors.foreground');
    const background = (hasPanel ? paint(ink.background) : undefined) ?? colorAt(theme, 'default.colors.background');
    return foreground && background ? { ink, foreground, background, ratio: contrast(foreground, background) } : [];
  });
  return pairs.sort((a, b) => a.ratio - b.ratio);
}

/** The built-in highlighting whose faintest token reads best on the theme's page. */
export function bestBuiltinHighlighting(theme: Settings): string {
  const candidates = builtinHighlightingNames()
    .filter((name) => !TERMINAL_THEMES.includes(name))
    .map((name) => ({ name, ratio: inkPairs(builtinHighlighting(name)!, theme, false)[0]?.ratio ?? 0 }));
  return candidates.reduce((best, candidate) => (candidate.ratio > best.ratio ? candidate : best)).name;
}
