// What survives of a deck's old theme when a new one is applied.
import { presetSettings } from '../create/design.js';
import { MARKER } from '../create/options.js';
import { isRecipeLine } from '../create/recipe.js';
import { themeColorNames } from '../create/theme-colors.js';
import type { Deck } from '../deck/deck.js';
import { paletteUsesInSlides } from '../deck/scan.js';
import { MOST_FAULTS } from '../finding.js';
import type { ThemeLibrary } from '../library.js';
import { definitionOf } from '../theme/colors.js';
import { keyOf, settingsOf, statedIn, type Setting, type Settings } from '../theme/settings.js';
import { commentsIn, lineEnd } from '../yaml/edit.js';
import { entryOf, type Entry } from '../yaml/tree.js';

export const KEPT = 'kept';
const KEPT_MARK = new RegExp(`# ${KEPT}[ \\t]*$`, 'gm');
export const OVERRIDE_NOTE = `# ${MARKER}. Applying again keeps your edits, and any line that ends in "# ${KEPT}".`;

/** For an override that holds only what was kept. hueport 0.1 put it on every override. */
export const KEPT_NOTE = `# ${MARKER}. Applying again keeps only the lines that end in "# ${KEPT}".`;

export const isOverrideNote = (comment: string): boolean => comment.startsWith(`# ${MARKER}. Applying again`);

export const isOwnNote = (comment: string): boolean =>
  isOverrideNote(comment) || isRecipeLine(comment) || comment.trim() === `# ${KEPT}`;

export const overrideEntry = (deck: Deck): Entry | undefined => entryOf(entryOf(deck.root, 'theme')?.value, 'override');

/** The old palette must not colour the new theme, and neither must what was chosen to suit it. */
const FOLLOWS_PALETTE = /^(code\.theme_name$|mermaid\.|d2\.)/;

/** The settings of the override whose lines end in the mark. */
export function markedSettings(deck: Deck): Setting[] {
  const entry = overrideEntry(deck);
  if (!entry || !deck.override) return [];
  const { text } = deck.file;
  const lineOf = (offset: number): number => deck.file.position(offset).line;
  const marks = text.slice(0, lineEnd(text, entry.end)).matchAll(KEPT_MARK);
  const marked = new Set(Array.from(marks, ({ index }) => lineOf(index)));
  return [...deck.override.settings.values()].filter(({ implied, place }) => !implied && marked.has(lineOf(place.end)));
}

/** Of an override that the author wrote, all but its colours. Of one that hueport wrote, the marked lines. */
function keptFromOverride(deck: Deck, isOurEntry: (setting: Setting) => boolean): Setting[] {
  const entry = overrideEntry(deck);
  if (!entry || !deck.override) return [];
  if (commentsIn(entry).some(isOverrideNote)) return markedSettings(deck);
  const written = statedIn(deck.override.settings);
  // Front matter in braces has no room for the note, so there hueport knows its override by the palette.
  if (themeColorNames.every((name) => deck.override!.settings.has(`palette.colors.${name}`))) return [];
  return written.filter((setting) =>
    setting.path[0] === 'palette'
      ? !isOurEntry(setting)
      : !setting.isColor && !FOLLOWS_PALETTE.test(keyOf(setting.path)),
  );
}

/** Without its tag, a footer text or a margin would be refused or ignored. */
function tagsFor(kept: readonly Setting[], settings: Settings): Setting[] {
  const sections = kept.flatMap(({ path }) => {
    if (path[0] === 'footer') return 'footer.style';
    const depth = path.findIndex((name) => /^(minimum_)?margin$|^minimum_size$/.test(name));
    return depth < 0 ? [] : keyOf([...path.slice(0, depth), 'alignment']);
  });
  return sections.flatMap((key) => settings.get(key) ?? []);
}

/** The keys of the old palette's entries that the slides name. `ours` are those that the new theme has. */
function usedEntries(deck: Deck, library: ThemeLibrary, settings: Settings, ours: ReadonlySet<string>): Set<string> {
  const used = new Set<string>();
  let unknown = 0;
  for (const { path } of paletteUsesInSlides(deck, library)) {
    const key = keyOf(path);
    if (settings.has(key)) used.add(key);
    // The check of the themed deck will refuse these.
    else if (!ours.has(key) && ++unknown === MOST_FAULTS) break;
  }
  return used;
}

/** `settings` are those of the deck's present theme, and `edits` what the user changed in one that hueport made. */
export function keptSettings(
  deck: Deck,
  library: ThemeLibrary,
  settings: Settings,
  edits: readonly Setting[] = [],
): Setting[] {
  const ours = new Set([
    ...themeColorNames.map((name) => `palette.colors.${name}`),
    ...presetSettings('colors.yaml').keys(),
  ]);
  const isOurEntry = ({ path }: Setting): boolean => ours.has(keyOf(path.slice(0, 3)));
  const kept = [...settingsOf([...edits, ...keptFromOverride(deck, isOurEntry)]).values()];
  const used = usedEntries(deck, library, settings, ours);
  const entries = [...used].flatMap((key) =>
    [key, `${key}.foreground`, `${key}.background`].flatMap((name) => settings.get(name) ?? []),
  );
  const needed = [
    ...entries,
    ...[...entries, ...kept].flatMap((one) => (one.isColor && definitionOf(settings, one)) || []),
  ];
  return [
    ...needed.filter((one) => one.path[0] === 'palette' && !isOurEntry(one)),
    ...tagsFor(kept, new Map([...settings, ...(deck.override?.settings ?? [])])),
    ...kept,
  ];
}
