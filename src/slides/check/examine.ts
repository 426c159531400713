// Everything that there is to say about one file.
import { basename, dirname, resolve } from 'node:path';
import { ratios } from '../../color/readable.js';
import { asError, diagnosticsOf, isError } from '../../diagnostics/diagnostic.js';
import { isFile } from '../../files/walk.js';
import { chosenTheme, deckTheme, isDeckFile, readDeck, type Deck } from '../deck/deck.js';
import { MISSED_FRONT_MATTER } from '../deck/delimiters.js';
import { paletteUsesInSlides, taggedLines } from '../deck/scan.js';
import { finding, isOverwhelming, type Finding } from '../finding.js';
import { highlightingOf, readHighlightingFile } from '../highlighting/read.js';
import { isConfigFile, isHighlightingFile, themeName, ThemeLibrary, themePath, themesFolder } from '../library.js';
import { isBuiltinTheme } from '../theme/builtin.js';
import { inherit, type Resolved } from '../theme/inherit.js';
import { inlineFault, paletteUsesIn } from '../theme/inline-markdown.js';
import { removingPageAlignment, type Layer } from '../theme/layer.js';
import { isSideAligned } from '../theme/merge.js';
import { textAt, type Setting } from '../theme/settings.js';
import { checkColorVision } from './audience.js';
import { checkCodeContrast, checkContrast, checkTokenContrast } from './contrast.js';
import { checkDiagrams } from './diagrams.js';
import { checkDrawing } from './drawing.js';
import { checkDrift } from './drift.js';
import { checkFooter } from './footer.js';
import { checkHighlightingName, checkPalette, undefinedEntries } from './references.js';
import { checkSlideColors } from './slide-colors.js';

export interface ExamineOptions {
  /** The contrast that text needs. Default 4.5. */
  minimum?: number;
  /** The file was found in a folder of themes. */
  inThemesFolder?: boolean;
}

/** A theme file's neighbours count as installed with it. A deck's do not. */
export const libraryFor = (path: string): ThemeLibrary => new ThemeLibrary(isDeckFile(path) ? [] : [dirname(path)]);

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
  if (theme.findings.some(isError) || isOverwhelming(findings)) return findings;
  const code = highlightingOf(settings, library)?.highlighting;
  const faintCode = code ? checkCodeContrast(theme, code, minimum) : [];
  return [
    ...findings,
    ...checkDrawing(theme, library.config().exportColumns),
    ...checkContrast(theme, minimum),
    ...faintCode,
    ...checkDiagrams(settings),
    ...checkColorVision(theme, code),
  ];
}

export function examine(path: string, library: ThemeLibrary, options: ExamineOptions = {}): Finding[] {
  const { minimum = ratios.text } = options;
  if (isConfigFile(path)) return library.config().findings;
  if (isHighlightingFile(path)) {
    const { highlighting, findings } = readHighlightingFile(path, library);
    return [...findings, ...(highlighting ? checkTokenContrast(highlighting, minimum) : [])];
  }
  if (isDeckFile(path)) return examineDeck(path, library, minimum);
  const layer = library.file(path);
  const theme = inherit(layer, library);
  const findings = [...checkFileName(path, layer, options), ...theme.findings, ...examineUse(theme, library, minimum)];
  const drift = theme.complete ? checkDrift(path, theme.settings, library) : [];
  return [...findings, ...checkPageAlignment(layer), ...drift];
}

function examineDeck(path: string, library: ThemeLibrary, minimum: number): Finding[] {
  let deck: Deck;
  try {
    deck = readDeck(path, library);
  } catch (error) {
    return diagnosticsOf(error);
  }
  const theme = deckTheme(deck, library);
  const titles = ['title', 'sub_title'].flatMap((key) => deck.metadata.get(key) ?? []);
  const uses = [
    ...titles.map(({ value, place }) => paletteUsesIn(String(value), place)),
    paletteUsesInSlides(deck, library),
  ];
  const spans = theme.complete ? uses.flatMap((some) => undefinedEntries(theme.settings, some)) : [];
  const inUse = examineUse(theme, library, minimum, deck);
  const includes: Finding[] = [];
  const faint = checkSlideColors(
    taggedLines(deck, library, includes),
    theme.complete ? theme.settings : new Map(),
    minimum,
  );
  const themeFile = library.themePaths().get(textAt(deck.metadata, 'theme.name') ?? '');
  const drift = themeFile ? checkDrift(themeFile, inherit(library.file(themeFile), library).settings, library) : [];
  const inSlides = [...titles.flatMap(checkTitle), ...spans, ...includes, ...faint];
  return [...frontMatterFindings(deck, library), ...theme.findings, ...inSlides, ...inUse, ...drift];
}

/** Front matter that presenterm misses is fatal where the slides need its palette. */
function frontMatterFindings(deck: Deck, library: ThemeLibrary): Finding[] {
  const isMissed = ({ code }: Finding): boolean => code === MISSED_FRONT_MATTER;
  if (!deck.findings.some(isMissed)) return deck.findings;
  const { settings } = chosenTheme({ ...deck, metadata: new Map() }, library);
  const isFatal = undefinedEntries(settings, paletteUsesInSlides(deck, library)).length > 0;
  return deck.findings.map((found) => (isFatal && isMissed(found) ? asError(found) : found));
}

function checkTitle({ path: [key], value, place }: Setting): Finding[] {
  const reason = String(value).split('\n').map(inlineFault).find(Boolean);
  if (!reason) return [];
  const message = `presenterm cannot draw the ${key}: ${reason}.`;
  const hint = 'It is read as Markdown. Put a backslash before the mark to draw it.';
  return [finding('error', place, { code: 'invalid-title', message, hint })];
}

/** The errors among the findings of files that presenterm reads at start-up. */
export const stoppingPresenterm = (findings: readonly Finding[]): Finding[] =>
  findings.filter(isError).map((found) => ({
    ...found,
    message: `${found.message} While this file is installed, presenterm does not start.`,
  }));

/** The faults of installed files that stop presenterm at start-up, whichever theme is wanted. */
export function startupErrors(library: ThemeLibrary): Finding[] {
  const themes = [...library.themePaths().values()].flatMap((path) => {
    const layer = library.file(path);
    return [...checkFileName(path, layer, { inThemesFolder: true }), ...inherit(layer, library).findings];
  });
  const highlighters = [...library.highlightingPaths().values()].flatMap(
    (path) => readHighlightingFile(path, library).findings,
  );
  return stoppingPresenterm([...themes, ...highlighters]);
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
