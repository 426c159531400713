import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import sharp from 'sharp';
import { beforeEach, expect, test } from 'vitest';
import { toHex } from '../../src/color/color.js';
import { contrast } from '../../src/color/contrast.js';
import { listSchemes } from '../../src/schemes/library.js';
import { loadPalette, loadScheme, resolveSource } from '../../src/schemes/load.js';
import { createHome, fixture } from '../support/home.js';

const [pywal, base16] = ['pywal.json', 'base16.yaml'].map((name) => readFileSync(fixture('schemes', 'good', name)));
const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: '#336699' } })
  .png()
  .toBuffer();

let home;
beforeEach(() => {
  home = createHome();
  Object.assign(process.env, home.env);
});

const failure = (source) =>
  loadScheme(source).then(
    () => undefined,
    ({ diagnostics }) => diagnostics[0],
  );
const draws = async (source) =>
  new Set(await Promise.all(Array.from({ length: 40 }, async () => basename((await resolveSource(source)).path))));

test.each([
  ['#6750a4', '#6750a4'],
  ['6750A4', '#6750a4'],
  ['rgb(103 80 164)', '#6750a4'],
  ['red', '#ff0000'],
  ['arcoblue', '#165dff'],
  ['pinkpurple', '#d91ad9'],
])('%s is the colour %s', async (source, hex) => {
  expect(toHex((await loadScheme(source)).seed)).toBe(hex);
});

test('every bundled scheme loads by name, with credit and readable text', async () => {
  const bundled = listSchemes().filter(({ origin }) => origin === 'bundled');
  const credits = readFileSync(fixture('../../presets/schemes/README.md'), 'utf8');
  expect(bundled.length).toBeGreaterThanOrEqual(30);
  for (const { name } of bundled) {
    const palette = await loadPalette(name);
    expect(palette.facts).toMatchObject({ slug: name, author: expect.stringMatching(/\w/) });
    expect(contrast(palette.role('foreground'), palette.role('background')), name).toBeGreaterThan(4.5);
    expect(credits).toContain(`\`${name}\``);
  }
});

test.each([
  ['.config/flavours/schemes/mine/lake.yaml', base16, 'flavours', 'lake'],
  ['.local/share/flavours/base16/schemes/set/lake.yml', base16, 'flavours', 'LAKE'],
  ['.local/share/tinted-theming/tinty/repos/schemes/base16/lake.yaml', base16, 'tinty', 'base16-lake'],
  ['.local/share/tinted-theming/tinty/custom-schemes/base16/lake.yaml', base16, 'tinty', 'lake'],
  ['.config/wal/colorschemes/dark/lake.json', pywal, 'pywal', 'lake'],
  ['.local/lib/python3.12/site-packages/pywal/colorschemes/dark/lake.json', pywal, 'pywal', 'lake'],
  ['.config/wallust/colorschemes/lake', pywal, 'wallust', 'lake'],
  ['.config/hueport/schemes/3024.yaml', base16, 'saved', '3024'],
])('%s is found by name', async (file, content, origin, name) => {
  const path = home.write(file, content);
  expect((await loadScheme(name)).path).toBe(path);
  expect((await loadScheme(`${origin}:${name}`)).path).toBe(path);
});

test("a user's scheme comes before a bundled one, which its origin still reaches", async () => {
  home.write('.config/flavours/schemes/mine/nord.yaml', base16);
  expect((await loadScheme('nord')).facts.name).toBe('Crème & Café');
  expect((await loadScheme('bundled:nord')).facts.name).toBe('Nord');
});

test("the theme option chooses between pywal's dark and light folders", async () => {
  const [dark, light] = ['dark', 'light'].map((mode) =>
    home.write(`.config/wal/colorschemes/${mode}/lake.json`, pywal),
  );
  expect((await loadScheme('lake')).path).toBe(dark);
  expect((await loadScheme('lake', { theme: 'light' })).path).toBe(light);
});

test('a glob picks among the names that match', async () => {
  expect(await draws('bundled:solarized-*')).toEqual(new Set(['solarized-dark.yaml', 'solarized-light.yaml']));
});

test('a folder or a file glob picks among its images', async () => {
  for (const name of ['a.png', 'no-extension', 'below/c.png']) home.write(`my [walls]/${name}`, png);
  home.write('my [walls]/notes.txt', 'words');
  expect(await draws(home.path('my [walls]'))).toEqual(new Set(['a.png', 'no-extension']));
  expect(await draws('~/my*/**/*.png')).toEqual(new Set(['a.png', 'c.png']));
});

test('a theme is named after a #, even where the path has one', async () => {
  const path = home.write('a#b/config.yml', 'themes:\n  day: { bg: "#FFF" }\n  night: { bg: "#000" }\n');
  expect((await loadScheme(`${path}#day`)).variables).toEqual({ name: 'day', bg: '#FFF' });
  expect(await failure(`${path}#nihgt`)).toMatchObject({
    code: 'unknown-theme',
    message: expect.stringContaining('day, night'),
  });
  expect(await failure(`${home.write('one.json', pywal)}#day`)).toMatchObject({ code: 'unknown-theme' });
});

test.each([
  ['nrod', 'unknown-scheme', '"nord"'],
  ['dracla', 'unknown-scheme', '"dracula"'],
  ['gruvbox', 'unknown-scheme', '"gruvbox-dark"'],
  ['tokyonight', 'unknown-scheme', '"tokyo-night"'],
  ['nothing-like-it*', 'unknown-scheme', 'hueport schemes'],
  ['#12345', 'invalid-color', 'CSS'],
  ['missing.jpg', 'cannot-read', 'path'],
  ['~', 'no-images', 'random image'],
])('%s is refused with a hint', async (source, code, hint) => {
  expect(await failure(source)).toMatchObject({ code, hint: expect.stringContaining(hint) });
});
