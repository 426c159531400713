// Carries out a command line of `wal`.
import { basename, join, resolve } from 'node:path';
import { toHex } from '../../color/color.js';
import type { Target } from '../../config/types.js';
import { terminalSequences } from '../../desktop/terminals.js';
import { HueportError, UsageError } from '../../diagnostics/diagnostic.js';
import { removal, type FileChange } from '../../files/changes.js';
import { routeBelow } from '../../files/folders.js';
import { canRun } from '../../files/programs.js';
import { readText } from '../../files/read.js';
import { filesIfAny, isFile } from '../../files/walk.js';
import { pywalBackends, type ShadeMethod } from '../../palette/engines/pywal/settings.js';
import { shadeSixteen } from '../../palette/engines/pywal/shades.js';
import type { Mode } from '../../palette/types.js';
import { shellWord } from '../../util/shell-quote.js';
import { applySetup, backgroundHook, inTurn, saveFiles } from '../as/apply.js';
import { choicesFor, openSetup, usesOwnColors, type LiveSetup } from '../as/live-setup.js';
import { helpText, type ParsedLine } from '../as/syntax.js';
import type { Host } from '../as/types.js';
import { asText } from '../hooks.js';
import { ignoredFlag } from '../ignored-flag.js';
import { swatchPng } from '../png.js';
import { BORDER_CODE } from '../sequences.js';
import * as wal from './colors-file.js';
import { cachedColors, chooseImage, imageColors, pywalChoices } from './images.js';
import { pywalVersion } from './install.js';
import { pywalCache, pywalConfig } from './paths.js';
import { findTheme, heading, swatchRows, themeList, themeName } from './themes.js';

const firstLine = (path: string): string => (isFile(path) ? readText(path).text.split(/\r?\n/)[0]! : '');

/** A template of that name is written after pywal's own sequences, and so replaces them. */
const hasOwnSequences = (): boolean => isFile(join(pywalConfig(), 'templates', 'sequences'));

const badValue = (flag: string, value: string, hint: string): Error =>
  new HueportError({ code: 'bad-value', message: `${flag} cannot be "${value}".`, hint });

class WalRun {
  private readonly cache = pywalCache();
  /** pywal keeps its sequences and its notes in the usual cache even so. */
  private readonly outDir: string;
  private readonly mode: Mode;
  private readonly cols16?: ShadeMethod;
  private readonly files: FileChange[] = [];
  private source = '';

  constructor(
    private readonly line: ParsedLine,
    private readonly host: Host,
  ) {
    this.outDir = resolve(line.text('outDir') || this.cache);
    this.mode = line.has('light') ? 'light' : 'dark';
    if (line.has('cols16')) this.cols16 = (line.text('cols16') ?? 'darken') as ShadeMethod;
  }

  private save(name: string, content: FileChange['content']): void {
    this.files.push({ path: join(this.cache, name), content, write: 'in-place' });
  }

  private numberText(key: string, flag: string): string | undefined {
    const text = this.line.text(key) || undefined;
    if (text !== undefined && Number.isNaN(Number(text))) throw badValue(flag, text, 'Give a number.');
    return text;
  }

  private async themeColors(path: string): Promise<wal.WalColors> {
    this.source = resolve(path);
    const colors = await wal.readColors(path);
    this.save('last_used_theme', basename(path));
    return colors;
  }

  private async namedTheme(name: string): Promise<wal.WalColors> {
    const theme = await this.themeColors(findTheme(name, this.mode));
    const wallpaper = this.line.text('image') || theme.wallpaper;
    if (!this.cols16 || theme.colors.color1 !== theme.colors.color9) return { ...theme, wallpaper };
    const list = wal.parsedColors(theme);
    const shaded = shadeSixteen(list, this.mode === 'light', this.cols16).map((color) => toHex(color, 'keep'));
    return { ...theme, wallpaper, colors: { ...theme.colors, ...wal.colorTable(shaded) } };
  }

  private async colorsOfImage(image: string, setup: LiveSetup, alpha = wal.OPAQUE): Promise<wal.WalColors> {
    const { line, mode, cols16 } = this;
    this.source = image;
    if (usesOwnColors(setup)) return imageColors(image, { ...setup.config.palette, theme: mode }, alpha, this.host);
    const key: wal.CacheKey = {
      mode,
      cols16,
      backend: line.text('backend') ?? wal.NONE,
      saturate: this.numberText('saturate', '--saturate') ?? wal.NONE,
      contrast: line.number('contrast'),
    };
    const path = wal.cachedColorsPath(this.cache, image, key);
    const cached = await cachedColors(path, image);
    if (cached) {
      this.save('last_used_theme', basename(path));
      return cached;
    }
    this.warnOfUnused(key, wal.engineSettings(key));
    const colors = await imageColors(image, pywalChoices(key), alpha, this.host);
    // Internal, so that a name that is too long for the file system does not stop the run.
    this.files.push({ path, content: wal.colorsText(colors), internal: true });
    return colors;
  }

  private warnOfUnused(key: wal.CacheKey, used: object): void {
    const reasons = {
      backend: 'there is no such back end',
      saturate: 'it takes -1 to 1',
      contrast: 'it takes 1 to 21',
    };
    for (const [name, reason] of Object.entries(reasons)) {
      const value = key[name as keyof typeof reasons];
      if (!value || value === wal.NONE || value === 'wal' || name in used) continue;
      const message = `--${name} ${value} has no effect: ${reason}.`;
      this.host.report([ignoredFlag(message)]);
    }
  }

  /** Where the line names several sources, the later in this order wins. */
  private async chooseColors(setup: LiveSetup): Promise<wal.WalColors> {
    const { line } = this;
    const [given, theme, alpha] = [line.text('image'), line.text('theme'), this.numberText('alpha', '-a')];
    let colors: wal.WalColors | undefined;
    let image: string | undefined;
    if (given && !theme) {
      const current = firstLine(join(this.cache, 'wal'));
      image = chooseImage(given, { current, isIterative: line.has('iterative'), isRecursive: line.has('recursive') });
      this.save('wal', image);
      colors = await this.colorsOfImage(image, setup, alpha);
    }
    if (theme) colors = await this.namedTheme(theme);
    if (line.has('restore')) colors = await this.themeColors(this.earlier('colors.json'));
    if (line.has('lastImage'))
      colors = await this.colorsOfImage(image ?? chooseImage(firstLine(this.earlier('wal'))), setup, alpha);
    if (colors) return { ...colors, alpha: alpha ?? colors.alpha };
    throw new HueportError({ code: 'no-source', message: '--backend needs an image.', hint: 'Add -i IMAGE or -w.' });
  }

  private earlier(name: string): string {
    const file = join(this.outDir, name);
    if (isFile(file)) return file;
    const message = 'There is no earlier run to start from.';
    throw new HueportError({ code: 'nothing-applied', file, message, hint: 'Run "wal -i IMAGE" first.' });
  }

  private withGivenColors(colors: wal.WalColors): wal.WalColors {
    const result = structuredClone(colors);
    for (const [role, flag, slot] of [
      ['background', '-b', 'color0'],
      ['foreground', '--fg', 'color15'],
    ] as const) {
      const digits = this.line.text(role)?.replace(/^#+|#+$/g, '');
      if (!digits) continue;
      if (!/^[\da-f]{6}$/i.test(digits)) throw badValue(flag, digits, 'Give six hex digits, such as 1d2021.');
      result.special[role] = result.colors[slot] = `#${digits}`;
    }
    return result;
  }

  private adjust(target: Target): Target | undefined {
    const { line, cache, outDir } = this;
    if (target.group === 'reload' && line.has('noReload')) return undefined;
    if (target.name === 'pywal/sequences' && !hasOwnSequences()) return undefined;
    if (target.name === 'pywal/wal' || (target.name === 'reload/console' && line.has('noConsole'))) return undefined;
    const moved = (output: string): string => {
      const route = target.group === 'pywal' ? routeBelow(cache, output) : undefined;
      return route === undefined ? output : join(outDir, route);
    };
    return { ...target, outputs: target.outputs.map(moved) };
  }

  async apply(): Promise<void> {
    const { line, host, files } = this;
    const setup = await openSetup({ tool: 'pywal', load: async () => (await import('./setup.js')).pywal }, host);
    const colors = this.withGivenColors(await this.chooseColors(setup));
    const palette = await wal.toPalette(colors, choicesFor(setup, host, this.source, themeName(this.source)));
    const sequences = terminalSequences(palette, line.has('vte') ? [BORDER_CODE] : []);
    if (!hasOwnSequences()) this.save('sequences', sequences);
    files.push({ path: join(this.outDir, 'colors.png'), content: swatchPng([wal.colorList(colors)], 1, 1) });
    const name = line.text('save');
    if (name)
      files.push({
        path: join(pywalConfig(), 'colorschemes', this.mode, `${name}.json`),
        content: wal.colorsText(colors),
      });
    const scripts = line.all('script');
    await applySetup(setup, { palette, source: this.source }, host, {
      label: `wal ${line.words.join(' ')}`,
      files,
      sequences,
      sendSequences: !line.has('noTerminals'),
      wallpaper: !line.has('noWallpaper') && isFile(colors.wallpaper) && resolve(colors.wallpaper),
      keepGoing: true,
      adjust: (target) => this.adjust(target),
      after: scripts.filter(canRun).map((script) => backgroundHook(asText(shellWord(script)), setup.config)),
    });
    if (host.isTerminal && !line.has('quiet')) host.write(swatchRows());
    const missing = scripts.find((script) => !canRun(script));
    if (missing !== undefined) throw badValue('-o', missing, 'Name an executable file, without arguments.');
  }

  async clearCache(): Promise<void> {
    const folder = join(this.outDir, 'schemes');
    const removals = filesIfAny(folder, { followLinks: false }).map((route) => removal(join(folder, route)));
    await saveFiles('wal -c', removals, this.host);
  }
}

export async function run(line: ParsedLine, host: Host): Promise<number | void> {
  const inCache = (name: string): string => firstLine(join(pywalCache(), name));
  if (line.words.length === 0) {
    host.write(helpText('wal', line));
    return 1;
  }
  if (line.has('version')) return host.writeError(`wal ${pywalVersion()}\n`);
  if (line.has('preview')) return host.write(`Current colorscheme:\n${swatchRows()}`);
  if (line.has('sequences')) return host.write(inCache('sequences'));
  if (line.has('clear')) return new WalRun(line, host).clearCache();
  if (line.has('theme') && line.text('theme') === undefined) return host.write(themeList(inCache('last_used_theme')));
  if (line.has('backend') && line.text('backend') === undefined)
    return host.write(`${[heading('Backends'), ...pywalBackends].join('\n - ')}\n`);
  if (!['image', 'theme', 'backend'].some((key) => line.text(key)) && !line.has('restore') && !line.has('lastImage'))
    throw new UsageError('"wal" needs something to take the colours from.', 'Give -i IMAGE, --theme NAME, -R or -w.');
  const flags = [...line.values].filter(([key]) => key !== 'image' && key !== 'theme');
  // A step through a folder, or a theme that is to be saved, must not give way to a later request.
  const kind =
    line.has('iterative') || line.has('save') ? undefined : JSON.stringify(['wal', flags, line.has('theme')]);
  return inTurn(host, kind, () => new WalRun(line, host).apply());
}
