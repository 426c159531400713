// Carries out a command line of `matugen`.
import { realpathSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { toHex } from '../../color/color.js';
import { parseColor } from '../../color/parse.js';
import type { PaletteChoices } from '../../config/types.js';
import { HueportError, UsageError } from '../../diagnostics/diagnostic.js';
import { Source } from '../../diagnostics/source.js';
import { chooseFrom } from '../../diagnostics/suggest.js';
import { noSuchFile } from '../../files/file-error.js';
import { readText } from '../../files/read.js';
import { isFile } from '../../files/walk.js';
import { choosePalette } from '../../generate/choose-palette.js';
import type { Applied } from '../../generate/current.js';
import { usablePreferences } from '../../generate/preferences.js';
import type { SeedPreference } from '../../palette/engines/material/seeds.js';
import { readImageSeeds } from '../../palette/image/index.js';
import { materialRoles } from '../../palette/names.js';
import type { Mode } from '../../palette/types.js';
import { readScheme } from '../../schemes/read.js';
import { paletteOf } from '../../schemes/saved.js';
import { fromHsl, quantize } from '../../template/arithmetic/unrounded/color.js';
import { readVariables } from '../../template/variables.js';
import { isRecord } from '../../util/lookup.js';
import { applySetup, inTurn, stepsText } from '../as/apply.js';
import { emptySetup, openSetup, type LiveSetup } from '../as/live-setup.js';
import type { ParsedLine } from '../as/syntax.js';
import { swatch } from '../as/swatches.js';
import type { Host } from '../as/types.js';
import { ignoredFlag } from '../ignored-flag.js';
import { colorTable, dumpText, mergeData, paletteData, parseJson, type Data } from './data.js';
import { configFile, MATUGEN_PALETTE } from './defaults.js';

/** The version whose command line this takes. */
const VERSION = '4.2.0';
/** The parts of Matugen's data that hueport holds in a palette. */
const PALETTE_KEYS = ['colors', 'base16', 'palettes', 'image', 'mode', 'is_dark_mode'];
/** Where a JSON file has no Material colours, templates cannot name any, so any seed will do. */
const ANY_SEED = '#4285f4';

function seedOf(notation: string, text: string): string {
  const digits = /^#?(?:[\da-f]{2}(?=[\da-f]{6}$))?([\da-f]{6}|[\da-f]{3})$/i.exec(text)?.[1];
  const [a, b, c] = text.match(/\d+(?:\.\d+)?/g)?.map(Number) ?? [];
  const colors = {
    hex: () => (digits ? parseColor(`#${digits}`) : undefined),
    rgb: () => parseColor(`rgb(${[a, b, c].map((value) => Math.floor(value!))})`),
    // Matugen cuts each channel off.
    hsl: () => quantize(fromHsl({ hue: a!, saturation: b!, lightness: c! }, undefined), 'down'),
  };
  const color = notation === 'hex' || c !== undefined ? colors[notation as keyof typeof colors]() : undefined;
  if (color) return toHex(color);
  throw new HueportError({
    code: 'invalid-color',
    message: `"${text}" is not a colour in ${notation}.`,
    hint: 'See "matugen color --help".',
  });
}

const hasRoles = ({ colors }: Data): boolean =>
  isRecord(colors) && materialRoles.some((role) => isRecord(colors[role]));

class MatugenRun {
  private readonly kind: string;
  private readonly writes: boolean;

  constructor(
    private readonly line: ParsedLine,
    private readonly host: Host,
  ) {
    this.kind = line.commands[0]!;
    this.writes = !line.has('dryRun') && !line.has('showSeeds');
  }

  private async givenData(): Promise<Data[]> {
    const { line } = this;
    const files = [...(this.kind === 'json' ? line.args : []), ...line.all('importFile')].map((path) => readText(path));
    const texts = line.all('importText').map((text) => new Source(text, '--import-json-string'));
    return Promise.all([...files, ...texts].map(parseJson));
  }

  private open(variables: Data): Promise<LiveSetup> {
    const place = this.line.text('config');
    const load = async (): Promise<typeof import('./setup.js').matugen> =>
      place === undefined && !isFile(configFile()) ? emptySetup(MATUGEN_PALETTE) : (await import('./setup.js')).matugen;
    return openSetup(
      { tool: 'matugen', load, place: place && resolve(place), variables, withoutTargets: !this.writes },
      this.host,
    );
  }

  /** A flag that Matugen's config cannot set has its default here, whatever a migration found. */
  private choices({ old }: LiveSetup): PaletteChoices {
    const { line } = this;
    const mode = line.text('mode') ?? 'dark';
    const given = {
      contrast: line.number('contrast'),
      seedIndex: line.number('seedIndex'),
      prefer: line.text('prefer') as SeedPreference | undefined,
      fallbackColor: line.text('fallbackColor'),
    };
    return {
      theme: mode === 'smart' ? (this.kind === 'image' ? 'auto' : 'dark') : (mode as Mode),
      type: line.text('type')?.replace(/^scheme-/, '') ?? 'tonal-spot',
      opacity: line.number('opacity'),
      lightnessDark: line.number('lightnessDark'),
      lightnessLight: line.number('lightnessLight'),
      ...(given.prefer && !old && { seedIndex: undefined }),
      ...Object.fromEntries(Object.entries(given).filter(([, value]) => value !== undefined)),
    };
  }

  private image(): string {
    const [path = ''] = this.line.args;
    if (isFile(path)) return realpathSync(path);
    throw noSuchFile(path, 'image');
  }

  private async generated(setup: LiveSetup): Promise<Applied> {
    const { line, host, kind } = this;
    const source =
      kind === 'image' ? this.image() : kind === 'json' ? ANY_SEED : seedOf(line.commands[1]!, line.args[0]!);
    const applied = await choosePalette(setup.config, source, this.choices(setup), {
      pins: usablePreferences(host.report).pins,
    });
    const { scheme, options } = applied.palette;
    const missing = applied.palette.warnings().find(({ code }) => code === 'no-such-seed');
    if (missing) {
      const message = `This image has no seed number ${options.seedIndex}.`;
      throw new HueportError({
        ...missing,
        severity: 'error',
        message,
        hint: 'List its seeds with --show-source-colors.',
      });
    }
    if (host.isTerminal && (scheme.seeds?.length ?? 0) > 1 && (options.seedIndex ?? options.prefer) === undefined) {
      const hint = 'Choose another with --source-color-index or --prefer; --show-source-colors lists them.';
      host.report([
        { code: 'first-seed', severity: 'info', message: "The first of the image's possible seeds is used.", hint },
      ]);
    }
    return applied;
  }

  /** Imported colours take the place of the generated ones. Most templates read a colour's `default`. */
  private async withColors(applied: Applied, data: Data): Promise<Applied> {
    const mode = data.mode === 'light' || data.is_dark_mode === false ? 'light' : 'dark';
    const withDefault = ([name, color]: [string, unknown]): unknown[] => [
      name,
      isRecord(color) && color.default ? { ...color, [mode]: color.default } : color,
    ];
    const tables = ['colors', 'base16'].flatMap((key) =>
      isRecord(data[key]) ? [[key, Object.fromEntries(Object.entries(data[key]).map(withDefault))]] : [],
    );
    const text = JSON.stringify({ image: data.image, palettes: data.palettes, mode, ...Object.fromEntries(tables) });
    const { engine, materialSpec, pins } = applied.palette.options;
    const palette = paletteOf(await readScheme(new Source(text, 'the imported JSON')), { engine, materialSpec, pins });
    return { palette, source: this.kind === 'json' ? resolve(this.line.args[0]!) : applied.source };
  }

  private print(data: () => Data, applied: Applied): void {
    const { line, host } = this;
    if (line.has('showColors') && this.kind !== 'json')
      host.write(colorTable(applied.palette, (color) => (host.isTerminal ? swatch(color, 2) : '  ')));
    const format = line.text('json');
    if (!format) return;
    const shown = Object.entries(data()).filter(([key]) => key !== 'image' || line.text('imageInJson') !== 'false');
    host.write(dumpText(Object.fromEntries(shown), format, line.has('oldJson')));
  }

  async run(): Promise<number | void> {
    const { line, host, kind } = this;
    const given = (await this.givenData()).reduce(mergeData, {});
    const variablesIn = (data: Data): Data =>
      Object.fromEntries(Object.entries(data).filter(([key]) => !PALETTE_KEYS.includes(key)));
    const setup = await this.open(variablesIn(given));
    if (line.has('showSeeds')) {
      const seeds =
        kind === 'image' ? await readImageSeeds(this.image(), { ...setup.config.palette, ...this.choices(setup) }) : [];
      return host.write(seeds.map((seed) => `${toHex(seed, 'lower')}\n`).join(''));
    }
    const files = await Promise.all((setup.config.groups.get('matugen')?.variableFiles ?? []).map(readVariables));
    // Matugen adds its config's files last. After a migration they may be those that the line names again.
    const imported: Data = setup.old ? files.reduce(mergeData, given) : Object.assign({}, ...files, given);
    const generated = await this.generated(setup);
    const data = (): Data => (kind === 'json' ? imported : mergeData(paletteData(generated.palette), imported));
    const isRecolored = kind === 'json' ? hasRoles(imported) : PALETTE_KEYS.some((key) => key in imported);
    const applied = isRecolored ? await this.withColors(generated, data()) : generated;
    this.print(data, generated);
    if (!this.writes) return;

    const prefix = line.text('prefix');
    const result = await applySetup(setup, applied, host, {
      label: `matugen ${line.commands.join(' ')} ${line.args.join(' ')}`,
      variables: variablesIn(imported),
      strict: setup.old !== undefined || undefined,
      keepGoing: true,
      adjust: (target) =>
        prefix ? { ...target, outputs: target.outputs.map((path) => join(resolve(prefix), path)) } : target,
    });
    if (line.has('verbose') || line.has('debug')) host.writeError(stepsText(result));
    return result.lost > 0 && !line.has('keepGoing') ? 1 : 0;
  }
}

export async function run(line: ParsedLine, host: Host): Promise<number | void> {
  if (line.has('version')) return host.write(`matugen ${VERSION}\n`);
  if (line.syntax.commands)
    throw new UsageError(
      `"${['matugen', ...line.commands].join(' ')}" needs a command.`,
      chooseFrom(Object.keys(line.syntax.commands)),
    );
  const filter = line.text('resizeFilter') ?? 'triangle';
  if (filter !== 'triangle') {
    const message = `--resize-filter ${filter} has no effect: hueport shrinks an image with triangle, so the seed may differ a little.`;
    host.report([ignoredFlag(message)]);
  }
  const carryOut = (): Promise<number | void> => new MatugenRun(line, host).run();
  if (line.has('dryRun') || line.has('showSeeds')) return carryOut();
  // A run that prints must not give way to a later one.
  const prints = line.has('json') || line.has('showColors');
  return inTurn(
    host,
    prints ? undefined : JSON.stringify(['matugen', line.text('config'), line.text('prefix')]),
    carryOut,
  );
}
