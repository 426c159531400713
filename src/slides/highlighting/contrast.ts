import type { Color } from '../../color/color.js';
import { contrast } from '../../color/contrast.js';
import { deltaE } from '../../color/lab.js';
import { simulatedDistance } from '../../color/vision.js';
import { STATUS_DISTANCE } from '../create/status-colors.js';
import { colorAt, paint } from '../theme/colors.js';
import type { Settings } from '../theme/settings.js';
import { builtinHighlighting, builtinHighlightingNames } from './builtin.js';
import type { Highlighting, TokenStyle } from './highlighting.js';

export interface TokenPair {
  token: TokenStyle;
  foreground: Color;
  background: Color;
  ratio: number;
}

/** These draw with the terminal's colours, which cannot be known. */
const TERMINAL_THEMES = ['ansi', 'base16', 'base16-256'];

/** The pairs that code is drawn in under a theme, worst first. */
export function tokenPairs(
  { styles }: Highlighting,
  theme: Settings,
  hasPanel = theme.get('code.background')?.value !== false,
): TokenPair[] {
  const pairs = styles.flatMap((token) => {
    const foreground = paint(token.foreground) ?? colorAt(theme, 'default.colors.foreground');
    const background = (hasPanel ? paint(token.background) : undefined) ?? colorAt(theme, 'default.colors.background');
    return foreground && background ? { token, foreground, background, ratio: contrast(foreground, background) } : [];
  });
  return pairs.sort((a, b) => a.ratio - b.ratio);
}

/** A panel has to show against the page, without looking as if it came from another theme. In ΔE76. */
const PANEL_DISTANCE = { least: 3, most: 18 };

export interface BuiltinChoice {
  name: string;
  hasPanel: boolean;
}

/**
 * Picks the readable built-in highlighting whose panel is nearest to the theme's own, and prefers one whose diffs
 * colour-blind viewers can read. If no panel suits the page, it picks the one whose faintest token reads best.
 * `wantsPanel` is the user's choice, where there is one.
 */
export function bestBuiltinHighlighting(theme: Settings, minimum: number, wantsPanel?: boolean): BuiltinChoice {
  const page = colorAt(theme, 'default.colors.background');
  const surface = colorAt(theme, 'palette.colors.surface') ?? page;
  const candidates = builtinHighlightingNames()
    .filter((name) => !TERMINAL_THEMES.includes(name))
    .flatMap((name) => {
      const highlighting = builtinHighlighting(name)!;
      const panel = paint(highlighting.background)!;
      const fromPage = page ? deltaE(panel, page) : 0;
      const suits = fromPage >= PANEL_DISTANCE.least && fromPage <= PANEL_DISTANCE.most;
      const panels = wantsPanel === undefined ? [false, ...(suits ? [true] : [])] : [wantsPanel];
      const [added, removed] = [paint(highlighting.tokens.inserted), paint(highlighting.tokens.deleted)];
      const isDiffClear = added && removed && simulatedDistance(added, removed) >= STATUS_DISTANCE;
      return panels.map((hasPanel) => ({
        name,
        hasPanel,
        ratio: tokenPairs(highlighting, theme, hasPanel)[0]?.ratio ?? 0,
        rank: isDiffClear ? 0 : 1,
        distance: surface ? deltaE(panel, surface) : 0,
      }));
    });
  const panelled = candidates.filter(({ hasPanel, ratio }) => hasPanel && ratio >= minimum);
  return (
    panelled.sort((a, b) => a.rank - b.rank || a.distance - b.distance)[0] ??
    candidates.sort((a, b) => b.ratio - a.ratio)[0]!
  );
}
