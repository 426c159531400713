// Diagrams in the colours of the page.
import { parseHex, toHex } from '../../color/color.js';
import { deltaE, hueDistance } from '../../color/lab.js';
import { toShade, type Shade } from '../../color/shade.js';
import { fingerprint } from '../../util/fingerprint.js';
import { lazyPreset } from '../presets.js';
import type { ThemeData } from '../theme/settings.js';
import { modeOfPage } from './page-colors.js';
import type { ThemeColorName, ThemeColors } from './theme-colors.js';

interface D2Theme {
  id: number;
  name: string;
  page: string;
  /** The colour of its outlines. */
  line: string;
  /** False for a theme that also changes fonts or shapes, or repeats the hue of a quieter one. */
  isChosen: boolean;
}

const table = lazyPreset<{ d2: D2Theme[]; mermaid: string[] }>('diagram-themes.json');

export const d2Themes = (): D2Theme[] => table().d2;

/** The themes that mermaid's command line takes. */
export const mermaidThemes = (): string[] => table().mermaid;

/** D2 paints its own page, so a ΔE of 1 there counts for as much as this many degrees of hue in its lines. */
const D2_PAGE_WEIGHT = 8;
const GREY_CHROMA = 0.03;

function hueGap(x: Shade, y: Shade): number {
  const greys = [x, y].filter(({ chroma }) => chroma < GREY_CHROMA).length;
  return [hueDistance(x.hue, y.hue), 180, 0][greys]!;
}

function nearestD2Theme({ background, primary }: ThemeColors): number {
  const distance = ({ page, line }: D2Theme): number =>
    D2_PAGE_WEIGHT * deltaE(parseHex(page)!, background) + hueGap(toShade(parseHex(line)!), toShade(primary));
  return d2Themes()
    .filter(({ isChosen, page }) => isChosen && modeOfPage(parseHex(page)!) === modeOfPage(background))
    .reduce((best, theme) => (distance(theme) < distance(best) ? theme : best)).id;
}

/** What a theme itself can say of diagrams. */
export const diagramSettings = (themeColors: ThemeColors): ThemeData => ({
  mermaid: { theme: modeOfPage(themeColors.background) === 'dark' ? 'dark' : 'neutral', background: 'transparent' },
  d2: { theme: nearestD2Theme(themeColors) },
});

/** https://mermaid.js.org/config/theming.html. Mermaid works out its other variables from these. */
const MERMAID_VARIABLES: Partial<Record<ThemeColorName, string[]>> = {
  background: [
    'background',
    'tertiaryColor',
    'clusterBkg',
    'edgeLabelBackground',
    'pieSectionTextColor',
    'pieStrokeColor',
  ],
  surface: ['primaryColor', 'secondaryColor', 'mainBkg', 'noteBkgColor', 'actorBkg'],
  text: ['textColor', 'primaryTextColor', 'secondaryTextColor', 'tertiaryTextColor', 'noteTextColor', 'titleColor'],
  muted: ['lineColor', 'tertiaryBorderColor', 'clusterBorder', 'actorLineColor'],
  primary: ['primaryBorderColor', 'nodeBorder', 'actorBorder', 'pie1', 'git0'],
  secondary: ['secondaryBorderColor', 'pie2', 'git1'],
  accent: ['noteBorderColor', 'pie3', 'git2'],
  accent2: ['pie4', 'git3'],
  info: ['pie5', 'git4'],
  success: ['pie6', 'git5'],
  important: ['pie7', 'git6'],
  warning: ['pie8', 'git7'],
  error: ['pie9', 'critBorderColor'],
};

/** JSON has no comments, so the file is signed under a key that mermaid ignores. */
function signed(config: object): string {
  const madeByHueport = fingerprint(Buffer.from(JSON.stringify(config)));
  return `${JSON.stringify({ ...config, madeByHueport }, undefined, 2)}\n`;
}

/** A file for `mermaid.config_path` in presenterm's config. */
export function mermaidConfig(themeColors: Partial<ThemeColors>): string {
  const colors = Object.entries(MERMAID_VARIABLES).flatMap(([colorName, variables]) => {
    const color = themeColors[colorName as ThemeColorName];
    return color ? variables.map((variable) => [variable, toHex(color)]) : [];
  });
  const darkMode = themeColors.background !== undefined && modeOfPage(themeColors.background) === 'dark';
  return signed({ theme: 'base', themeVariables: { darkMode, ...Object.fromEntries(colors), pieOpacity: '1' } });
}

/** Whether the text is a config as hueport wrote it. */
export function isOwnMermaidConfig(text: string): boolean {
  try {
    return signed({ ...JSON.parse(text), madeByHueport: undefined }) === text.replaceAll('\r', '');
  } catch {
    return false;
  }
}
