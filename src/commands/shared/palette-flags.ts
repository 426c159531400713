import * as Flags from '@oclif/core/flags';
import type { InferredFlags, OptionFlag } from '@oclif/core/interfaces';
import { toHex } from '../../color/color.js';
import { parseColor } from '../../color/parse.js';
import { UsageError } from '../../diagnostics/diagnostic.js';
import { isRoleName } from '../../palette/names.js';
import { seedPreferences } from '../../palette/engines/material/seeds.js';
import { engineNames } from '../../palette/engines/settings.js';
import {
  checkColor,
  isWholeOption,
  materialType,
  materialTypes,
  optionRanges,
  presetNames,
} from '../../palette/options.js';
import { pinName, readPins } from '../../palette/pins/read.js';
import type { CustomColor, PaletteOptions, Pins } from '../../palette/types.js';
import { repeatable } from './command.js';
import { report } from './output.js';
import { readPairs } from './pairs.js';

const helpGroup = 'PALETTE';

const choice = <const T extends readonly string[]>(options: T, summary: string): OptionFlag<T[number] | undefined> =>
  Flags.option({ options, summary, helpGroup })();

const number = (flag: string, option: keyof typeof optionRanges, summary: string): OptionFlag<number | undefined> => {
  const [low, high] = optionRanges[option];
  const parse = async (text: string): Promise<number> => {
    const value = text.trim() === '' ? NaN : Number(text);
    const whole = isWholeOption(option);
    if (value >= low && value <= high && (!whole || Number.isInteger(value))) return value;
    throw new UsageError(
      `--${flag} cannot be "${text}".`,
      `Give a ${whole ? 'whole ' : ''}number from ${low} to ${high}.`,
    );
  };
  return Flags.custom<number>({ parse })({ summary, helpGroup, helpValue: 'N' });
};

/** The flags of every command that takes a SOURCE. None has a default, so that a config can supply one. */
export const paletteFlags = {
  theme: choice(['dark', 'light', 'auto'], "Dark or light. Default: a scheme's own, else dark."),
  colors: number('colors', 'colors', 'How many colours to take from an image, 1 to 256. Default: 16.'),
  extractor: choice(['kmeans', 'mediancut'], "How to find an image's colours. Default: kmeans."),
  'palette-preset': choice(presetNames, 'How colourful to make the palette. Default: balanced.'),
  vivid: Flags.boolean({ summary: 'Short for --palette-preset vivid.', helpGroup, exclusive: ['palette-preset'] }),
  'vibrancy-strength': number(
    'vibrancy-strength',
    'vibrancyStrength',
    'Scale the chroma of accents, 0 to 2. Default: 1.',
  ),
  'background-tint-strength': number(
    'background-tint-strength',
    'backgroundTintStrength',
    'Scale the tint of the background, 0 to 2. Default: 1.',
  ),
  pin: Flags.string({
    summary:
      'Set one colour, such as background=black or color1=red; the others adapt. Write dark.NAME or light.NAME for one mode. May be repeated.',
    helpGroup,
    helpValue: 'NAME=COLOR',
    ...repeatable,
  }),
  'min-contrast': number(
    'min-contrast',
    'minContrast',
    "Give every colour, even a scheme's own, at least this contrast with its background, 1 to 21. 4.5 is readable.",
  ),
  'color-blind-safe': Flags.boolean({
    summary: 'Keep red, green and yellow apart for red-green colour blindness.',
    helpGroup,
    allowNo: true,
  }),
  order: choice(['terminal', 'ansi', 'luminance'], 'Layout of color0 onwards. Default: terminal.'),
  engine: choice(
    engineNames(),
    "What makes the colours. Default: spex, which is hueport's own, or material with any Material flag.",
  ),
  'engine-option': Flags.string({
    summary: "A setting of the pywal or wallust engine, by that tool's own name for it. May be repeated.",
    helpGroup,
    helpValue: 'KEY=VALUE',
    ...repeatable,
  }),
  type: Flags.string({
    summary: `Material scheme type: ${materialTypes.join(', ')}; smart chooses by the image.`,
    helpGroup,
    helpValue: 'TYPE',
    parse: async (name) => materialType(name),
  }),
  contrast: number('contrast', 'contrast', 'Material contrast level, -1 to 1. Default: 0.'),
  'material-spec': choice(['matugen', '2021', '2025'], 'Which version of the Material colours to use. Default: 2021.'),
  'seed-index': number(
    'seed-index',
    'seedIndex',
    "Which of an image's main colours (its seeds) the accents are made from, 0 to 3. The preview command lists them.",
  ),
  prefer: choice(seedPreferences, 'Choose the seed by this quality instead.'),
  'fallback-color': Flags.string({
    summary: 'The seed for a grey image, and the colour that --prefer closest-to-fallback compares with.',
    helpGroup,
    helpValue: 'COLOR',
    parse: async (text) => checkColor(text),
  }),
  'matugen-image': Flags.boolean({
    summary:
      "Take an image's seeds, base16 colours and auto mode as Matugen does. Default: on with --material-spec matugen.",
    helpGroup,
    allowNo: true,
  }),
  opacity: number('opacity', 'opacity', 'The alpha of every role and slot, 0 to 1. Default: 1.'),
  'lightness-dark': number('lightness-dark', 'lightnessDark', 'Brighten or dim dark Material roles, -1 to 1.'),
  'lightness-light': number('lightness-light', 'lightnessLight', 'Brighten or dim light Material roles, -1 to 1.'),
  'custom-color': Flags.string({
    summary: 'Add the roles of a colour, harmonised with the source unless it ends in ":exact". May be repeated.',
    helpGroup,
    helpValue: 'NAME=COLOR',
    ...repeatable,
  }),
  'semantic-blend': number(
    'semantic-blend',
    'semanticBlend',
    'Blend the success, warning, error and info ramps towards primary, 0 to 1. Default: 0.12.',
  ),
  'no-cache': Flags.boolean({ summary: "Neither read nor write the cache of images' colours.", helpGroup }),
};

function customColor(text: string): [string, CustomColor] {
  const [, name, value = '', exact] = /^([A-Za-z_][\w-]*)=([^:]*)(:exact)?$/.exec(text) ?? [];
  const color = parseColor(value);
  if (!name || !color) {
    const hint = 'Write NAME=COLOR or NAME=COLOR:exact, as in brand=#d14d41.';
    throw new UsageError(`--custom-color cannot be "${text}".`, hint);
  }
  if (pinName(name) && !isRoleName(name)) {
    report([
      {
        code: 'custom-color-not-pinned',
        severity: 'warning',
        message: `--custom-color adds a Material colour called colors.${name}, and leaves the palette's own ${name} as it is.`,
        hint: `To change that one, write --pin '${name}=${toHex(color)}'.`,
      },
    ]);
  }
  return [name, { color, blend: !exact }];
}

function pinsOf(pairs: string[]): Pins {
  const pins = readPairs('--pin', pairs);
  readPins(pins);
  return pins;
}

/** Holds only the options that were given, so it can be spread over a config's. */
export function paletteOptions(flags: Partial<InferredFlags<typeof paletteFlags>>): PaletteOptions {
  const options: PaletteOptions = {
    theme: flags.theme,
    colors: flags.colors,
    extractor: flags.extractor,
    preset: flags.vivid ? 'vivid' : flags['palette-preset'],
    vibrancyStrength: flags['vibrancy-strength'],
    backgroundTintStrength: flags['background-tint-strength'],
    pins: flags.pin && pinsOf(flags.pin),
    minContrast: flags['min-contrast'],
    colorBlindSafe: flags['color-blind-safe'],
    order: flags.order,
    engine: flags.engine,
    engineOptions: flags['engine-option'] && readPairs('--engine-option', flags['engine-option']),
    type: flags.type,
    contrast: flags.contrast,
    materialSpec: flags['material-spec'],
    seedIndex: flags['seed-index'],
    prefer: flags.prefer,
    fallbackColor: flags['fallback-color'],
    matugenImage: flags['matugen-image'] ?? (flags['material-spec'] === 'matugen' || undefined),
    opacity: flags.opacity,
    lightnessDark: flags['lightness-dark'],
    lightnessLight: flags['lightness-light'],
    semanticBlend: flags['semantic-blend'],
    customColors: flags['custom-color'] && Object.fromEntries(flags['custom-color'].map(customColor)),
    cache: flags['no-cache'] ? false : undefined,
  };
  return Object.fromEntries(Object.entries(options).filter(([, value]) => value !== undefined));
}
