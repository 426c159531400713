// Carries out a command line of `wallust`.
import { existsSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { toHex } from '../../color/color.js';
import { indexedNames } from '../../color/terminal-names.js';
import { shortPath } from '../../config/paths.js';
import type { Target } from '../../config/types.js';
import { sequenceLayouts, terminalSequences } from '../../desktop/terminals.js';
import { HueportError, UsageError } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import { chooseFrom, didYouMean } from '../../diagnostics/suggest.js';
import type { Edit } from '../../files/changes.js';
import { noSuchFile } from '../../files/file-error.js';
import { xdg } from '../../files/folders.js';
import { isFile, pathsIn } from '../../files/walk.js';
import { readSetting } from '../../palette/engines/settings.js';
import type { EngineSettings } from '../../palette/engines/types.js';
import { wallustSettings } from '../../palette/engines/wallust/settings.js';
import { readEngineScheme, readImageScheme } from '../../palette/image/index.js';
import type { Palette, PaletteOptions, Scheme } from '../../palette/types.js';
import { readScheme, readSchemeFile } from '../../schemes/read.js';
import { paletteOf } from '../../schemes/saved.js';
import { randomOf } from '../../util/random.js';
import { applySetup, inTurn } from '../as/apply.js';
import { choicesFor, emptySetup, openSetup, usesOwnColors, type LiveSetup } from '../as/live-setup.js';
import { swatch } from '../as/swatches.js';
import type { ParsedLine } from '../as/syntax.js';
import type { Host } from '../as/types.js';
import { ignoredFlag } from '../ignored-flag.js';
import { cachedColors, schemeText, terminalColorsOf, wallustSequences } from './cache.js';
import { capitalised } from './settings.js';

/** The version whose command line this takes. */
const VERSION = '3.5.1';
/** What the config says that wallust writes for a new user. */
const FIRST_SETTINGS = { color_space: 'salience', palette: 'saliencedark' };

const COPY_HINT =
  'To copy them, run "hueport launcher wallust" while wallust is installed. "hueport fetch gogh" has most of them too.';

/** The codes of the terminal sequences that each name of `--ignore-sequence` stands for. */
const sequenceCodes = (): Map<string, string[]> =>
  new Map([
    ...sequenceLayouts.wallust.codes.map(([name, ...codes]): [string, string[]] => [name, codes]),
    ...indexedNames().map((name, index): [string, string[]] => [name, [`4;${index}`]]),
  ]);

function swatchRows(palette: Palette): string {
  const row = (from: number): string =>
    palette
      .indexed()
      .slice(from, from + 8)
      .map((color) => swatch(color, 4))
      .join('');
  return `\n${row(0)}\n${row(8)}\n\n`;
}

/** terminal.sexy has no cursor colour. pywal takes a bright red for it, and wallust the foreground. */
const withWallustCursor = (scheme: Scheme): Scheme =>
  scheme.format === 'terminal-sexy'
    ? { ...scheme, roles: { ...scheme.roles, cursor: scheme.roles!.foreground! } }
    : scheme;

interface Chosen {
  scheme: Scheme;
  /** What templates get as `wallpaper`: the image, the scheme's file or the theme's name. */
  source: string;
  isImage?: boolean;
}

class WallustRun {
  private readonly folder: string;
  private readonly given: EngineSettings;
  private readonly ignored: string[];

  constructor(
    private readonly line: ParsedLine,
    private readonly host: Host,
  ) {
    this.folder = resolve(line.text('configDir') ?? xdg('config', 'wallust'));
    const keys = Object.keys(wallustSettings).filter((key) => line.has(key));
    this.given = Object.fromEntries(keys.map((key) => readSetting('wallust', key, line.text(key) ?? true)));
    this.ignored = line
      .all('ignore')
      .flatMap((names) => names.split(','))
      .flatMap((name) => {
        const codes = sequenceCodes().get(name);
        if (codes) return codes;
        throw new UsageError(
          `--ignore-sequence cannot be "${name}".`,
          'Give background, foreground, cursor, or color0 to color15.',
        );
      });
  }

  open(withoutTargets = false): Promise<LiveSetup> {
    const { line, folder } = this;
    const [file, templates] = [line.text('configFile'), line.text('templatesDir')];
    if (file !== undefined && !existsSync(file)) throw noSuchFile(file, 'config');
    if (templates !== undefined && !existsSync(templates)) throw noSuchFile(templates, 'folder of templates');
    const config = resolve(file ?? join(folder, 'wallust.toml'));
    const isNamed = ['configFile', 'configDir', 'templatesDir', 'noConfig'].some((key) => line.has(key));
    const load = async (): Promise<typeof import('./setup.js').wallust> => {
      if (isFile(config) && !line.has('noConfig')) return (await import('./setup.js')).wallust;
      return emptySetup({ engine: 'wallust', wallust: line.has('noConfig') ? {} : FIRST_SETTINGS });
    };
    const place = isNamed ? config : undefined;
    return openSetup(
      { tool: 'wallust', load, place, templates: resolve(templates ?? join(folder, 'templates')), withoutTargets },
      this.host,
    );
  }

  private async image(path: string, setup: LiveSetup): Promise<Chosen> {
    const { line } = this;
    if (!isFile(path)) throw noSuchFile(path, 'image');
    const source = realpathSync(path);
    const wallust = { ...setup.config.palette.wallust, ...this.given };
    const isFresh = line.has('fresh') || usesOwnColors(setup);
    const cached = isFresh ? undefined : await cachedColors(source, wallust);
    if (cached) return { scheme: await readScheme(new Source(schemeText(cached))), source, isImage: true };
    if (line.has('dynamic') || line.commands[0] === 'pywal') delete wallust.threshold;
    const options: PaletteOptions = usesOwnColors(setup)
      ? { ...setup.config.palette, theme: String(wallust.palette).includes('light') ? 'light' : 'dark' }
      : { engine: 'wallust', wallust };
    // Only a migrated config can have targets that use more than wallust's own colours.
    const read = setup.old ? readEngineScheme : readImageScheme;
    const scheme = await read(source, { ...options, cache: !line.has('noCache') && !line.has('fresh') });
    return { scheme: { ...scheme, mode: scheme.mode ?? (options.theme as Scheme['mode']) }, source, isImage: true };
  }

  /** Without a copy of wallust's own, a scheme of that name that hueport knows stands in. */
  private async theme(wanted: string): Promise<Chosen | undefined> {
    const { themeNames, themeText } = await import('./themes.js');
    const name = wanted === 'random' ? (randomOf(themeNames()) ?? wanted) : wanted;
    const text = themeText(name);
    if (text !== undefined) return { scheme: await readScheme(new Source(text, name)), source: wanted };
    const [similar] = themeNames().length > 0 ? [] : (await import('../../schemes/library.js')).matchSchemes(name);
    if (!similar) return undefined;
    const message = `wallust's themes were not copied, so the ${similar.origin} scheme ${similar.name} stands in for "${name}".`;
    this.host.report([{ code: 'theme-stands-in', severity: 'warning', message, hint: COPY_HINT }]);
    return { scheme: await readSchemeFile(similar.path), source: wanted };
  }

  private async noSuchTheme(name: string): Promise<never> {
    const names = (await import('./themes.js')).themeNames();
    const message = `There is no ${this.line.commands[0] === 'cs' ? 'scheme or theme' : 'theme'} "${name}".`;
    const hint = names.length === 0 ? COPY_HINT : (didYouMean(name, names) ?? 'List them with "wallust theme list".');
    throw this.line.commands[0] === 'theme'
      ? new UsageError(message, hint)
      : new HueportError({ code: 'unknown-scheme', message, hint });
  }

  /** The start of a file's name is enough, where only one has it. */
  private async scheme(name: string): Promise<Chosen | undefined> {
    const path = resolve(this.folder, 'colorschemes', name);
    const found = isFile(path) ? [path] : pathsIn(dirname(path)).filter((other) => other.startsWith(path));
    if (found.length === 0) return this.theme(name);
    if (found.length === 1)
      return { scheme: withWallustCursor(await readSchemeFile(found[0]!)), source: realpathSync(found[0]!) };
    const hint = chooseFrom(found.map((one) => basename(one)));
    throw new HueportError({ code: 'unknown-scheme', message: `Several schemes start with "${name}".`, hint });
  }

  private async choose(setup: LiveSetup): Promise<Chosen> {
    const { line } = this;
    const [command] = line.commands;
    const image = command === 'run' ? line.args[0] : line.text('image');
    if (image !== undefined) return this.image(image, setup);
    const name = line.args[0] ?? line.text('theme');
    if (name === undefined) throw new UsageError('"wallust pywal" needs -i IMAGE or --theme NAME.');
    return (await (command === 'cs' ? this.scheme(name) : this.theme(name))) ?? this.noSuchTheme(name);
  }

  private async paletteOf(setup: LiveSetup): Promise<Chosen & { palette: Palette }> {
    const chosen = await this.choose(setup);
    const { alpha = '100', ...options } = choicesFor(setup, this.host, chosen.source);
    const { scheme, source } = chosen;
    const facts = { ...scheme.facts, wallpaper: source, alpha: this.line.text('alpha') ?? alpha };
    return {
      ...chosen,
      palette: paletteOf(
        { ...scheme, facts },
        { ...options, theme: undefined, wallust: { ...options.wallust, ...this.given } },
      ),
    };
  }

  /** Templates can print the settings, and wallust runs its hooks only after an image. */
  private adjust(target: Target, isImage: boolean): Target | undefined {
    const { line, given } = this;
    const isHook = target.action.kind === 'hooks';
    if (target.name === 'wallust/sequences' || (!isHook && line.has('noTemplates'))) return undefined;
    if (target.group !== 'wallust') return target;
    if (isHook) return isImage ? target : undefined;
    const printed = Object.entries({ backend: given.backend, colorspace: given.color_space, palette: given.palette });
    const spelled = printed.flatMap(([name, value]) => {
      const variables = value === undefined ? {} : { [name]: String(value) };
      return Object.entries(/^[A-Z]/.test(String(target.variables[name] ?? '')) ? capitalised(variables) : variables);
    });
    return { ...target, variables: { ...target.variables, ...Object.fromEntries(spelled) } };
  }

  async apply(): Promise<void> {
    const { line, host } = this;
    const setup = await this.open();
    const { palette, source, isImage = false } = await this.paletteOf(setup);
    const isSent = !line.has('noTerminals') && !line.has('thisTerminal');
    const sequences = terminalSequences(palette, [], 'wallust')
      .split(/(?<=\\)/)
      .filter((one) => !this.ignored.some((code) => one.startsWith(`\x1b]${code};`)))
      .join('');
    const colors = terminalColorsOf(palette);
    const files: Edit[] = isSent ? [{ path: wallustSequences(), content: sequences, write: 'in-place' }] : [];
    if (line.has('save')) {
      const content = schemeText(colors);
      files.push({
        path: join(this.folder, 'colorschemes', `${basename(line.args[0]!).replace(/(?<=.)\..*/s, '')}.json`),
        content,
      });
    }
    await applySetup(setup, { palette, source }, host, {
      label: `wallust ${line.words.join(' ')}`,
      files,
      sequences,
      sendSequences: isSent,
      hooks: line.has('noHooks') ? 'none' : 'all',
      keepGoing: true,
      adjust: (target) => this.adjust(target, isImage),
    });
    if (line.has('thisTerminal')) host.write(sequences);
    if (line.has('print')) host.write(colors.indexed.map((color) => `${toHex(color, 'upper')}\n`).join(''));
    else if (host.isTerminal && !line.has('quiet')) host.write(swatchRows(palette));
  }

  async preview(): Promise<void> {
    this.host.write(swatchRows((await this.paletteOf(await this.open(true))).palette));
  }

  async debug(): Promise<void> {
    const { config, old } = await this.open();
    const lines = [
      `Config: ${shortPath(old ? (this.line.text('configFile') ?? join(this.folder, 'wallust.toml')) : config.path)}`,
      ...Object.entries({ ...config.palette.wallust, alpha: config.palette.alpha ?? 100 }).map(
        ([key, value]) => `  ${key} = ${value}`,
      ),
      'Outputs:',
      ...config.targets.flatMap(({ outputs }) => outputs).map((path) => `  ${shortPath(path)}`),
    ];
    this.host.write(`${lines.join('\n')}\n`);
  }
}

/** Menus read this list, and drop its first line. */
async function themeList(): Promise<string> {
  const heading = (title: string): string => `\x1b[32m\x1b[1m${title}\x1b[0m\x1b[39m:`;
  const own = (await import('./themes.js')).themeNames();
  const known = own.length > 0 ? own : (await import('../../schemes/library.js')).listSchemes().map(({ name }) => name);
  const names = [...new Set(known)].sort().map((name) => `- ${name}`);
  return [
    heading('Available themes'),
    ...names,
    heading('Extra'),
    '- random (select a random theme)',
    '- list (lists available themes) \n',
  ].join('\n');
}

export async function run(line: ParsedLine, host: Host): Promise<number | void> {
  const [command] = line.commands;
  if (line.has('version')) return host.write(`wallust ${VERSION}\n`);
  if (!command) throw new UsageError('"wallust" needs a command.', chooseFrom(Object.keys(line.syntax.commands!)));
  if (command === 'migrate') {
    const message = '"wallust migrate" has no effect: hueport reads the config of version 2 as it is.';
    return host.report([ignoredFlag(message)]);
  }
  const wallust = new WallustRun(line, host);
  if (command === 'debug') return wallust.debug();
  if (command === 'theme' && line.args[0] === 'list') return host.write(line.has('quiet') ? '' : await themeList());
  if (command === 'theme' && line.has('preview') && !line.has('quiet')) return wallust.preview();
  // A run that prints or saves must not give way to a later one.
  const isPlain = !['print', 'save', 'thisTerminal'].some((key) => line.has(key));
  return inTurn(host, isPlain ? JSON.stringify(['wallust', command, [...line.values]]) : undefined, () =>
    wallust.apply(),
  );
}
