import { chmodSync } from 'node:fs';
import sharp from 'sharp';
import { describe, expect, test } from 'vitest';
import { flat } from '../palette/images.js';
import { createHome } from '../support/home.js';
import { lostOnRestore, plan, proofs, target } from './support.js';

// What Matugen gives for #6750a4.
const [DARK, LIGHT] = ['#cfbdfe', '#65558f'];
const SOURCE = ['--source', '#6750a4'];

const matugenHome = (entry = '', config = '', files = {}) =>
  createHome({
    '.config/matugen/config.toml': `[config]\n${config}\n[templates.bar]\ninput_path = "templates/bar"\noutput_path = "~/bar"\n${entry}`,
    '.config/matugen/templates/bar': '{{ colors.primary.default.hex }}',
    bar: DARK,
    ...files,
  });

describe('migrate matugen', () => {
  test('without --source it proves nothing and says why; with it later, the palette is stored', () => {
    const home = matugenHome();
    const { stdout } = home.hueport(['migrate', 'matugen', '--write']);
    expect(stdout).toMatch(/stores no current palette.*--source/);
    expect(stdout).toContain('0 identical, 0 different, 1 unverified');
    const written = plan(home, ['matugen', ...SOURCE, '--write']);
    expect(proofs(written)).toEqual({ 'matugen/bar': 'identical' });
    expect(lostOnRestore(home, written)).toEqual([]);
  });

  test("settles the mode, and gives Matugen's colours from then on", () => {
    const home = matugenHome('', '', { bar: LIGHT });
    expect(plan(home, ['matugen', ...SOURCE, '--theme', 'dark']).summary.different).toBe(1);
    expect(plan(home, ['matugen', ...SOURCE, '--write']).settled).toContain('the mode is light');
    expect(home.hueport(['#6750a4', '--theme', 'dark', '--no-hooks']).status).toBe(0);
    expect(home.read('bar')).toBe(DARK);
  });

  test('a wrong source gives a difference, and settles nothing', () => {
    const found = plan(matugenHome(), ['matugen', '--source', '#00ff00']);
    expect(found.targets[0]).toMatchObject({ proof: 'different', diff: expect.stringContaining(`[-${DARK}-]`) });
    expect(found.carried.palette).toEqual({ engine: 'material', material_spec: 'matugen', matugen_image: true });
  });

  test('finds the seed that Matugen took from an image, but not one that the image lacks', async () => {
    const home = matugenHome();
    await flat([0x60, 0x58, 0xa8]).toFile(home.path('violet.png'));
    await flat([0x40, 0xa0, 0x40]).toFile(home.path('green.png'));
    expect(proofs(plan(home, ['matugen', '--source', 'green.png']))).toEqual({ 'matugen/bar': 'different' });
    const written = plan(home, ['matugen', '--source', 'violet.png', '--write']);
    expect(written.settled.at(-1)).toMatch(/were made from #[\da-f]{6}, where hueport takes #6058a8/);
    expect(proofs(written)).toEqual({ 'matugen/bar': 'identical' });
    expect(written.carried.palette).not.toHaveProperty('type');
    expect(lostOnRestore(home, written)).toEqual([]);
  });

  test('carries custom colours, includes and imported JSON', () => {
    const home = matugenHome(
      '[templates.part]\ninput_path = "deep/part"\n',
      'import_json_files = ["extra.json"]\ncustom_colors = { red = { color = "#d14d41", blend = false } }',
      {
        '.config/matugen/templates/bar': '<* include "part" *> {{ font }}',
        '.config/matugen/deep/part': '{{ colors.red.dark.hex }}',
        '.config/matugen/extra.json': '{"font": "mono"}',
        bar: '#ffb4aa mono',
      },
    );
    const written = plan(home, ['matugen', ...SOURCE, '--write']);
    expect(proofs(written)).toEqual({ 'matugen/bar': 'identical' });
    expect(lostOnRestore(home, written)).toEqual([]);
  });

  test('carries the keywords of version 2', () => {
    const files = { '.config/matugen/templates/bar': '{{ custom.font }} {{ mode }}', bar: 'mono Dark' };
    const home = matugenHome('', '[config.custom_keywords]\nfont = "mono"', files);
    expect(plan(home, ['matugen', ...SOURCE]).targets[0]).toMatchObject({ proof: 'identical', dialect: 'matugen2' });
  });

  test('runs no hook itself, and the values in converted hooks stay data', async () => {
    const home = matugenHome(
      `post_hook = "printf '%s|' {{ mode }} {{ closest_color }} '{{ image }}' > '~/hook.log'"
       compare_to = "{{ colors.source_color.default.hex }}"
       colors_to_compare = [{ name = "green", color = "#00ff00" }, { name = "violet", color = "#7050a0" }]`,
      `[config.wallpaper]\ncommand = "printf %s {{ image }} > wallpaper.log"`,
    );
    plan(home, ['matugen', ...SOURCE, '--write']);
    expect(home.exists('hook.log')).toBe(false);

    expect(home.hueport(['#6750a4']).status).toBe(0);
    expect(home.exists('wallpaper.log')).toBe(false);
    const png = await sharp({ create: { width: 8, height: 8, channels: 3, background: '#6750a4' } })
      .png()
      .toBuffer();
    const image = home.write("it's $(touch ran).png", png);
    expect(home.hueport([image]).status).toBe(0);
    expect([home.read('hook.log'), home.read('wallpaper.log')]).toEqual([`dark|violet|${image}|`, image]);
    expect(home.exists('ran')).toBe(false);
  });

  test('a hook that cannot be filled is listed, and its file is still carried', () => {
    const written = plan(matugenHome('post_hook = "echo {{ nope.hex }}"\npre_hook = "echo {{ mode }}"'), [
      'matugen',
      ...SOURCE,
    ]);
    expect(written.hooks.map(({ when }) => when)).toEqual(['before']);
    expect(JSON.stringify(written.notCarried)).toMatch(/nope|post_hook/);
    expect(written.targets).toMatchObject([{ action: 'add', proof: 'identical' }]);
  });

  test('loses no hook of entries that write one file, or none', () => {
    const entry = (name, output) =>
      `[templates.${name}]\ninput_path = "templates/bar"\noutput_path = "${output}"\npost_hook = "${name}"\n`;
    const home = matugenHome(
      `post_hook = "bar"\n${entry('again', '~/bar')}${entry('a', '/dev/null')}${entry('b', '/dev/null')}`,
    );
    const found = plan(home, ['matugen', ...SOURCE]);
    expect(proofs(found)).toEqual({ 'matugen/bar': 'unverified', 'matugen/again': 'identical' });
    expect(found.hooks.map(({ command }) => command)).toEqual(['bar', 'again', 'a', 'b']);
  });

  test('keeps the order of index, and an entry that is switched off', () => {
    const other =
      'index = 2\n[templates.first]\ninput_path = "templates/bar"\noutput_path = "~/first"\nenabled = false\n';
    const { targets } = plan(matugenHome(other), ['matugen', ...SOURCE]);
    expect(targets.map(({ name, action }) => [name, action])).toEqual([
      ['matugen/first', 'add-disabled'],
      ['matugen/bar', 'add'],
    ]);
  });
});

describe('migrate mcugen', () => {
  test('a tree of targets, with its hook files', () => {
    const home = createHome({
      '.config/mcugen/targets/.config/kitty/kitty.conf/template': '{{ light.primary.hex }} {{primary.hex}}',
      '.config/mcugen/targets/.config/kitty/kitty.conf/post': 'echo done > "$HOME/post.log"\n',
      '.config/kitty/kitty.conf': `${LIGHT} ${DARK}`,
    });
    chmodSync(home.path('.config/mcugen/targets/.config/kitty/kitty.conf/post'), 0o644);
    const written = plan(home, ['mcugen', ...SOURCE, '--material-spec', 'matugen', '--write']);
    expect(target(written, 'mcugen/kitty.conf')).toMatchObject({
      proof: 'identical',
      output: home.path('.config/kitty/kitty.conf'),
    });
    expect(home.exists('post.log')).toBe(false);
    expect(home.hueport(['generate', '--restore']).status).toBe(0);
    expect(home.read('post.log')).toBe('done\n');
  });

  test('the saved colours are the current palette, in the mode that the output shows', () => {
    const home = createHome({
      '.config/mcugen/colors.json': JSON.stringify({
        light: { primary: '#112233', OnPrimary: '#fefefe' },
        dark: { primary: '#aabbcc', onPrimary: '#010101' },
      }),
      '.config/mcugen/targets/bar/template': '{{onPrimary.hex}} {{dark.primary.hex}}',
      bar: '#fefefe #aabbcc',
    });
    expect(plan(home, ['mcugen'])).toMatchObject({ palette: { mode: 'light' }, targets: [{ proof: 'identical' }] });
  });

  test('a config.toml, with several outputs, a custom colour and the light default', () => {
    const home = createHome({
      '.config/mcugen/config.toml': `[config]\ndefault_type = "tonal-spot"
        [colors.brand]\ncolor = "#d14d41"\n[colors.soft]\ncolor = "#d14d41"\nblend = true
        [templates.bar]\ninput_path = "~/.config/mcugen/templates/bar"\noutput_paths = ["~/one", "~/two"]\n`,
      '.config/mcugen/templates/bar': '{{colors.primary}} {{colors.brand.default.HEX}} {{colors.soft.hex}}',
    });
    expect(plan(home, ['mcugen', '--write']).summary).toEqual({ identical: 0, different: 0, unverified: 2 });
    expect(home.hueport(['#6750a4', '--no-hooks']).status).toBe(0);
    expect(home.read('one')).toMatch(new RegExp(`^${LIGHT} #D14D41 #(?!d14d41)[\\da-f]{6}$`));
    expect(home.read('two')).toBe(home.read('one'));
  });
});
