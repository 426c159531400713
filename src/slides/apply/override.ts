// A whole theme as the override in a deck's front matter.
import { dirname, parse } from 'node:path';
import { Source } from '../../diagnostics/source.js';
import { layerOver } from '../create/over-base.js';
import {
  fingerprintOf,
  isRecipeLine,
  isUnedited,
  readRecipe,
  recipeLine,
  replaceRecipe,
  type Recipe,
} from '../create/recipe.js';
import { chosenTheme, DEFAULT_THEME, type Deck } from '../deck/deck.js';
import { findFrontMatter } from '../deck/delimiters.js';
import type { ThemeLibrary } from '../library.js';
import { isBuiltinTheme } from '../theme/builtin.js';
import { inherit } from '../theme/inherit.js';
import { themeLines } from '../theme/print.js';
import { keyOf, settingsOf, statedIn, textAt, toData, type Setting, type Settings } from '../theme/settings.js';
import { inferRecipe } from '../update/first-release.js';
import type { MadeLayer, Revision } from '../update/revise.js';
import { rewriteSettings } from '../update/rewrite.js';
import { commentsIn, indentOf, lineEnd, newlineOf } from '../yaml/edit.js';
import { entryOf, parseYaml, type Entry } from '../yaml/tree.js';
import { changeTheme, type ThemeChange } from './front-matter.js';
import {
  isOverrideNote,
  isOwnNote,
  KEPT,
  KEPT_NOTE,
  markedSettings,
  OVERRIDE_NOTE,
  overrideEntry,
} from './kept-settings.js';

export interface OverrideBase {
  settings: Settings;
  /** The deck's theme, if it is replaced because another machine would not have it. */
  replaced?: string;
}

/** A built-in theme, or a file beside the deck, is available wherever the deck is. An installed theme is not. */
export function overrideBase(deck: Deck, library: ThemeLibrary): OverrideBase {
  const chosen = chosenTheme(deck, library);
  const path = textAt(deck.metadata, 'theme.path');
  const name = textAt(deck.metadata, 'theme.name') ?? String(library.config().theme?.value ?? DEFAULT_THEME);
  if (path === undefined ? isBuiltinTheme(name) : chosen.complete) return { settings: chosen.settings };
  return { settings: inherit(library.theme(DEFAULT_THEME)!, library).settings, replaced: path ?? name };
}

/** A deck's logo is named after the deck. */
export const deckName = ({ file }: Deck): string => parse(file.path).name;

const textOf = (entry: Entry): string => {
  const { text } = entry.key.source!;
  return text.slice(entry.key.start, lineEnd(text, entry.end));
};

/** The deck's override, if it is a whole theme that hueport made. */
export function madeOverride(deck: Deck, library: ThemeLibrary, merged: Settings): MadeLayer | undefined {
  const entry = overrideEntry(deck);
  const comments = entry ? commentsIn(entry) : [];
  if (!entry || !deck.override || !comments.some((one) => isOverrideNote(one) || isRecipeLine(one))) return undefined;
  const lower = overrideBase(deck, library).settings;
  const layer = {
    settings: settingsOf(statedIn(deck.override.settings)),
    marked: markedSettings(deck).map(({ path }) => keyOf(path)),
    lower,
    context: { name: deckName(deck) },
    folder: dirname(deck.file.path),
    write: (design: Settings): Settings => layerOver(lower, design, { whole: true }),
  };
  const isWhole = deck.override.settings.has('palette.colors.surface');
  const recipe =
    readRecipe(deck.file, entry.key.start, entry.end) ??
    (isWhole ? inferRecipe({ ...layer, merged, recipe: { standsAlone: true } }) : undefined);
  return recipe && { ...layer, recipe };
}

/** The override as new lines. The comments of the old one go first. */
export function overrideChange(deck: Deck, layer: Settings, kept: readonly Setting[], recipe?: Recipe): ThemeChange {
  const entry = overrideEntry(deck);
  const remarks = (entry ? commentsIn(entry) : []).filter((comment) => !isOwnNote(comment));
  // A margin may have changed its unit.
  const unitless = (key: string): string => key.replace(/\.percent$/, '.fixed');
  const values = new Map(kept.map(({ path, value }) => [unitless(keyOf(path)), value]));
  const note = (key: string): string | undefined =>
    layer.has(key) && values.get(unitless(key)) === layer.get(key)!.value ? KEPT : undefined;
  const data = toData(layer.values());
  const [head, body] = [
    `override: ${recipe ? OVERRIDE_NOTE : KEPT_NOTE}`,
    [...remarks, ...themeLines(data, { compact: true, note })],
  ];
  const record = recipe ? [recipeLine({ ...recipe, fingerprint: fingerprintOf([head, ...body].join('\n')) })] : [];
  return { lines: [head, ...[...record, ...body].map((line) => `  ${line}`)], flow: JSON.stringify(data) };
}

function overrideIn(text: string, path: string): Entry {
  const source = new Source(text, path);
  const { start, end } = findFrontMatter(source).span!;
  return entryOf(entryOf(parseYaml(source, start, end), 'theme')?.value, 'override')!;
}

/** The deck with its override revised. One that was edited by hand changes only where a value does. */
export function withRevisedOverride(deck: Deck, made: MadeLayer, { settings, recipe }: Revision): string {
  const { path } = deck.file;
  if (isUnedited(textOf(overrideEntry(deck)!), made.recipe))
    return changeTheme(deck, { override: overrideChange(deck, settings, markedSettings(deck), recipe) });
  const text = rewriteSettings(deck.file.text, (one) => overrideIn(one, path).value, made.settings, settings);
  const entry = overrideIn(text, path);
  const edited = { ...recipe, fingerprint: undefined };
  const [before, own] = [text.slice(0, entry.key.start), textOf(entry)];
  const withNote = (): string =>
    `override: ${OVERRIDE_NOTE}${newlineOf(text)}${indentOf(entry.value)}${recipeLine(edited)}`;
  return before + (replaceRecipe(own, edited) ?? own.replace(/^.*/, withNote)) + text.slice(before.length + own.length);
}
