// A theme's highlighting is built from its palette, and does not follow by itself when that is edited.
import { attempt, diagnosticsOf, asWarning } from '../../diagnostics/diagnostic.js';
import { shellWord } from '../../util/shell-quote.js';
import { codeColorsOf } from '../create/code-colors.js';
import { isSameCodeColors, recordedCodeColors } from '../create/highlighting.js';
import { MARKER } from '../create/options.js';
import { readRecipe, type Recipe } from '../create/recipe.js';
import { themeColorsIn } from '../create/theme-colors.js';
import { finding, type Finding } from '../finding.js';
import { themeName, type ThemeLibrary } from '../library.js';
import { textAt, type Settings } from '../theme/settings.js';
import { colorsBeforeEdits } from '../update/first-release.js';

function hasDrifted(path: string, settings: Settings, recipe: Recipe | undefined, library: ThemeLibrary): boolean {
  const highlighting = library.read(path);
  const recorded = recordedCodeColors(highlighting);
  if (recorded) return recipe !== undefined && !isSameCodeColors(recorded, codeColorsOf(settings, recipe));
  const themeColors = themeColorsIn(settings);
  if (!themeColors.surface || !highlighting.text.includes(`<!-- ${MARKER}`)) return false;
  return Object.keys(colorsBeforeEdits(themeColors, highlighting, false)).length > 0;
}

/** `settings` are those of the theme file at `path`, merged with its bases. */
export function checkDrift(path: string, settings: Settings, library: ThemeLibrary): Finding[] {
  const name = themeName(path);
  const highlighting = library.highlightingPaths().get(name);
  if (highlighting === undefined || textAt(settings, 'code.theme_name') !== name) return [];
  let recipe: Recipe | undefined;
  try {
    recipe = readRecipe(library.read(path));
  } catch (error) {
    return diagnosticsOf(error).map(asWarning);
  }
  if (!attempt(() => hasDrifted(highlighting, settings, recipe, library))) return [];
  const { place } = settings.get('code.theme_name')!;
  return [
    finding('warning', place, {
      code: 'highlighting-drift',
      message: `The palette and ${name}.tmTheme have drifted apart, so code does not match the rest of the slide.`,
      hint: `Rebuild the highlighting with: hueport slides update ${shellWord(path)}`,
    }),
  ];
}
