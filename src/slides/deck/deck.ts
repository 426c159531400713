import { isError, UsageError } from '../../diagnostics/diagnostic.js';
import type { Span } from '../../diagnostics/source.js';
import type { TextFile } from '../../files/read.js';
import { memoize } from '../../util/lookup.js';
import { optionsSchema } from '../config.js';
import { finding, nowhere, type Finding, type Place } from '../finding.js';
import type { ThemeLibrary } from '../library.js';
import { deckVariables } from '../theme/footer-template.js';
import { inherit, unknownTheme, type Resolved } from '../theme/inherit.js';
import { placeOf, readLayer, type Layer } from '../theme/layer.js';
import { merge } from '../theme/merge.js';
import { Reader } from '../theme/reader.js';
import { section, type Leaf, type Section } from '../theme/schema.js';
import { below, type Settings } from '../theme/settings.js';
import { encodingFindings, readDocument } from '../yaml/document.js';
import { isNull } from '../yaml/scalars.js';
import { entryOf, type Node } from '../yaml/tree.js';
import { pathFrom } from './commands.js';
import { findFrontMatter } from './delimiters.js';

export interface Deck {
  file: TextFile;
  frontMatter?: Span;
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
  const { span, findings: delimiterFaults } = findFrontMatter(file);
  const findings = [...encodingFindings(file), ...delimiterFaults];
  if (!span) return { file, metadata: new Map(), findings };
  const { root, findings: syntaxFaults } = readDocument(file, span.start, span.end);
  const reader = new Reader(file.path);
  if (root) reader.read(root, frontMatterSchema(library.config().strictFrontMatter));
  const metadata = reader.settings;
  const overrides = entryOf(entryOf(root, 'theme')?.value, 'override')?.value;
  return {
    file,
    frontMatter: span,
    root,
    metadata,
    override: overrides && !isNull(overrides) ? readLayer(overrides, 'override') : undefined,
    findings: [...findings, ...syntaxFaults, ...reader.findings, ...conflictsIn(metadata)],
  };
}

const RIVAL_KEYS = [
  ['author', 'authors'],
  ['theme.name', 'theme.path'],
] as const;

const conflictsIn = (metadata: Settings): Finding[] =>
  RIVAL_KEYS.flatMap(([one, other]) => {
    const second = metadata.get(other) ?? metadata.get(`${other}.0`);
    if (!metadata.has(one) || !second) return [];
    const message = `A deck cannot set both "${one}" and "${other}".`;
    return finding('error', second.place, { code: 'conflicting-keys', message, hint: 'Keep one of them.' });
  });

function byName(name: string, place: Place, library: ThemeLibrary): Resolved {
  const layer = library.theme(name);
  if (layer) return { ...inherit(layer, library), place };
  return {
    settings: new Map(),
    findings: [finding('error', place, unknownTheme(name, library, place))],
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
  const file = pathFrom(deck.file.path, written);
  if (library.has(file)) return inherit(library.file(file), library, 'under');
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

export function requireDeckFile(path: string): void {
  if (!isDeckFile(path)) throw new UsageError(`"${path}" is not a deck.`, 'Name a file that ends in ".md".');
}

/** How presenterm reads the slides. */
export interface DeckOptions {
  commandPrefix: string;
  imagePrefix: string;
  implicitSlideEnds: boolean;
  endSlideShorthand: boolean;
  h1SlideTitles: boolean;
  listItemNewlines: number;
  autoRender: string[];
}

/** The front matter's options, over those of presenterm's config. */
export function deckOptions({ metadata }: Pick<Deck, 'metadata'>, library: ThemeLibrary): DeckOptions {
  const layers = [metadata, library.config().settings];
  const option = (name: string): unknown =>
    layers.map((layer) => layer.get(`options.${name}`)?.value).find((value) => value !== undefined);
  const languages = layers
    .map((layer) => below(layer, 'options.auto_render_languages'))
    .find(({ length }) => length > 0);
  return {
    commandPrefix: String(option('command_prefix') ?? ''),
    imagePrefix: String(option('image_attributes_prefix') ?? 'image:'),
    implicitSlideEnds: option('implicit_slide_ends') === true,
    endSlideShorthand: option('end_slide_shorthand') === true,
    h1SlideTitles: option('h1_slide_titles') === true,
    listItemNewlines: Number(option('list_item_newlines') ?? 1),
    autoRender: languages?.map(({ value }) => String(value)) ?? [],
  };
}
