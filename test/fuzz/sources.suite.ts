import { readFileSync } from 'node:fs';
import { toHex } from '../../src/color/color.js';
import { describePalette } from '../../src/palette/preview/describe.js';
import { schemeFormatNames } from '../../src/schemes/formats/index.js';
import { loadPalette } from '../../src/schemes/load.js';
import { writeScheme } from '../../src/schemes/write.js';
import { render } from '../../src/template/render.js';
import { readVariables } from '../../src/template/variables.js';
import { painted } from '../palette/images.js';
import { fixture } from '../support/home.js';
import { ensure } from './fuzz.js';
import { filesOf, palette, textOf } from './seeds.js';

const fixtures = [...filesOf('test/fixtures/schemes/good'), ...filesOf('test/fixtures/schemes/bad')];
const fixturesOf = {
  json: /^spex.json/,
  css: /\.css/,
  terminal: /\.term/,
  themer: /^themer.*js/,
  xresources: /^Xres/,
  'named themes': /^theris|themer-config|two-themes/,
};

async function usePalette({ name, random }) {
  const read = await loadPalette(name, { cache: false, theme: random.pick([undefined, 'dark', 'light']) });
  const colors = [...read.indexed(), read.role('primary'), read.role('background'), read.slot('base0D')];
  ensure(
    colors.every((color) => /^#[\da-f]{6}$/i.test(toHex(color))),
    'a colour is not a colour',
  );
  if (random.chance(0.05)) describePalette(read);
  writeScheme(read, random.pick(schemeFormatNames));
}

const goghColors = Array.from({ length: 16 }, (_, index) => String(index + 1).padStart(2, '0'));
const caelestiaColors = textOf('test/fixtures/desktops/caelestia.txt').trim().split('\n');
/** Other forms of a format, and configs that take their colours from another file. */
const otherSeeds = {
  gogh: [['a.sh', `export PROFILE_NAME="A"\n${goghColors.map((n) => `export COLOR_${n}="#1020${n}" # a\n`).join('')}`]],
  iterm2: [['a.itermcolors', readFileSync(fixture('schemes', 'binary.itermcolors'))]],
  caelestia: [
    [
      'scheme.json',
      JSON.stringify({ mode: 'dark', colours: Object.fromEntries(caelestiaColors.map((line) => line.split(' '))) }),
    ],
  ],
  kitty: [['kitty.conf', 'include kitty.conf\ninclude gone.conf\nforeground #eeeeee\n']],
  ghostty: [['config', 'theme = dark:gone,light:config\nconfig-file = ?config\nbackground = 101820\n']],
};

function scheme(format) {
  const seeds = fixtures.filter(([name]) => (fixturesOf[format] ?? new RegExp(`^${format}`)).test(name));
  seeds.push(...(otherSeeds[format] ?? []));
  if (schemeFormatNames.includes(format)) seeds.push(['exported', writeScheme(palette, format).text]);
  return { seed: (random) => Object.fromEntries([random.pick(seeds)]), run: usePalette };
}

const picture = () => painted(24, 16, (x, y) => [x * 10, y * 15, 90, 255 - x]);
const images = await Promise.all(
  ['png', 'jpeg', 'webp', 'gif', 'tiff', 'avif'].map(async (format) => [
    `a.${format}`,
    await picture().toFormat(format).toBuffer(),
  ]),
);

const variableFiles = [
  ['a.json', '{"font": {"size": 10.5, "names": ["a", null]}, "edge": "#102030", "on": true}'],
  ['a.yaml', 'font: &f\n  size: 010\n  names: [a, ~]\nedge: 282e33\nother: *f\ntext: |\n  a\n'],
  ['a.toml', 'edge = "#102030"\nday = 1979-05-27\n[font]\nsize = 0x10\nnames = ["a", { b = 1 }]\n[[list]]\na = 1\n'],
];

export default {
  ...Object.fromEntries(
    [...schemeFormatNames, 'named themes', 'presenterm'].map((format) => [`scheme: ${format}`, scheme(format)]),
  ),
  'scheme: caelestia state': scheme('caelestia'),
  'image: bitmap': { seed: (random) => Object.fromEntries([random.pick(images)]), run: usePalette },
  'image: svg': { seed: () => ({ 'a.svg': textOf('examples/wallpaper.svg') }), run: usePalette },
  variables: {
    seed(random) {
      const [name, text] = random.pick(variableFiles);
      return { [random.pick([name, 'no-extension'])]: text };
    },
    async run({ name }) {
      const variables = await readVariables(name);
      render('{{font | json}} {{font.size}} {{edge | lighten(5)}} {{day}} {{list}} {{other}}', palette, { variables });
    },
  },
};
