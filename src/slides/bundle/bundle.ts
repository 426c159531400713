// A deck with all that it needs, in one folder that is also presenterm's config folder for it.
import { existsSync, statSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve, sep } from 'node:path';
import { HueportError, isError, UsageError } from '../../diagnostics/diagnostic.js';
import { readBytes } from '../../files/read.js';
import { isFile } from '../../files/walk.js';
import { realTarget } from '../../files/write.js';
import { isRecord } from '../../util/lookup.js';
import { examineUse } from '../check/examine.js';
import { undefinedEntries } from '../check/references.js';
import { refuseErrors, toDiagnostics, type SlidesDiagnostic } from '../check/report.js';
import { readImageBytes } from '../create/logo.js';
import { pathFrom } from '../deck/commands.js';
import { deckOptions, deckTheme, readDeck, requireDeckFile, type Deck } from '../deck/deck.js';
import { paletteUsesInSlides } from '../deck/scan.js';
import { finding, type Finding } from '../finding.js';
import {
  configPath,
  highlightingPath,
  mermaidPath,
  ThemeLibrary,
  themePath,
  themesFolder,
  type OutputFile,
} from '../library.js';
import { readElements, type Element } from '../markdown/elements.js';
import { allElements, filesNamedBy, footerFiles } from '../markdown/files.js';
import { readSnippet, type Snippet } from '../markdown/snippet.js';
import { inherit } from '../theme/inherit.js';
import { textAt, valueOrFallback, type Settings } from '../theme/settings.js';
import { portableConfig, printConfig, readConfigData, type ConfigData } from './config.js';
import { Placement, type Reference } from './placement.js';
import { presentScript, SCRIPT_MARK, SCRIPT_NAME } from './script.js';

export interface BundleOptions {
  output: string;
  /** The name that the talk is given with presenterm's `--theme`. */
  theme?: string;
  /** Replace files in a folder that is not an earlier bundle. */
  force?: boolean;
}

export interface Bundle {
  files: (OutputFile & { mode?: number })[];
  /** The path of the `present` script. */
  script: string;
  diagnostics: SlidesDiagnostic[];
}

const THEMES = join('presenterm', 'themes');
const EXECUTABLE = 0o777;

/** What a bundle takes from presenterm's themes folder, and what the themes name outside it. */
class ThemeFiles {
  /** For each file, its path in the bundle. */
  readonly routes = new Map<string, string>();
  readonly references: Reference[] = [];

  constructor(
    private readonly deck: Deck,
    private readonly library: ThemeLibrary,
  ) {}

  /** An installed theme and those that it extends. */
  addInstalled(name: string | undefined): void {
    const path = name === undefined ? undefined : this.library.themePaths().get(name);
    if (path === undefined || this.routes.has(path)) return;
    this.routes.set(path, themePath(THEMES, name!));
    this.addBaseOf(path);
  }

  addBaseOf(path: string): void {
    const base = this.library.file(path).extends;
    this.addInstalled(base && String(base.value));
  }

  /** The highlighting and the footer's images. */
  addNeedsOf(settings: Settings): void {
    const name = String(valueOrFallback(settings, 'code.theme_name'));
    const highlighting = this.library.highlightingPaths().get(name);
    if (highlighting !== undefined) this.routes.set(highlighting, highlightingPath(THEMES, name));
    const from = dirname(this.deck.file.path);
    for (const { setting, path } of footerFiles(settings, this.deck.file.path, this.library)) {
      const written = String(setting.value);
      if (path === undefined) continue;
      if (isAbsolute(written) || path === resolve(from, written))
        this.references.push({ written, path, from, place: setting.place, isValue: true });
      else this.routes.set(path, join(THEMES, written));
    }
  }
}

function slideReferences(elements: readonly Element[]): Reference[] {
  const named = filesNamedBy(elements);
  const missing = named.filter(({ path }) => !isFile(path));
  const hint = 'The path starts at the folder of the file that names it. presenterm does not fetch addresses.';
  refuseErrors(
    missing.map(({ written, place }) =>
      finding('error', place, { code: 'missing-file', message: `There is no file "${written}".`, hint }),
    ),
  );
  return named.map((file) => ({
    ...file,
    from: dirname(file.place.source.path!),
    hasNeighbours: file.kind === 'include',
  }));
}

/** The names in `defaults.theme`, which is one name or a dark and a light one. */
const defaultThemes = (theme: unknown): string[] =>
  (isRecord(theme) ? [theme.dark, theme.light] : [theme]).flatMap((name) => (name === undefined ? [] : String(name)));

function notesOnCode(snippets: readonly [Snippet, Element][]): Finding[] {
  const notes: [attributes: string[], message: string][] = [
    [
      ['exec', 'exec_replace', 'auto_exec', 'image', 'pty', 'acquire_terminal'],
      'Code runs only if ./present is given -x or -X, and the files and programs that it uses are not bundled.',
    ],
    [['render'], 'The other machine needs the program that draws this block, such as mmdc, d2 or typst.'],
  ];
  return notes.flatMap(([attributes, message]) => {
    const [, element] = snippets.find(([snippet]) => attributes.some((name) => snippet.attributes.has(name))) ?? [];
    return element ? finding('info', element.place, { code: 'not-bundled', message }) : [];
  });
}

/** The config that presenterm uses now, or else the one that hueport made for the theme. */
function mermaidConfigFor(config: ConfigData, theme: string | undefined): string | undefined {
  const own = config.mermaid?.config_path;
  return [typeof own === 'string' ? own : theme && mermaidPath(themesFolder(), theme)].find(
    (path) => path && isFile(path),
  );
}

function refuseClashes(
  files: readonly OutputFile[],
  sources: readonly string[],
  { output, force }: BundleOptions,
): void {
  const targets = files.map(({ path }) => realTarget(path));
  const originals = new Set(sources.map(realTarget));
  if (targets.some((path) => originals.has(path)))
    throw new UsageError(
      'The bundle would be written over the files that it is made from.',
      'Give --output another folder.',
    );
  const twice = files.find((_, index) => targets.indexOf(targets[index]!) !== index);
  if (twice) {
    const message = 'The talk has a file of this name, which the bundle needs for its own.';
    throw new HueportError({ code: 'file-exists', file: twice.path, message, hint: 'Rename that file.' });
  }
  const script = join(output, SCRIPT_NAME);
  if (force || (isFile(script) && readBytes(script).includes(SCRIPT_MARK))) return;
  const taken = files.find(({ path }) => existsSync(path));
  if (!taken) return;
  const message = 'This file exists, and its folder is not an earlier bundle.';
  throw new HueportError({
    code: 'file-exists',
    file: taken.path,
    message,
    hint: 'Choose another --output, or replace it with --force.',
  });
}

/** The files of a bundle. Nothing is written. */
export function bundleDeck(path: string, options: BundleOptions): Bundle {
  requireDeckFile(path);
  const library = new ThemeLibrary();
  const deck = readDeck(path, library);
  const theme = deckTheme(deck, library, options.theme);
  const undefinedNames = theme.complete ? undefinedEntries(theme.settings, paletteUsesInSlides(deck, library)) : [];
  refuseErrors(
    [
      ...library.config().findings,
      ...deck.findings,
      ...theme.findings,
      ...undefinedNames,
      ...examineUse(theme, library, undefined, deck),
    ].filter(isError),
    path,
  );
  const elements = readElements(deck, library);
  const original = readConfigData(library);
  const config = portableConfig(original);

  const themes = new ThemeFiles(deck, library);
  const [named, byPath] = [options.theme ?? textAt(deck.metadata, 'theme.name'), deck.metadata.get('theme.path')];
  // Presenterm loads its default theme even for a deck that chooses another, so an unused one is left out.
  if (named !== undefined || byPath) config.defaults!.theme = undefined;
  const defaults = defaultThemes(config.defaults!.theme);
  for (const name of [named, ...defaults]) themes.addInstalled(name);
  themes.addNeedsOf(theme.settings);
  for (const name of [options.theme, ...defaults]) {
    const layer = name === undefined ? undefined : library.theme(name);
    if (layer) themes.addNeedsOf(inherit(layer, library).settings);
  }
  const references = [...slideReferences(elements), ...themes.references];
  const themeFile = byPath && pathFrom(path, String(byPath.value));
  if (themeFile && isFile(themeFile)) {
    references.push({
      written: String(byPath.value),
      path: themeFile,
      from: dirname(path),
      place: byPath.place,
      isValue: true,
    });
    themes.addBaseOf(themeFile);
  }

  const snippets = allElements(elements).flatMap((one): [Snippet, Element][] =>
    one.kind === 'code' ? [[readSnippet(one.info, one.code), one]] : [],
  );
  const rendersAll = deckOptions(deck, library).autoRender.includes('mermaid');
  const hasMermaid = snippets.some(
    ([{ language, attributes }]) => language === 'mermaid' && (rendersAll || attributes.has('render')),
  );
  const mermaid = hasMermaid ? mermaidConfigFor(original, named ?? defaults[0]) : undefined;
  if (mermaid) {
    config.mermaid!.config_path = 'presenterm/mermaid.json';
    themes.routes.set(mermaid, join('presenterm', 'mermaid.json'));
  }

  const placement = new Placement(path, references);
  const routes = [...placement.routes, ...themes.routes];
  const copies = routes.map(([file, route]) => ({
    path: join(options.output, route),
    content: placement.rewritten(file, () => library.read(file).text) ?? readImageBytes(file),
    mode: statSync(file).mode & 0o100 ? EXECUTABLE : undefined,
  }));
  const configText = printConfig(config);
  const script = join(options.output, SCRIPT_NAME);
  const start = presentScript({
    deck: placement.routes.get(resolve(path))!.split(sep).join('/'),
    theme: options.theme,
    hasConfig: configText !== undefined,
    runsInBundle: mermaid !== undefined,
  });
  const configFile = join(options.output, 'presenterm', 'config.yaml');
  // An earlier bundle's config must not linger.
  const configs =
    configText !== undefined || isFile(configFile) ? [{ path: configFile, content: configText ?? '{}\n' }] : [];
  const files = [...copies, ...configs, { path: script, content: start, mode: EXECUTABLE }];
  refuseClashes(files, [...routes.map(([file]) => file), configPath()], options);
  return { files, script, diagnostics: toDiagnostics(notesOnCode(snippets), path) };
}
