// Themes one deck through its front matter.
import { dirname } from 'node:path';
import { asError, asWarning, attempt, HueportError, isError } from '../../diagnostics/diagnostic.js';
import type { Palette } from '../../palette/types.js';
import { examine } from '../check/examine.js';
import { checkPalette } from '../check/references.js';
import { respell, withConfigAsMeant } from '../check/repair.js';
import { refuseErrors, toDiagnostics, type SlidesDiagnostic } from '../check/report.js';
import { oneWarningPerPin, type SlideTheme } from '../create/assemble.js';
import { designFor } from '../create/design.js';
import { createSlideTheme, movedBackground } from '../create/files.js';
import { footerImages } from '../create/logo.js';
import { defaultThemeName } from '../create/name.js';
import { neededContrast, type DesignOptions } from '../create/options.js';
import { ALWAYS_RESTATED, layerOver } from '../create/over-base.js';
import type { Recipe } from '../create/recipe.js';
import { withOurEntries } from '../create/theme-colors.js';
import { pathFrom } from '../deck/commands.js';
import { deckTheme, DEFAULT_THEME, readDeck, requireDeckFile, type Deck } from '../deck/deck.js';
import { MISSED_FRONT_MATTER } from '../deck/delimiters.js';
import { isOverwhelming, type Finding } from '../finding.js';
import { ThemeLibrary, type OutputFile } from '../library.js';
import { keyOf, settingsOf, textAt, type Setting, type Settings } from '../theme/settings.js';
import { editedKeys, revise, type MadeLayer } from '../update/revise.js';
import { readMadeTheme, updateSlideTheme, type MadeTheme } from '../update/update-theme.js';
import { quoted } from '../yaml/scalars.js';
import { entryOf } from '../yaml/tree.js';
import { changeTheme, type ThemeChange } from './front-matter.js';
import { keptSettings } from './kept-settings.js';
import { deckName, madeOverride, overrideBase, overrideChange, withRevisedOverride } from './override.js';

export const deckThemeKeys = ['override', 'name', 'path'] as const;

export interface ApplyOptions extends DesignOptions {
  /** The key of `theme` to set. `name` installs a theme, and `path` puts one beside the deck. Default: as last time, else `override`. */
  as?: (typeof deckThemeKeys)[number];
  /** The name of that theme. Default: after the source. */
  name?: string;
  /** Change the theme file that the deck names, if hueport made it, even if not for this deck. */
  inPlace?: boolean;
}

export interface ThemedDeck {
  before: string;
  after: string;
  /** The theme files that the deck then needs. */
  files: OutputFile[];
  /** A theme among them that is made afresh, and so replaces any file of its name. */
  created?: SlideTheme;
  /** Warnings. An error is thrown instead. */
  diagnostics: SlidesDiagnostic[];
}

interface OldDeck {
  deck: Deck;
  library: ThemeLibrary;
  /** The settings of its current theme. */
  settings: Settings;
  /** Errors that prevent applying a new theme. */
  errors: Finding[];
}

/** What hueport made for the deck before. */
export interface DeckMemory {
  made?: MadeLayer;
  as?: ApplyOptions['as'];
  /** Present if that is a theme file. */
  theme?: MadeTheme;
}

interface Plan extends Pick<ThemedDeck, 'after' | 'files' | 'created'> {
  notes?: Finding[];
  recipe?: Recipe;
}

const themeKeyOf = ({ metadata }: Deck): 'path' | 'name' => (metadata.has('theme.path') ? 'path' : 'name');

function memoryOf({ deck, library, settings }: OldDeck): DeckMemory {
  const made = madeOverride(deck, library, settings);
  if (made) return { made, as: 'override' };
  const [name, written] = [textAt(deck.metadata, 'theme.name'), textAt(deck.metadata, 'theme.path')];
  const beside = written && pathFrom(deck.file.path, written);
  const path = beside ?? (name && library.themePaths().get(name));
  const theme = path ? attempt(() => readMadeTheme(path)) : undefined;
  return { made: theme, theme, as: theme?.recipe.as };
}

/** The settings that go into a new theme for the deck, and the options with what the last one was made with. */
function carriedOver<Options extends DesignOptions>(
  old: OldDeck,
  { made }: DeckMemory,
  options: Options,
): [Setting[], Options] {
  const { layout, highContrast } = made?.recipe ?? {};
  const edits = made ? editedKeys(made).flatMap((key) => made.settings.get(key) ?? []) : [];
  const portable = edits.filter(({ path }) => keyOf(path) !== 'code.theme_name');
  return [
    keptSettings(old.deck, old.library, old.settings, portable),
    { ...options, layout: options.layout ?? layout, highContrast: options.highContrast ?? highContrast },
  ];
}

function planOverride(palette: Palette, { deck, library }: OldDeck, kept: Setting[], options: ApplyOptions): Plan {
  const { settings: base, replaced } = overrideBase(deck, library);
  const design = designFor(palette, options, { name: deckName(deck), kept });
  const files = footerImages(design.settings, dirname(deck.file.path), deckName(deck), options);
  const layer = layerOver(base, design.settings, { whole: true, stated: settingsOf(kept) });
  const override = overrideChange(deck, layer, kept, design.recipe);
  const plan = { files, recipe: design.recipe, notes: movedBackground(palette, design) };
  if (replaced === undefined) return { ...plan, after: changeTheme(deck, { override }) };
  const message = `The deck now builds on "${DEFAULT_THEME}" instead of "${replaced}", so that it works where that theme is missing.`;
  plan.notes.push({ code: 'theme-replaced', severity: 'info', file: deck.file.path, message });
  return { ...plan, after: changeTheme(deck, { name: { value: DEFAULT_THEME }, path: null, override }) };
}

function planFile(palette: Palette, { deck, library }: OldDeck, kept: Setting[], options: ApplyOptions): Plan {
  const { name = defaultThemeName(palette) } = options;
  const byPath = options.as === 'path';
  const placing = byPath ? { folder: dirname(deck.file.path), flatten: true } : {};
  const created = createSlideTheme(palette, { ...options, name, ...placing, as: byPath ? 'path' : 'name' });
  const changes: Record<string, ThemeChange> = byPath
    ? { path: { value: quoted(`${name}.yaml`) }, name: null }
    : { name: { value: quoted(name) }, path: null };
  // An override's colours would hide the new theme's, so only the rest of it stays.
  const base = library.withDrafts([created.theme]).file(created.theme.path).settings;
  const restated = ALWAYS_RESTATED.flatMap((key) => base.get(key) ?? []);
  const layer = layerOver(base, settingsOf([...restated, ...kept]), {
    whole: true,
    inherit: true,
    stated: settingsOf(kept),
  });
  const override = kept.length > 0 ? overrideChange(deck, layer, kept) : null;
  const notes = created.diagnostics.filter(({ code }) => code === 'background-moved');
  return { after: changeTheme(deck, { ...changes, override }), files: created.files, created, notes };
}

/** Nothing if the options ask for another kind of theme, or another name, than the deck has. */
function planUpdate(
  palette: Palette | undefined,
  old: OldDeck,
  memory: DeckMemory,
  options: ApplyOptions,
): Plan | undefined {
  const { deck, library } = old;
  const { made, theme } = memory;
  if (made && !theme) {
    if (options.as !== 'override' || overrideBase(deck, library).replaced !== undefined) return undefined;
    const revision = revise(made, palette, options);
    return { ...revision, after: withRevisedOverride(deck, made, revision), files: revision.images };
  }
  if (
    !theme ||
    options.as !== themeKeyOf(deck) ||
    (options.name ?? (memory.as && theme.context.name)) !== theme.context.name
  )
    return undefined;
  const { files, diagnostics } = updateSlideTheme(theme.file.path, palette, options);
  const notes = diagnostics.filter(({ code }) => code === 'edit-kept' || code === 'background-moved');
  return { after: deck.file.text, files, notes, recipe: theme.recipe };
}

function planFor(palette: Palette | undefined, old: OldDeck, given: ApplyOptions): Plan {
  const memory = memoryOf(old);
  const own = (given.inPlace || !palette) &&
    memory.theme && { as: themeKeyOf(old.deck), name: memory.theme.context.name };
  const options: ApplyOptions = { ...given, as: given.as ?? memory.as ?? 'override', ...own };
  const update = planUpdate(palette, old, memory, options);
  if (update) return update;
  if (palette)
    return (options.as === 'override' ? planOverride : planFile)(palette, old, ...carriedOver(old, memory, options));
  throw new HueportError({
    code: 'foreign-theme',
    file: old.deck.file.path,
    message: 'hueport did not make the theme of this deck.',
    hint: 'Give it one with "hueport slides apply SOURCE DECK".',
  });
}

/** The deck's faults that applying a theme would not fix. A bare name as `theme` is not one: it gets replaced. */
function lastingFaults(deck: Deck): Finding[] {
  const theme = entryOf(deck.root, 'theme')?.value;
  const bareName = theme?.kind === 'scalar' ? deck.file.position(theme.start) : undefined;
  return deck.findings
    .filter(({ code, line }) => code !== 'unknown-key' && !(code === 'wrong-type' && line === bareName?.line))
    .map((found) => (found.code === MISSED_FRONT_MATTER ? asError(found) : found));
}

/** Errors for palette names in the old override that neither the old theme nor the new one defines. */
function unknownNames({ file }: Deck, settings: Settings): Finding[] {
  return checkPalette(withOurEntries(settings)).filter((found) => found.file === file.path);
}

function readOldDeck(path: string, library: ThemeLibrary): OldDeck {
  const deck = readDeck(path, library);
  const { settings, complete } = deckTheme(deck, library);
  const names = complete ? unknownNames(deck, settings) : [];
  const errors = [...lastingFaults(deck), ...(deck.override?.findings ?? []), ...names].filter(isError);
  return { deck, library, settings, errors };
}

/** Faults of mere spelling, such as tabs or a key in capitals, are repaired along with the change. */
function asMeant(written: OldDeck): OldDeck {
  const { deck, library, errors } = written;
  const { path } = deck.file;
  const warnings = [...deck.findings, ...(deck.override?.findings ?? [])].filter(({ severity }) => severity !== 'info');
  const isWorthTrying = errors.length + warnings.length > 0 && !isOverwhelming(errors) && !isOverwhelming(warnings);
  const respelled = isWorthTrying ? respell(path, library) : library;
  const meant = respelled === library ? written : readOldDeck(path, respelled);
  if (meant.errors.length === 0) return meant;
  refuseErrors(errors, path);
  // Respelling a key that presenterm ignored has uncovered a value that it refuses.
  return written;
}

/** The diff does not show a change of encoding. */
const encodingNotes = ({ findings }: Deck): Finding[] =>
  findings
    .filter(({ code }) => code === 'not-utf8')
    .map((found) => ({ ...asWarning(found), hint: 'It is saved as UTF-8 along with the change.', repair: undefined }));

/** A config that hueport does not see may allow keys of the author's own, so they do not stop the change. */
const allowingOwnKeys = (found: Finding): Finding => (found.code === 'unknown-key' ? asWarning(found) : found);

function readForChange(path: string): { written: OldDeck; old: OldDeck; installed: ThemeLibrary } {
  requireDeckFile(path);
  const installed = new ThemeLibrary();
  const written = readOldDeck(path, withConfigAsMeant(installed));
  return { written, old: asMeant(written), installed };
}

/** What hueport made for a deck before, if anything. */
export const deckMemory = (path: string): DeckMemory => memoryOf(readForChange(path).old);

/** What `themeDeck` would keep of a deck's theme, and the options that it would go by. */
export function carriedOverFrom(path: string, options: DesignOptions): [Setting[], DesignOptions] {
  const { old } = readForChange(path);
  return carriedOver(old, memoryOf(old), options);
}

/**
 * The deck with its new theme, checked against presenterm's rules. Nothing is written. A theme that hueport gave it
 * before keeps its layout and hand edits, and without a palette its colours too.
 */
export function themeDeck(palette: Palette | undefined, path: string, options: ApplyOptions = {}): ThemedDeck {
  const { written, old, installed } = readForChange(path);
  const { after, files, created, notes = [], recipe = {} } = planFor(palette, old, options);
  const library = old.library.withDrafts([{ path, content: after }, ...files]);
  const minimum = neededContrast({ highContrast: options.highContrast ?? recipe.highContrast });
  const found = examine(path, library, { minimum }).map(allowingOwnKeys);
  const findings = oneWarningPerPin(found, deckTheme(readDeck(path, library), library).settings, recipe);
  refuseErrors(findings, path);
  const remarks = [...notes, ...encodingNotes(written.deck), ...installed.config().findings.map(asWarning)];
  return {
    before: written.deck.file.text,
    after,
    files,
    created,
    diagnostics: toDiagnostics([...remarks, ...findings], path),
  };
}
