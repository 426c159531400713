import { readFileSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { toHex } from '../../src/color/color.js';
import { contrast } from '../../src/color/contrast.js';
import { diagnosticsOf } from '../../src/diagnostics/diagnostic.js';
import { describePalette } from '../../src/palette/preview/describe.js';
import { loadPalette } from '../../src/schemes/load.js';
import { createHome, fixture } from '../support/home.js';
import { paletteFrom } from './support.js';

const good = (name) => fixture('schemes', 'good', name);
const role = (palette, name, mode) => toHex(palette.role(name, mode));
const pair = (palette, mode) => ['background', 'foreground'].map((name) => role(palette, name, mode));

test.each([
  'good/alacritty.toml',
  'good/alacritty.yml',
  'good/ghostty',
  'good/foot.ini',
  'good/wezterm.toml',
  'good/wezterm.lua',
  'good/windows-terminal.json',
  'good/iterm2.itermcolors',
  'binary.itermcolors',
])("%s gives the same palette as the theme in kitty's format", async (file) => {
  const { roles, indexed, base16 } = describePalette(await loadPalette(good('kitty.conf')));
  expect(describePalette(await loadPalette(fixture('schemes', file)))).toMatchObject({ roles, indexed, base16 });
  expect([roles.background, roles.cursor, roles.selection, indexed[9]]).toEqual([
    '#0e1820',
    '#ffcc66',
    '#2a3c4c',
    '#f07f78',
  ]);
});

describe('a whole config', () => {
  const theme = (name) => readFileSync(good(name), 'utf8');

  test.each([
    ['kitty.conf', 'foreground #000001\ninclude gone.conf\ninclude kitty.conf\ninclude sub/t\nforeground #eeeeee\n'],
    ['alacritty.toml', '[general]\nimport = ["gone.toml", "sub/t"]\n[colors.primary]\nforeground = "#eeeeee"\n'],
    ['foot.ini', 'include=sub/t\n[colors]\nforeground=eeeeee\n'],
    ['ghostty', 'foreground = #eeeeee\ntheme = DIR/sub/t\n'],
  ])('of %s takes its theme from another file, under its own colours', async (name, text) => {
    const home = createHome({ 'sub/t': theme(name) });
    const palette = await loadPalette(home.write(name, text.replace('DIR', home.dir)));
    expect([...pair(palette), toHex(palette.indexed()[1])]).toEqual(['#0e1820', '#eeeeee', '#e0605a']);
  });

  test("of Ghostty finds a dark and a light theme in the user's folder", () => {
    const home = createHome({
      '.config/ghostty/themes/Lake Night': theme('ghostty'),
      '.config/ghostty/themes/Day': 'background = #fafafa\n',
      config: 'theme = light:Day,dark:Lake Night\n',
    });
    const ground = (mode) => JSON.parse(home.hueport(['preview', 'config', '--json', '--theme', mode]).stdout).roles;
    expect([ground('dark').background, ground('light').background]).toEqual(['#0e1820', '#fafafa']);
  });

  test('of foot gives both its themes, and starts with the chosen one', async () => {
    const text = 'initial-color-theme=light\n[colors-dark]\nbackground=101010\n[colors-light]\nbackground=f0f0f0\n';
    const palette = await paletteFrom(text);
    expect([role(palette, 'background'), role(palette, 'background', 'dark')]).toEqual(['#f0f0f0', '#101010']);
  });

  test('with a few colours keeps them, and gets readable ones for the rest', async () => {
    const palette = await paletteFrom('background #fdf6e3\ncolor0 #000000\ncolor1 #aa0000\ncolor12 #0000aa\n');
    const indexed = palette.indexed();
    expect([1, 9, 4, 12].map((index) => toHex(indexed[index]))).toEqual(['#aa0000', '#aa0000', '#0000aa', '#0000aa']);
    expect(palette.mode).toBe('light');
    expect(contrast(indexed[2], palette.role('background'))).toBeGreaterThan(3);
    expect(toHex(indexed[8])).not.toBe('#000000');
  });

  test('of Windows Terminal gives another of its schemes by name', async () => {
    expect(role(await loadPalette(`${good('windows-terminal.json')}#Paper`), 'background')).toBe('#ffffff');
  });
});

test("iTerm2's Display P3 is converted, and its light colours give the other mode", async () => {
  const color = (key, level, space) =>
    `<key>${key}</key><dict><key>Color Space</key><string>${space}</string>` +
    ['Red', 'Green', 'Blue'].map((name, i) => `<key>${name} Component</key><real>${level[i]}</real>`).join('') +
    '</dict>';
  const palette = await paletteFrom(
    `<plist><dict>${color('Ansi 0 Color', [0.8, 0.4, 0.2], 'P3')}${color('Background Color', [0, 0, 0], 'sRGB')}` +
      `${color('Background Color (Light)', [1, 1, 1], 'sRGB')}</dict></plist>`,
  );
  expect([toHex(palette.indexed()[0]), role(palette, 'background', 'light')]).toEqual(['#db5e1f', '#ffffff']);
});

test('a damaged binary property list is refused', async () => {
  const path = createHome().write('cut', readFileSync(fixture('schemes', 'binary.itermcolors')).subarray(0, 200));
  expect(await loadPalette(path).catch(diagnosticsOf)).toMatchObject([{ code: 'invalid-plist', file: path }]);
});

test("the property list parser's own complaints are not printed", async () => {
  const bytes = readFileSync(fixture('schemes', 'binary.itermcolors'));
  // The root map's length follows its marker, and must be an integer.
  bytes[bytes.indexOf(0xdf) + 1] = 0x00;
  const printed = vi.spyOn(console, 'error');
  const path = createHome().write('damaged', bytes);
  expect(await loadPalette(path).catch(diagnosticsOf)).toMatchObject([{ code: 'invalid-plist' }]);
  expect(printed).not.toHaveBeenCalled();
  printed.mockRestore();
});

test("Gogh's install script is read, and not run", async () => {
  const lines = readFileSync(good('gogh.yml'), 'utf8').matchAll(/^(color_\d+): '(.*)'/gm);
  const exports = [...lines].map(([, key, value]) => `export ${key.toUpperCase()}="${value}" # note\n`).join('');
  const script = `#!/usr/bin/env bash\n${exports}export BACKGROUND_COLOR="#0e1820"\nexport CURSOR_COLOR="$FOREGROUND_COLOR"\n`;
  expect((await paletteFrom(script)).indexed()).toEqual((await loadPalette(good('gogh.yml'))).indexed());
});

test("themer's colour sets are sources, and a bundled scheme of the same name still wins", async () => {
  const format = async (name) => (await loadPalette(name)).scheme.format;
  expect([await format('finger-paint'), await format('themer:dracula')]).toEqual(['themer', 'themer']);
  expect(await format('dracula')).not.toBe('themer');
  expect(pair(await loadPalette('Nova'))).toEqual(['#3c4c55', '#c5d4dd']);
});

test("Whiskers' overrides keep a flavour's other colours", async () => {
  const palette = await paletteFrom('{"all": {"red": "ff0000"}, "frappe": {"base": "000000"}}');
  const { base, red, text } = palette.catppuccin();
  expect([base, red, text, palette.role('background')].map((color) => toHex(color))).toEqual([
    '#000000',
    '#ff0000',
    '#c6d0f5',
    '#000000',
  ]);
});
