import { dirname, isAbsolute, join } from 'node:path';
import { isError } from '../../io/diagnostic.js';
import type { TextFile } from '../../io/read.js';
import { isFile } from '../../io/walk.js';
import { memoize } from '../../palette/lookup.js';
import { optionsSchema } from '../config.js';
import { finding, nowhere, type Finding, type Place } from '../finding.js';
import type { ThemeLibrary } from '../library.js';
import { deckVariables } from '../theme/footer-template.js';
import { inherit, unknownTheme, type Resolved } from '../theme/inherit.js';
import { placeOf, readLayer, type Layer } from '../theme/layer.js';
import { merge } from '../theme/merge.js';
import { Reader } from '../theme/reader.js';
import { section, type Leaf, type Section } from '../theme/schema.js';
import type { Settings } from '../theme/settings.js';
import { encodingFindings, readDocument } from '../yaml/document.js';
import { isNull } from '../yaml/scalars.js';
import { entryOf, type Node } from '../yaml/tree.js';

export interface Deck {
  file: TextFile;
  /** The span of the YAML between the two `---` lines. */
  frontMatter?: { start: number; end: number };
  root?: Node;
  /** The front matter, apart from the override. */
  metadata: Settings;
  override?: Layer;
  findings: Finding[];
}

export const DEFAULT_THEME = 'dark';

export const isDeckFile = (path: string): boolean => /\.(md|markdown|mdown|mkd)$/i.test(path);

const frontMatterSchema = memoize((closed: boolean): Section => {
  const text: Leaf = { type: 'text' };
  const fields = {
    ...Object.fromEntries(deckVariables.map((name) => [name, text])),
    authors: { type: 'list', of: { ...text, required: true } },
    theme: section({ name: text, path: text, override: { type: 'any' } }),
    options: optionsSchema,
  } as const;
  return section(fields, { closed });
});

export function readDeck(path: string, library: ThemeLibrary): Deck {
  const file = library.read(path);
  const deck: Deck = { file, metadata: new Map(), findings: encodingFindings(file) };
  const opener = /^\uFEFF?---([ \t]*)\r?\n/.exec(file.text);
  if (!opener) return { ...deck, findings: [...deck.findings, ...loneReturns(file)] };
  const closing = /(?<=\n)---([ \t]*)(?=\r?\n|$)/g;
  closing.lastIndex = opener[0].length;
  const closer = closing.exec(file.text);
  const refuse = (place: Place, code: string, message: string, hint: string): void =>
    void deck.findings.push(finding('error', place, { code, message, hint }));
  if (!closer) {
    // Without a key after it, the line is only a rule.
    if (!/^\s*[\w-]+:/.test(file.text.slice(opener[0].length))) return deck;
    const place = { source: file, start: 0, end: 3 };
    refuse(place, 'unclosed-front-matter', 'This front matter is never closed.', 'End it with a line of "---".');
    return deck;
  }
  deck.findings.push(...blanksAfter(opener, file), ...blanksAfter(closer, file));
  deck.frontMatter = { start: opener[0].length, end: closer.index };
  const { root, findings } = readDocument(file, deck.frontMatter.start, deck.frontMatter.end);
  const reader = new Reader(file.path);
  if (root) reader.read(root, frontMatterSchema(library.config().strictFrontMatter));
  const metadata = reader.settings;
  const overrides = entryOf(entryOf(root, 'theme')?.value, 'override')?.value;
  const override = overrides && !isNull(overrides) ? readLayer(overrides, 'override') : undefined;
  deck.findings = [...deck.findings, ...findings, ...reader.findings];
  for (const [one, other] of [
    ['author', 'authors'],
    ['theme.name', 'theme.path'],
  ] as const) {
    const second = metadata.get(other) ?? metadata.get(`${other}.0`);
    if (!metadata.has(one) || !second) continue;
    refuse(second.place, 'conflicting-keys', `A deck cannot set both "${one}" and "${other}".`, 'Keep one of them.');
  }
  return { ...deck, root, metadata, override };
}

function loneReturns(source: TextFile): Finding[] {
  if (!/^\uFEFF?---\r(?!\n)/.test(source.text)) return [];
  const fault = {
    code: 'front-matter-delimiter',
    message: 'The lines of this deck end in a carriage return alone, so its front matter is not read.',
    hint: 'Save it with Unix or Windows line ends.',
    repair: () => [{ start: 0, end: source.text.length, text: source.text.replace(/\r(?!\n)/g, '\n') }],
  };
  return [finding('warning', { source, start: 0, end: 3 }, fault)];
}

function blanksAfter(delimiter: RegExpExecArray, source: TextFile): Finding[] {
  const start = delimiter.index + delimiter[0].trimEnd().length;
  const end = start + delimiter[1]!.length;
  if (start === end) return [];
  const fault = {
    code: 'front-matter-delimiter',
    message: 'With blanks after "---", presenterm does not read the front matter, and shows it as a slide.',
    hint: 'Remove the blanks.',
    repair: () => [{ start, end, text: '' }],
  };
  return [finding('warning', { source, start, end }, fault)];
}

function byName(name: string, place: Place, library: ThemeLibrary): Resolved {
  const layer = library.theme(name);
  if (layer) return { ...inherit(layer, library), place };
  return {
    settings: new Map(),
    findings: [finding('error', place, unknownTheme(name, library))],
    complete: false,
    place,
  };
}

/** The theme that the deck chooses, before its override. `forced` stands for presenterm's `--theme`. */
export function chosenTheme(deck: Deck, library: ThemeLibrary, forced?: string): Resolved {
  const [name, path] = [deck.metadata.get('theme.name'), deck.metadata.get('theme.path')];
  const top = { source: deck.file, start: 0, end: 1 };
  if (forced !== undefined) return { ...byName(forced, nowhere, library), place: top };
  if (name) return byName(String(name.value), name.place, library);
  if (!path) {
    const { theme } = library.config();
    return { ...byName(String(theme?.value ?? DEFAULT_THEME), theme?.place ?? top, library), place: top };
  }
  const written = String(path.value);
  const file = isAbsolute(written) ? written : join(dirname(deck.file.path), written);
  if (library.draftOf(file) !== undefined || isFile(file)) return inherit(library.file(file), library, 'under');
  const fault = {
    code: 'missing-theme-file',
    message: `There is no theme file ${file}.`,
    hint: 'The path starts at the folder of the deck, and "~" is not expanded.',
  };
  return { settings: new Map(), findings: [finding('error', path.place, fault)], complete: false, place: path.place };
}

/** The deck's final theme. The faults of the front matter itself stay in `deck.findings`. */
export function deckTheme(deck: Deck, library: ThemeLibrary, forced?: string): Resolved {
  const chosen = chosenTheme(deck, library, forced);
  const { override } = deck;
  // A theme that is chosen by name is checked on its own; one that is loaded by path belongs to the deck.
  const inherited = deck.metadata.has('theme.path') ? chosen.findings : chosen.findings.filter(isError);
  const findings = [...inherited];
  const complete = chosen.complete && (!deck.frontMatter || deck.root !== undefined);
  if (!override) return { ...chosen, findings, complete };
  if (override.extends) {
    const fault = {
      code: 'extends-in-override',
      message: 'An override cannot use "extends".',
      hint: 'Use theme.name.',
    };
    findings.push(finding('error', override.extends.place, fault));
  }
  const merged = merge(chosen.settings, override);
  return {
    settings: merged.settings,
    findings: [...findings, ...override.findings, ...merged.findings],
    complete: complete && override.root !== undefined,
    place: placeOf(override),
    root: override.root,
  };
}
