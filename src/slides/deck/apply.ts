// Themes one deck through its front matter.
import { dirname, resolve } from 'node:path';
import { isError, UsageError } from '../../io/diagnostic.js';
import { readText, TextFile } from '../../io/read.js';
import type { Palette } from '../../palette/types.js';
import { refuseErrors, respelledText, toDiagnostics, type SlidesDiagnostic } from '../check/check.js';
import { examine } from '../check/examine.js';
import { checkPalette } from '../check/references.js';
import { readConfig } from '../config.js';
import type { Finding } from '../finding.js';
import { designTheme } from '../generate/design.js';
import { createSlideTheme, type ThemeFile } from '../generate/files.js';
import { inkNames } from '../generate/inks.js';
import { defaultThemeName } from '../generate/name.js';
import { neededContrast, type DesignOptions } from '../generate/options.js';
import { ALWAYS_RESTATED, layerOver } from '../generate/over-base.js';
import { ThemeLibrary } from '../library.js';
import { isBuiltinTheme } from '../theme/builtin.js';
import { inherit } from '../theme/inherit.js';
import { layerOf } from '../theme/layer.js';
import { themeLines } from '../theme/print.js';
import { keyOf, settingsOf, textAt, toData, type Setting, type Settings } from '../theme/settings.js';
import { commentsIn } from '../yaml/edit.js';
import { quoted } from '../yaml/scalars.js';
import { entryOf } from '../yaml/tree.js';
import { hasLoneReturns, chosenTheme, deckTheme, isDeckFile, readDeck, type Deck } from './deck.js';
import { changeTheme, type ThemeChange } from './front-matter.js';
import { isOwnNote, KEPT, keptSettings, OVERRIDE_NOTE, overrideEntry } from './kept.js';

export const deckThemeKeys = ['override', 'name', 'path'] as const;

export interface ApplyOptions extends DesignOptions {
  /** The key of `theme` to set. `name` installs a theme, and `path` puts one beside the deck. Default: `override`. */
  as?: (typeof deckThemeKeys)[number];
  /** The name of that theme. Default: after the source. */
  name?: string;
}

export interface ThemedDeck {
  before: string;
  after: string;
  /** The theme files that the deck then needs. */
  files: ThemeFile[];
  /** Warnings. An error is thrown instead. */
  diagnostics: SlidesDiagnostic[];
}

interface Plan {
  changes: Record<string, ThemeChange>;
  files: ThemeFile[];
  notes?: Finding[];
}

function overrideChange(deck: Deck, layer: Settings, kept: readonly Setting[]): ThemeChange {
  const entry = overrideEntry(deck);
  const remarks = (entry ? commentsIn(entry) : []).filter((comment) => !isOwnNote(comment));
  // A margin may have changed its unit.
  const unitless = (key: string): string => key.replace(/\.percent$/, '.fixed');
  const values = new Map(kept.map(({ path, value }) => [unitless(keyOf(path)), value]));
  const note = (key: string): string | undefined =>
    layer.has(key) && values.get(unitless(key)) === layer.get(key)!.value ? KEPT : undefined;
  const data = toData(layer.values());
  const lines = [...remarks, ...themeLines(data, { compact: true, note })];
  return { lines: [`override: ${OVERRIDE_NOTE}`, ...lines.map((line) => `  ${line}`)], flow: JSON.stringify(data) };
}

function planOverride(palette: Palette, deck: Deck, kept: Setting[], options: ApplyOptions): Plan {
  const library = new ThemeLibrary();
  const chosen = chosenTheme(deck, library);
  const name = textAt(deck.metadata, 'theme.name');
  // A built-in theme and a file beside the deck go wherever the deck does. An installed theme does not.
  const travels = deck.metadata.has('theme.path')
    ? chosen.complete
    : isBuiltinTheme(name ?? readConfig().theme?.text ?? 'dark');
  const base = travels ? chosen.settings : inherit(library.theme('dark')!, library).settings;
  const layer = layerOver(base, designTheme(palette, options, { kept }), { whole: true, stated: settingsOf(kept) });
  const override = overrideChange(deck, layer, kept);
  if (travels) return { changes: { override }, files: [] };
  const replaced = name ?? textAt(deck.metadata, 'theme.path');
  const message = `The deck no longer uses "${replaced}", which would not go wherever the deck goes.`;
  const notes: Finding[] = replaced
    ? [{ code: 'theme-replaced', severity: 'info', file: deck.file.path, message }]
    : [];
  return { changes: { name: { value: 'dark' }, path: null, override }, files: [], notes };
}

function planFile(palette: Palette, deck: Deck, kept: Setting[], options: ApplyOptions): Plan {
  const { name = defaultThemeName(palette) } = options;
  const byPath = options.as === 'path';
  const placing = byPath ? { folder: dirname(deck.file.path), flatten: true } : {};
  const { theme, highlighting } = createSlideTheme(palette, { ...options, name, ...placing });
  const files = byPath ? [theme] : [theme, highlighting];
  const changes: Plan['changes'] = byPath
    ? { path: { value: quoted(`${name}.yaml`) }, name: null }
    : { name: { value: quoted(name) }, path: null };
  // An override's colours would hide the new theme's, so only the rest of it stays.
  const base = new ThemeLibrary([], new Map([[resolve(theme.path), theme.content]])).file(theme.path).settings;
  const restated = ALWAYS_RESTATED.flatMap((key) => base.get(key) ?? []);
  const layer = layerOver(base, settingsOf([...restated, ...kept]), {
    whole: true,
    inherit: true,
    stated: settingsOf(kept),
  });
  return { changes: { ...changes, override: kept.length > 0 ? overrideChange(deck, layer, kept) : null }, files };
}

/** The faults that stand in the way. A bare name as `theme` is about to be replaced. */
function lastingFaults(deck: Deck): Finding[] {
  const theme = entryOf(deck.root, 'theme')?.value;
  const bareName = theme?.kind === 'scalar' ? deck.file.position(theme.start) : undefined;
  return deck.findings
    .filter(({ code, line }) => code !== 'unknown-key' && !(code === 'wrong-type' && line === bareName?.line))
    .map((found) => (found.code === 'front-matter-delimiter' ? { ...found, severity: 'error' } : found));
}

/** Faults of mere spelling in the front matter, such as tabs, are repaired along with the change. */
function soundDeck(file: TextFile): Deck {
  const faultsOf = (deck: Deck): Finding[] =>
    [...lastingFaults(deck), ...(deck.override?.findings ?? []), ...unknownNames(deck)].filter(isError);
  const written = readDeck(file);
  const faults = faultsOf(written);
  if (faults.length === 0) return written;
  const text = file.encoding === 'utf8' && !hasLoneReturns(file) ? respelledText(file.path) : undefined;
  const deck = text === undefined ? written : readDeck(new TextFile({ text, encoding: 'utf8' }, file.path));
  if (faultsOf(deck).length > 0) refuseErrors(faults, file.path);
  return deck;
}

/** A palette name in the old override that neither the old theme nor the new one has is a slip worth stopping for. */
function unknownNames(deck: Deck): Finding[] {
  const { settings, complete } = deckTheme(deck, new ThemeLibrary());
  const ours = layerOf(
    inkNames.map((name) => ({ path: ['palette', 'colors', name], value: 'black' })),
    '',
  ).settings;
  return complete ? checkPalette(new Map([...ours, ...settings])).filter(({ file }) => file === deck.file.path) : [];
}

/** A config that hueport does not see may allow keys of the author's own, so they do not stop the change. */
const allowingOwnKeys = (found: Finding): Finding =>
  found.code === 'unknown-key' ? { ...found, severity: 'warning' } : found;

/** The deck with its new theme, checked against presenterm's rules. Nothing is written. */
export function themeDeck(palette: Palette, path: string, options: ApplyOptions = {}): ThemedDeck {
  if (!isDeckFile(path)) throw new UsageError(`"${path}" is not a deck.`, 'Name a file that ends in ".md".');
  const file = readText(path);
  const deck = soundDeck(file);
  const kept = keptSettings(deck);
  const plan = (options.as ?? 'override') === 'override' ? planOverride : planFile;
  const { changes, files, notes = [] } = plan(palette, deck, kept, options);
  const after = changeTheme(deck, changes);
  const drafts = new Map([{ path, content: after }, ...files].map((draft) => [resolve(draft.path), draft.content]));
  const findings = examine(path, { drafts, minimum: neededContrast(options) }).map(allowingOwnKeys);
  refuseErrors(findings, path);
  return { before: file.text, after, files, diagnostics: toDiagnostics([...notes, ...findings], path) };
}
