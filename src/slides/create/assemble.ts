// The files that go with a theme, all checked before anything is written.
import { dirname, resolve } from 'node:path';
import { attempt } from '../../diagnostics/diagnostic.js';
import { addIfNew } from '../../util/lookup.js';
import { UNREADABLE } from '../check/contrast.js';
import { examine, examineUse, startupErrors } from '../check/examine.js';
import { refuseErrors, toDiagnostics, type SlidesDiagnostic } from '../check/report.js';
import { nowhere, type Finding } from '../finding.js';
import { builtinHighlighting } from '../highlighting/builtin.js';
import {
  highlightingPath,
  mermaidPath,
  themeName,
  themesFolder,
  type OutputFile,
  type ThemeFile,
  type ThemeLibrary,
} from '../library.js';
import { bareHex } from '../theme/colors.js';
import { textAt, type Settings } from '../theme/settings.js';
import { codeColorsOf } from './code-colors.js';
import { isOwnMermaidConfig, mermaidConfig } from './diagrams.js';
import { printHighlighting, recolorHighlighting } from './highlighting.js';
import { neededContrast } from './options.js';
import type { Recipe } from './recipe.js';
import { themeColorsIn } from './theme-colors.js';

export interface SlideTheme {
  name: string;
  theme: ThemeFile;
  /** It is among `files` only if the theme uses it. */
  highlighting: ThemeFile;
  /** All that is to be written: the theme, and its highlighting, mermaid config and footer images. */
  files: OutputFile[];
  /** Warnings. An error is thrown instead. */
  diagnostics: SlidesDiagnostic[];
}

export interface ThemeParts {
  theme: ThemeFile;
  /** The theme's settings, merged with its base. */
  design: Settings;
  recipe: Recipe;
  images: OutputFile[];
  notes: Finding[];
  /** Recolour the highlighting that is there, and keep its hand edits. */
  isUpdate?: boolean;
}

/** An installed theme that extends the old version of this one may not merge with the new. */
function refuseBreakingOthers(before: ThemeLibrary, after: ThemeLibrary): void {
  const identity = ({ file = '', code, line }: Finding): string => [resolve(file), code, line].join();
  const known = new Set(startupErrors(before).map(identity));
  refuseErrors(startupErrors(after).filter((found) => !known.has(identity(found))));
}

/** One warning for each pin that is hard to read, in place of one for each element that is drawn in it. */
export function oneWarningPerPin(findings: readonly Finding[], design: Settings, { pinned = [] }: Recipe): Finding[] {
  const themeColors = themeColorsIn(design);
  const reported = new Set<string>();
  return findings.flatMap((found) => {
    const isAbout = (name: (typeof pinned)[number]): boolean =>
      found.code === UNREADABLE &&
      themeColors[name] !== undefined &&
      found.message.includes(` ${bareHex(themeColors[name])} `);
    const pin = pinned.find(isAbout);
    if (!pin) return found;
    if (!addIfNew(reported, pin)) return [];
    return { ...found, message: `${found.message} The pinned ${pin} stays exact.` };
  });
}

function mermaidFile(path: string, design: Settings, library: ThemeLibrary): { files: OutputFile[]; notes: Finding[] } {
  if (!library.has(path) || attempt(() => isOwnMermaidConfig(library.read(path).text)))
    return { files: [{ path, content: mermaidConfig(themeColorsIn(design)) }], notes: [] };
  const message = 'This mermaid config was changed by hand, so it keeps its colours.';
  const hint = 'Delete it to get a new one.';
  return { files: [], notes: [{ code: 'edit-kept', severity: 'info', file: path, message, hint }] };
}

/** `before` is the library without the new files. */
export function assembleTheme(parts: ThemeParts, before: ThemeLibrary): SlideTheme {
  const { theme, design, recipe, images } = parts;
  const [name, folder] = [themeName(theme.path), dirname(theme.path)];
  const [path, colors] = [highlightingPath(folder, name), codeColorsOf(design, recipe)];
  const isOwnCode = recipe.colors !== undefined && textAt(design, 'code.theme_name') === name;
  const isRecolored = isOwnCode && parts.isUpdate && before.has(path);
  const content = isRecolored ? recolorHighlighting(before.read(path), colors) : printHighlighting(name, colors);
  const highlighting = { path, content };
  const hasDiagrams = recipe.colors !== undefined && !recipe.flatten;
  const mermaid = hasDiagrams ? mermaidFile(mermaidPath(folder, name), design, before) : { files: [], notes: [] };
  const files = [...(isOwnCode ? [highlighting] : []), ...mermaid.files, ...images, theme];

  const library = before.withDrafts(files);
  const minimum = neededContrast(recipe);
  // The design still knows the place of each of the user's changes, so its faults are reported there.
  const inDesign = examineUse({ settings: design, findings: [], complete: true, place: nowhere }, library, minimum);
  refuseErrors(inDesign.filter(({ file }) => file !== undefined));
  // A small theme is not to blame for the colours of its base.
  const found = examine(theme.path, library, { minimum }).filter(({ inherited }) => recipe.colors || !inherited);
  const findings = oneWarningPerPin(found, design, recipe);
  refuseErrors(findings, theme.path);
  if (resolve(folder) === resolve(themesFolder())) refuseBreakingOthers(before, library);
  if (isOwnCode && builtinHighlighting(name)) {
    const message = `Once installed, ${name}.tmTheme hides the built-in highlighting of that name, in every theme.`;
    findings.push({ code: 'hides-highlighting', severity: 'warning', message, hint: 'Choose another --name.' });
  }
  const diagnostics = toDiagnostics([...findings, ...parts.notes, ...mermaid.notes], theme.path);
  return { name, theme, highlighting, files, diagnostics };
}
