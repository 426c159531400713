import { seedPreferences } from '../../palette/engines/material/seeds.js';
import { materialTypes } from '../../palette/options.js';
import type { Flag } from '../as/syntax.js';
import type { CommandLine } from '../as/types.js';

const ANY_NUMBER = [-Infinity, Infinity] as const;

const flags: Record<string, Flag> = {
  config: { names: ['-c', '--config'], value: 'FILE', help: 'Use this config.' },
  mode: { names: ['-m', '--mode'], value: 'MODE', choices: ['dark', 'light', 'smart'], help: 'Default: dark.' },
  type: {
    names: ['-t', '--type'],
    value: 'TYPE',
    choices: [...materialTypes, 'smart'].map((type) => `scheme-${type}`),
    help: 'Default: scheme-tonal-spot.',
  },
  contrast: { names: ['--contrast'], value: 'LEVEL', range: ANY_NUMBER, help: 'From -1 to 1.' },
  lightnessDark: {
    names: ['--lightness-dark'],
    value: 'AMOUNT',
    range: ANY_NUMBER,
    help: 'Brighten or dim the dark colours.',
  },
  lightnessLight: {
    names: ['--lightness-light'],
    value: 'AMOUNT',
    range: ANY_NUMBER,
    help: 'Brighten or dim the light colours.',
  },
  opacity: { names: ['--opacity'], value: 'ALPHA', range: [0, 1], help: 'The alpha of every colour.' },
  seedIndex: {
    names: ['--source-color-index'],
    value: 'N',
    choices: ['0', '1', '2', '3'],
    help: "Which of the image's colours is the seed.",
  },
  prefer: { names: ['--prefer'], value: 'QUALITY', choices: seedPreferences, help: 'Choose the seed by this.' },
  fallbackColor: { names: ['--fallback-color'], value: 'COLOR', help: 'The seed of an image without colour.' },
  resizeFilter: {
    names: ['-r', '--resize-filter'],
    value: 'FILTER',
    choices: ['nearest', 'triangle', 'catmull-rom', 'gaussian', 'lanczos3'],
    help: 'How the image is shrunk. hueport always uses triangle.',
  },
  base16Backend: {
    names: ['-b', '--base16-backend'],
    value: 'NAME',
    choices: ['wal'],
    help: 'How base16 colours are found.',
  },
  importFile: {
    names: ['--import-json'],
    value: 'FILE',
    help: 'Give templates the data in this file. May be repeated.',
  },
  importText: { names: ['--import-json-string'], value: 'JSON', help: 'Give templates this data. May be repeated.' },
  prefix: { names: ['-p', '--prefix'], value: 'FOLDER', help: 'Write every output below this folder.' },
  dryRun: { names: ['--dry-run'], help: 'Write nothing, and run no hook.' },
  keepGoing: { names: ['--continue-on-error'], help: 'End with status 0 even if a template has an error.' },
  json: {
    names: ['-j', '--json'],
    value: 'FORMAT',
    choices: ['hex', 'rgb', 'rgba', 'hsl', 'hsla', 'strip'],
    help: 'Print the colours as JSON.',
  },
  oldJson: { names: ['--old-json-output'], help: 'Print that JSON as version 3 did.' },
  imageInJson: {
    names: ['--include-image-in-json'],
    value: 'BOOL',
    choices: ['true', 'false'],
    help: "Put the image's path in that JSON.",
  },
  showColors: { names: ['--show-colors'], help: 'Print a table of the colours.' },
  showSeeds: { names: ['--show-source-colors'], help: "Print the image's possible seeds, and do nothing else." },
  verbose: { names: ['-v', '--verbose'], help: 'Name each file and hook.' },
  debug: { names: ['-d', '--debug'], help: 'The same as --verbose.' },
  quiet: { names: ['-q', '--quiet'], help: 'Print only errors.' },
};

const color = (example: string): { help: string; args: { value: string }[] } => ({
  help: `A colour such as "${example}".`,
  args: [{ value: 'COLOR' }],
});

export const matugen: CommandLine = {
  program: 'matugen',
  help: 'Makes Material colours, and fills the templates in ~/.config/matugen/config.toml with them.',
  load: () => import('./run.js'),
  flags: {
    ...Object.fromEntries(Object.entries(flags).map(([key, flag]) => [key, { ...flag, isGlobal: true }])),
    version: { names: ['-V', '--version'], help: 'Print the version of Matugen that this stands in for.' },
  },
  commands: {
    image: { help: 'Take the colours from an image.', args: [{ value: 'IMAGE' }] },
    color: {
      help: 'Make the colours from one colour.',
      commands: { hex: color('#6750a4'), rgb: color('rgb(103, 80, 164)'), hsl: color('hsl(256, 34%, 48%)') },
    },
    json: { help: 'Take the colours and other data from a JSON file.', args: [{ value: 'FILE' }] },
    'web-image': {
      help: 'Not supported.',
      args: [{ value: 'URL' }],
      error: 'is not supported: hueport downloads no image. Fetch it with curl, and use "matugen image".',
    },
  },
};
