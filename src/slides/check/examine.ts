// Everything that there is to say about one file.
import { basename, dirname, resolve } from 'node:path';
import { ratios } from '../../color/readable.js';
import { diagnosticsOf, isError } from '../../io/diagnostic.js';
import { isFile } from '../../io/walk.js';
import { deckTheme, isDeckFile, readDeck, type Deck } from '../deck/deck.js';
import { paletteUsesInSlides } from '../deck/spans.js';
import { finding, type Finding } from '../finding.js';
import { findHighlighting, readHighlightingFile } from '../highlighting/read.js';
import { isHighlightingFile, themeName, ThemeLibrary, themePath, themesFolder, type Drafts } from '../library.js';
import { isBuiltinTheme } from '../theme/builtin.js';
import { inherit, type Resolved } from '../theme/inherit.js';
import { inlineFault, paletteUses, tagsIn } from '../theme/inline-markdown.js';
import { removingPageAlignment, type Layer } from '../theme/layer.js';
import { isSideAligned } from '../theme/merge.js';
import { textAt, valueOrFallback } from '../theme/settings.js';
import { checkCodeContrast, checkContrast, checkInks } from './contrast.js';
import { checkDrawing } from './drawing.js';
import { checkFooter } from './footer.js';
import { checkHighlightingName, checkPalette, undefinedEntries } from './references.js';

export interface ExamineOptions {
  /** The contrast that text needs. Default 4.5. */
  minimum?: number;
  drafts?: Drafts;
  /** The file was found in a folder of themes. */
  inThemesFolder?: boolean;
}

/** A theme file's neighbours count as installed with it. A deck's do not. */
export const libraryFor = (path: string, drafts?: Drafts): ThemeLibrary =>
  new ThemeLibrary(isDeckFile(path) ? [] : [dirname(path)], drafts);

/** The faults that show only once a theme is in use. */
export function examineUse(
  theme: Resolved,
  library: ThemeLibrary,
  minimum: number = ratios.text,
  deck?: Deck,
): Finding[] {
  if (!theme.complete) return [];
  const { settings } = theme;
  const findings = [
    ...checkPalette(settings),
    ...checkHighlightingName(settings, library),
    ...checkFooter(settings, library, deck),
  ];
  // Refused values are missing from the settings, which would make the other checks misleading.
  if (theme.findings.some(isError)) return findings;
  const code = findHighlighting(String(valueOrFallback(settings, 'code.theme_name')), library)?.highlighting;
  const faintCode = code ? checkCodeContrast(theme, code, minimum) : [];
  return [...findings, ...checkDrawing(theme), ...checkContrast(theme, minimum), ...faintCode];
}

export function examine(path: string, options: ExamineOptions, library = libraryFor(path, options.drafts)): Finding[] {
  const { minimum = ratios.text } = options;
  if (isHighlightingFile(path)) {
    const { highlighting, findings } = readHighlightingFile(path, library);
    return [...findings, ...(highlighting ? checkInks(highlighting, minimum) : [])];
  }
  if (isDeckFile(path)) return examineDeck(path, library, minimum);
  const layer = library.file(path);
  const theme = inherit(layer, library);
  const findings = [...checkFileName(path, layer, options), ...theme.findings, ...examineUse(theme, library, minimum)];
  return [...findings, ...checkPageAlignment(layer)];
}

function examineDeck(path: string, library: ThemeLibrary, minimum: number): Finding[] {
  let deck: Deck;
  try {
    deck = readDeck(library.read(path));
  } catch (error) {
    return diagnosticsOf(error);
  }
  const theme = deckTheme(deck, library);
  const titles = ['title', 'sub_title'].flatMap((key) => deck.metadata.get(key) ?? []);
  const uses = titles.flatMap(({ value, place }) =>
    tagsIn(String(value)).flatMap((tag) => paletteUses(tag).map((entry) => ({ path: entry, place }))),
  );
  const badTitles = titles.flatMap(({ path: [key], value, place }) => {
    const reason = String(value).split('\n').map(inlineFault).find(Boolean);
    const hint = 'It is read as Markdown. Put a backslash before the mark to draw it.';
    return reason
      ? finding('error', place, {
          code: 'invalid-title',
          message: `presenterm cannot draw the ${key}: ${reason}.`,
          hint,
        })
      : [];
  });
  const spans = theme.complete ? undefinedEntries(theme.settings, [...uses, ...paletteUsesInSlides(deck)]) : [];
  return [...deck.findings, ...theme.findings, ...badTitles, ...spans, ...examineUse(theme, library, minimum, deck)];
}

/** The faults of installed files that stop presenterm at start-up, whichever theme is wanted. */
export function startupErrors(library: ThemeLibrary): Finding[] {
  const themes = [...library.themePaths().values()].flatMap((path) => {
    const layer = library.file(path);
    return [...checkFileName(path, layer, { inThemesFolder: true }), ...inherit(layer, library).findings];
  });
  const highlighters = [...library.highlightingPaths().values()].flatMap(
    (path) => readHighlightingFile(path, library).findings,
  );
  return [...themes, ...highlighters].filter(isError).map((found) => ({
    ...found,
    message: `${found.message} While this file is installed, presenterm does not start.`,
  }));
}

const isThemesFolder = (folder: string): boolean =>
  resolve(folder) === resolve(themesFolder()) || basename(resolve(folder)) === 'themes';

function checkFileName(path: string, layer: Layer, { inThemesFolder }: ExamineOptions): Finding[] {
  const isInstalled = inThemesFolder || isThemesFolder(dirname(path));
  const place = { source: layer.root?.source, start: 0, end: 1 };
  const findings: Finding[] = [];
  if (path.endsWith('.yaml') && isBuiltinTheme(themeName(path))) {
    const message = `"${themeName(path)}" is the name of a built-in theme, which presenterm refuses in its themes folder.`;
    findings.push(
      finding(isInstalled ? 'error' : 'warning', place, { code: 'reserved-name', message, hint: 'Rename the file.' }),
    );
  }
  if (isInstalled && /\.ya?ml$/i.test(path) && !path.endsWith('.yaml')) {
    const message = 'In its themes folder, presenterm reads only files that end in ".yaml".';
    findings.push(finding('warning', place, { code: 'ignored-file', message, hint: 'Rename the file.' }));
  }
  const base = layer.extends && String(layer.extends.value);
  if (base && !isInstalled && !isBuiltinTheme(base) && isFile(themePath(dirname(path), base))) {
    const message = `"${base}" was found beside this file, but presenterm looks only in its themes folder.`;
    findings.push(
      finding('info', layer.extends!.place, { code: 'base-not-installed', message, hint: 'Install both.' }),
    );
  }
  return findings.map((found) => ({ ...found, file: path }));
}

/** In a theme with a base, the merge itself reports this. */
function checkPageAlignment(layer: Layer): Finding[] {
  if (layer.extends || !isSideAligned(layer.settings)) return [];
  return [
    finding('warning', layer.settings.get('default.alignment')!.place, {
      code: 'old-syntax',
      message: `With "default.alignment: ${textAt(layer.settings, 'default.alignment')}", any theme or override on top of this one loses the page margin or fails.`,
      hint: 'Remove it; left is the default.',
      repair: removingPageAlignment(layer),
    }),
  ];
}
