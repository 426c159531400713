// Carries out a command line of `wpg`.
import { existsSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import type { Color } from '../../color/color.js';
import type { Target } from '../../config/types.js';
import { terminalSequences } from '../../desktop/terminals.js';
import { HueportError } from '../../diagnostics/diagnostic.js';
import { chooseFrom } from '../../diagnostics/suggest.js';
import { xdg } from '../../files/folders.js';
import { isFile } from '../../files/walk.js';
import { realTarget } from '../../files/write.js';
import { pywalBackends } from '../../palette/engines/pywal/settings.js';
import { shiftBrightness } from '../../palette/window-colors.js';
import { globFiles, isGlob } from '../../schemes/glob.js';
import { randomOf, shuffled } from '../../util/random.js';
import { shellQuote } from '../../util/shell-quote.js';
import { applySetup, inTurn, saveFiles } from '../as/apply.js';
import { choicesFor, openSetup, usesOwnColors } from '../as/live-setup.js';
import type { ParsedLine } from '../as/syntax.js';
import type { Host } from '../as/types.js';
import { ignoredFlag } from '../ignored-flag.js';
import { swatchPng } from '../png.js';
import * as wal from '../pywal/colors-file.js';
import { imageColors } from '../pywal/images.js';
import { builtInThemes, findTheme, swatchRows, themeName } from '../pywal/themes.js';
import { BORDER_CODE } from '../sequences.js';
import { filesIn, Library, type ColorSettings } from './library.js';
import { adjustsColors, isOn, RANDOM_SLOTS, readIni, setting, wpgtkFolder } from './settings.js';
import { addTemplate, removeTemplate } from './templates.js';

/** The version whose command line this takes. */
const VERSION = '6.7.1';

const fault = (message: string, hint: string): Error => new HueportError({ code: 'usage', message, hint });

const emptyLibrary = (): Error => fault('The library has no wallpapers.', 'Add some with "wpg -a FILE".');

const lines = (items: readonly string[]): string => `${items.join('\n')}\n`;

const currentName = (): string => basename(realTarget(wpgtkFolder('.current')));

/** The six accents change places, and each keeps its bright form. */
function shuffleAccents(colors: readonly Color[]): Color[] {
  const order = shuffled([1, 2, 3, 4, 5, 6]);
  return [0, 8].flatMap((row) => [0, ...order, 7].map((slot) => colors[row + slot]!));
}

/** wpgtk ends with status 1 for these, where its parser's own complaints give 2. */
function checkLine(line: ParsedLine): void {
  const backend = line.text('backend') ?? 'list';
  const seeHelp = 'See "wpg --help".';
  if (line.has('restore') && !line.has('set')) throw fault('-r needs -s.', 'As in "wpg -rs NAME".');
  if (line.has('random') && (line.has('set') || line.has('reset')))
    throw fault('-m goes with neither -s nor -R.', seeHelp);
  if (line.has('saturation') && line.has('brightness')) throw fault('--sat and --brt do not go together.', seeHelp);
  if (line.list('set').length > 2 || line.list('export').length > 2)
    throw fault('-s and -o take at most two names.', seeHelp);
  if (![...pywalBackends, 'list'].includes(backend))
    throw fault(`There is no back end "${backend}".`, chooseFrom(pywalBackends));
}

class WpgRun {
  private readonly conf = readIni(wpgtkFolder('wpg.conf'));
  private readonly settings: ColorSettings;
  private readonly library: Library;
  private readonly label: string;

  constructor(
    private readonly line: ParsedLine,
    private readonly host: Host,
  ) {
    const { conf } = this;
    this.label = `wpg ${line.words.join(' ')}`;
    this.settings = {
      backend: line.text('backend') ?? setting(conf, 'backend') ?? 'wal',
      alpha: line.text('alpha') ?? setting(conf, 'alpha') ?? wal.OPAQUE,
      light: line.has('light') || isOn(conf, 'light_theme', false),
      adjusts: adjustsColors(conf),
      smartSort: isOn(conf, 'smart_sort', true),
    };
    this.library = new Library(this.settings, host);
  }

  private warn(message: string, hint?: string): void {
    this.host.report([ignoredFlag(message, hint)]);
  }

  private isWanted({ name, group }: Target): boolean {
    if (['wpgtk/current', 'wpgtk/sequences', 'pywal/wal', 'pywal/sequences'].includes(name)) return false;
    if (this.line.has('restore')) return name === 'reload/xrdb';
    return group !== 'reload' || !this.line.has('noReload');
  }

  private async setTheme(wallpaper: string, scheme: string): Promise<void> {
    const { line, host, conf, library, settings } = this;
    const setup = await openSetup({ tool: 'wpgtk', load: async () => (await import('./setup.js')).wpgtk }, host);
    const image = library.imageOf(scheme);
    const choices = choicesFor(setup, host, image, realTarget(image));
    // A wallpaper of the library has one set of colours, whatever the mode.
    const colors = usesOwnColors(setup)
      ? await imageColors(image, { ...choices, theme: settings.light ? 'light' : 'dark' }, settings.alpha, host)
      : await library.colorsOf(image, settings.light && existsSync(scheme));
    if (line.has('alpha') && colors.alpha !== settings.alpha)
      this.warn(
        '--alpha has no effect on colours that are stored already.',
        `Make them anew with "wpg --alpha ${settings.alpha} -R NAME".`,
      );
    const activeSlot = choices.activeSlot ?? (setup.old && randomOf(RANDOM_SLOTS));
    const palette = await wal.toPalette(colors, { ...choices, activeSlot });
    const sequences = terminalSequences(palette, isOn(conf, 'vte', false) ? [BORDER_CODE] : []);
    const setsWallpaper = !line.has('noWallpaper') && isOn(conf, 'set_wallpaper', true);
    const flags = `-${settings.light ? 'L' : ''}${setsWallpaper ? '' : 'n'}rs`;
    const script = `#!/usr/bin/env bash\nwpg ${flags} ${shellQuote(wallpaper)} ${shellQuote(scheme)}`;
    library.edit({ path: wpgtkFolder('sequences'), content: sequences, write: 'in-place' });
    library.edit({ path: wpgtkFolder('wp_init.sh'), content: script, mode: 0o755 });
    library.edit({ path: wpgtkFolder('.current'), link: library.pathOf(wallpaper) });
    const isRestore = line.has('restore');
    if (!isRestore)
      library.edit({ path: xdg('cache', 'wal', 'colors.png'), content: swatchPng([wal.colorList(colors)], 1, 1) });
    const config = isRestore ? { ...setup.config, before: [], after: [] } : setup.config;
    await applySetup({ ...setup, config }, { palette, source: image }, host, {
      label: this.label,
      files: library.edits,
      sequences,
      sendSequences: !line.has('noTerminals') && isOn(conf, 'terminal', true),
      wallpaper: setsWallpaper && ([library.pathOf(wallpaper), colors.wallpaper].find(isFile) ?? false),
      // wpgtk skips a template with an unknown name in it.
      strict: setup.old !== undefined || undefined,
      keepGoing: true,
      adjust: (target) => (this.isWanted(target) ? target : undefined),
    });
  }

  private async themeColors(path: string, isTheme: boolean): Promise<Color[]> {
    const colors = await wal.readColors(path);
    if (isTheme) {
      this.library.note('last_used_theme', basename(path));
      this.library.alpha = colors.alpha;
    }
    return wal.parsedColors(colors);
  }

  private async change(names: readonly string[], how: (colors: Color[]) => Color[]): Promise<void> {
    for (const name of names) this.library.save(name, how(await this.library.listOf(name)));
  }

  private shift(key: string, how: (color: Color, amount: number) => Color): Promise<void> {
    const [name = '', text = ''] = this.line.list(key);
    if (Number.isNaN(Number(text))) throw fault(`The amount cannot be "${text}".`, 'Give a number.');
    return this.change([name], (colors) => colors.map((color) => how(color, Number(text))));
  }

  private async add(pattern: string): Promise<void> {
    const files = (isGlob(pattern) && !isFile(pattern) ? globFiles(pattern, '.') : [pattern]).filter(isFile);
    if (files.length === 0) this.warn(`There is no file ${pattern} to add.`);
    for (const file of files) {
      if (this.line.has('templates')) addTemplate(file).forEach((edit) => this.library.edit(edit));
      else await this.library.add(file);
    }
  }

  private remove(name: string): void {
    if (!this.line.has('templates')) return this.library.remove(name);
    const edits = removeTemplate(name);
    if (edits.length === 0) this.warn(`There is no template ${name} to remove.`, 'List them with "wpg -tl".');
    edits.forEach((edit) => this.library.edit(edit));
  }

  private async theme(name: string | undefined): Promise<void> {
    const mode = this.settings.light ? 'light' : 'dark';
    if (name === undefined || name === 'list') return this.host.write(lines(builtInThemes(mode).map(themeName)));
    this.library.save(currentName(), await this.themeColors(findTheme(name, mode), true));
    return this.setTheme(currentName(), currentName());
  }

  private setRandom(): Promise<void> {
    const name = randomOf(filesIn('wallpapers'));
    if (name === undefined) throw emptyLibrary();
    return this.setTheme(name, name);
  }

  /** The picker shows each wallpaper with the colours that the library has for it. */
  private async pick(): Promise<void> {
    const names = filesIn('wallpapers');
    if (names.length === 0) throw emptyLibrary();
    const shown = new Library(this.settings, { ...this.host, report: () => {} });
    const source = await this.host.pick(
      names.map((label) => ({ label, source: shown.pathOf(label) })),
      async (image) => wal.toPalette(await shown.colorsOf(image), {}),
      shown.pathOf(currentName()),
    );
    if (source !== undefined) await this.setTheme(basename(source), basename(source));
  }

  /** What each flag does. Of several on one line, wpgtk takes the first in this order. */
  private actions(): Record<string, (values: string[]) => unknown> {
    const { line, host, library } = this;
    const saving =
      (action: (values: string[]) => unknown) =>
      async (values: string[]): Promise<void> => {
        await action(values);
        await saveFiles(this.label, library.edits, host);
      };
    const each = (action: (value: string) => unknown): ReturnType<typeof saving> =>
      saving(async (values) => {
        for (const value of values) await action(value);
      });
    const kind = JSON.stringify(['wpg', [...line.values].filter(([key]) => key !== 'set')]);
    const templates = (): string[] => filesIn('templates').filter((name) => name.endsWith('.base'));
    return {
      preview: () => host.write(swatchRows()),
      random: () => inTurn(host, kind, () => this.setRandom()),
      set: ([wallpaper, scheme]) => inTurn(host, kind, () => this.setTheme(wallpaper!, scheme ?? wallpaper!)),
      list: () =>
        host.write(
          line.has('templates')
            ? templates()
                .map((name) => `${name}\n`)
                .join('')
            : lines(filesIn('wallpapers')),
        ),
      version: () => host.write(`current version: ${VERSION}\n`),
      delete: each((name) => this.remove(name)),
      add: each((pattern) => this.add(pattern)),
      current: () => host.write(lines([currentName()])),
      shuffle: saving((names) => this.change(names, shuffleAccents)),
      adjust: saving((names) => this.change(names, (colors) => library.adjusted(colors))),
      link: saving(([base, file]) => addTemplate(file!, base).forEach((edit) => library.edit(edit))),
      import: saving(async ([name, file]) => {
        const isTheme = line.has('importTheme');
        library.save(
          name!,
          await this.themeColors(isTheme ? findTheme(basename(file!), 'dark') : resolve(file!), isTheme),
        );
      }),
      export: saving(([name, destination]) => library.export(name!, destination)),
      reset: each((name) => library.reset(name)),
      saturation: saving(() => this.shift('saturation', (color, amount) => shiftBrightness(color, 0, amount))),
      brightness: saving(() => this.shift('brightness', shiftBrightness)),
      theme: ([name]) => this.theme(name),
    };
  }

  async run(): Promise<number | void> {
    const { line, host } = this;
    const [key, action] = Object.entries(this.actions()).find(([name]) => line.has(name)) ?? [];
    if (action) return void (await action(line.list(key!)));
    if (line.has('backend') && (line.text('backend') ?? 'list') === 'list') return host.write(lines(pywalBackends));
    return this.pick();
  }
}

export function run(line: ParsedLine, host: Host): Promise<number | void> {
  checkLine(line);
  return new WpgRun(line, host).run();
}
