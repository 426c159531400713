// What a theme points at: palette entries and a highlighting theme.
import { isError } from '../../io/diagnostic.js';
import { didYouMean } from '../../io/suggest.js';
import { finding, replacing, type Finding, type Place } from '../finding.js';
import { builtinHighlightingNames } from '../highlighting/builtin.js';
import { findHighlighting } from '../highlighting/read.js';
import type { ThemeLibrary } from '../library.js';
import { definitionOf, paint, referredName } from '../theme/colors.js';
import { below, keyOf, type Settings } from '../theme/settings.js';
import { quoted } from '../yaml/scalars.js';

/** Looking for the nearest name takes a pass over the palette, so only the first faults get a suggestion. */
const SUGGESTIONS = 30;
const NAMES_LISTED = 12;

export interface PaletteUse {
  /** `palette`, then `colors` or `classes`, then the name. */
  path: readonly string[];
  place: Place;
}

export function undefinedEntries(settings: Settings, uses: readonly PaletteUse[]): Finding[] {
  const hintFor = (path: readonly string[]): string | undefined => {
    const names = [...new Set(below(settings, keyOf(path.slice(0, 2))).map((entry) => entry.path[2]!))];
    const listed =
      names.length > 0 && names.length <= NAMES_LISTED ? `The palette has: ${names.join(', ')}.` : undefined;
    return didYouMean(path[2]!, names) ?? listed;
  };
  return uses
    .filter(({ path }) => !settings.has(keyOf(path)))
    .map(({ path, place }, index) =>
      finding('error', place, {
        code: 'unknown-palette-name',
        message: `The palette has no ${path[1] === 'colors' ? 'colour' : 'class'} "${path[2]}".`,
        hint: (index < SUGGESTIONS ? hintFor(path) : undefined) ?? `Add it under palette.${path[1]}.`,
      }),
    );
}

export function checkPalette(settings: Settings): Finding[] {
  const uses: PaletteUse[] = [];
  const findings: Finding[] = [];
  for (const [key, setting] of settings) {
    const name = setting.isColor ? referredName(setting.value) : undefined;
    if (name === undefined) continue;
    if (!key.startsWith('palette.colors.')) {
      uses.push({ path: ['palette', 'colors', name], place: setting.place });
      continue;
    }
    const target = definitionOf(settings, setting)?.value;
    const literal = paint(target) ? quoted(String(target)) : undefined;
    findings.push(
      finding('error', setting.place, {
        code: 'palette-in-palette',
        message: `${key} points at another palette entry, which presenterm refuses.`,
        hint: `Write the colour itself${literal ? `, ${literal}` : ''}.`,
        repair: replacing(setting.place, literal),
      }),
    );
  }
  return [...findings, ...undefinedEntries(settings, uses)];
}

export function checkHighlightingName(settings: Settings, library: ThemeLibrary): Finding[] {
  const setting = settings.get('code.theme_name');
  if (!setting) return [];
  const name = String(setting.value);
  const found = findHighlighting(name, library);
  if (found) return found.findings.filter(isError);
  const guess = didYouMean(name, [...library.highlightingPaths().keys(), ...builtinHighlightingNames()]);
  const install = `Put ${name}.tmTheme in themes/highlighting, or choose a built-in one such as "Nord" or "GitHub".`;
  return [
    finding('error', setting.place, {
      code: 'unknown-highlighting',
      message: `There is no built-in or installed highlighting theme "${name}".`,
      hint: guess ?? install,
    }),
  ];
}
