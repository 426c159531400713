import { chmodSync, readFileSync } from 'node:fs';
import { parse as parseToml } from 'smol-toml';
import { expect, test } from 'vitest';
import { createHome, fixture } from '../support/home.js';
import { writeWallpaper } from './sources.js';
import { init, useHome } from './support.js';

const CONFIG = '.config/hueport/config.toml';
const COPY = '.config/hueport/apps/kitty.conf';
const targets = (home) => parseToml(home.read(CONFIG)).target;

/** An environment whose PATH holds only these scripts. */
function withPrograms(home, programs) {
  for (const [name, script] of Object.entries(programs))
    chmodSync(home.write(`bin/${name}`, `#!/bin/sh\n${script}\n`), 0o755);
  return { env: { PATH: home.path('bin') } };
}

test('in an empty home, init kitty and a wallpaper give a theme file', async () => {
  const home = createHome();
  await writeWallpaper(home.path('wallpaper.jpg'));
  expect(home.hueport(['init', 'kitty']).stdout).toMatch(
    /~\/\.config\/kitty\/kitty\.conf.*\n +include hueport\.conf\n/,
  );
  expect(targets(home)).toEqual([
    { name: 'kitty', template: 'apps/kitty.conf', output: '~/.config/kitty/hueport.conf' },
  ]);
  expect(home.hueport(['wallpaper.jpg']).status).toBe(0);
  const theme = home.read('.config/kitty/hueport.conf');
  expect(theme.match(/^(?:color\d+|background|foreground) #[\dA-F]{6}$/gm)).toHaveLength(18);
  expect(home.exists('.config/kitty/kitty.conf')).toBe(false);
});

test('without names it takes the installed apps, and notes an older foot', () => {
  const home = createHome();
  const options = withPrograms(home, { nvim: '', foot: 'echo "foot version: 1.16.2 +ime"' });
  expect(home.hueport(['init'], options).status).toBe(0);
  expect(targets(home)).toMatchObject([{ name: 'foot', variables: { foot_minor_version: 16 } }, { name: 'neovim' }]);
});

test('a second run keeps the config and an edited copy, until --force', () => {
  const home = createHome({
    [CONFIG]: '# mine\nhex_case = "lower"\n',
    '.config/kitty/kitty.conf': 'include hueport.conf\r\n',
  });
  expect(home.hueport(['init', 'Kitty']).stdout).not.toContain('Add this line');
  const [config, preset] = [home.read(CONFIG), home.read(COPY)];
  expect(config).toContain('# mine\nhex_case = "lower"\n');
  home.write(COPY, 'edited');
  expect(home.hueport(['init', 'kitty']).stdout).toContain('--force');
  expect([home.read(CONFIG), home.read(COPY)]).toEqual([config, 'edited']);
  home.hueport(['init', 'kitty', '--force']);
  expect(home.read(COPY)).toBe(preset);
});

test('a reload hook gets an awkward path as one word', () => {
  const home = createHome();
  const folder = home.path("my 'cfg' $HOME {{x}}");
  const { env } = withPrograms(home, { xrdb: 'printf %s "$3" > "$HOME/merged"' });
  const options = { env: { PATH: `${env.PATH}:/bin`, XDG_CONFIG_HOME: folder } };
  home.hueport(['init', 'xresources', '--reload'], options);
  expect(home.hueport(['nord'], options).status).toBe(0);
  expect(home.read(home.read('merged'))).toContain('*.background: #2E3440');
});

test('Hyprland gets the syntax of the config that is there', () => {
  const home = createHome({ '.config/hypr/hyprland.conf': '' });
  expect(home.hueport(['init', 'hyprland']).stdout).toContain('source = ~/.config/hypr/hueport.conf');
});

test('a dry run, a misspelt app and a machine without apps write nothing', () => {
  const home = createHome();
  expect(home.hueport(['init', 'kitty', '--dry-run']).status).toBe(0);
  expect(home.hueport(['init', 'tmux', 'kity'])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('"kitty"'),
  });
  expect(home.hueport(['init'], withPrograms(home, {})).status).toBe(1);
  expect(home.exists('.config')).toBe(false);
});

test('a new config gets the ANSI order, and an existing one keeps its colours', async () => {
  const home = useHome();
  await init(['kitty']);
  expect(parseToml(home.read(CONFIG))).toMatchObject({ palette: { order: 'ansi' } });
  expect(parseToml(home.read(CONFIG)).wallpaper).toBeUndefined();
  home.write(CONFIG, 'version = 1\n');
  await init(['kitty'], { wallpaper: true });
  expect(parseToml(home.read(CONFIG))).toMatchObject({ wallpaper: { setter: 'auto' } });
  expect(parseToml(home.read(CONFIG)).palette).toBeUndefined();
});

test('--wallpaper keeps a setter that is there, and needs no app', async () => {
  useHome({ [CONFIG]: '[wallpaper]\nsetter = "feh"\n' });
  expect(await init([], { wallpaper: true })).toMatchObject({ wallpaperSetter: 'feh', changes: [] });
});

test("an app of the user's own is found, linked, and rendered from its own folder", async () => {
  const manifest = `programs = ["mine"]
[[target]]\ntemplate = "colors"\noutput = "~/mine/colors"
[[include]]\nconfig = ["~/.minerc"]\nline = "load {output}"\n`;
  const folder = '.config/hueport/apps/mine';
  const home = useHome({ [`${folder}/app.toml`]: manifest, [`${folder}/colors`]: '{{background}}' }, { mine: '' });
  await init([], { link: true });
  expect(targets(home)).toEqual([{ name: 'mine', template: 'apps/mine/colors', output: '~/mine/colors' }]);
  expect([home.read('.minerc'), home.read('mine/colors')]).toEqual(['load ~/mine/colors\n', '#2E3440']);
});

test.each([
  ['titel = "x"', /"titel" is not known/],
  ['title = 1', /"title" must be/],
  ['[[include]]\npattern = "("', /regular expression/],
  ['title = "x"', /nothing to write/],
  ['[[target]]\ntemplate = ["a"]\noutput = "~/a"', /"template" must be/],
  ['[[target]]\ntemplate = "a"', /no "output"/],
  ['[[target', /not valid TOML/],
])('the broken manifest %j is named, and stops only its own app', async (text, message) => {
  const home = useHome({ '.config/hueport/apps/mine/app.toml': text });
  const fault = { file: home.path('.config/hueport/apps/mine/app.toml'), message: expect.stringMatching(message) };
  await expect(init(['mine'])).rejects.toMatchObject({ diagnostics: [fault] });
  expect((await init(['kitty'])).diagnostics).toMatchObject([{ ...fault, severity: 'warning' }]);
});

test('a config from the first release gets no second target, and still renders', async () => {
  const home = useHome({ [CONFIG]: readFileSync(fixture('init/first-release.toml')), '.config/sway/config': '' });
  for (const name of ['i3.conf', 'kitty.conf']) home.write(`.config/hueport/apps/${name}`, '{{background}}');
  expect(await init(['sway', 'kitty'], { reload: true })).toMatchObject({ addedTargets: 0, changes: [] });
  expect(home.hueport(['nord', '--no-hooks']).status).toBe(0);
  expect(home.read('.config/sway/hueport.conf')).toBe('#2E3440');
});

test('a manifest whose include has a key without a value is refused', async () => {
  const manifest = '[[target]]\nafter = "true"\n[[include]]\nconfig = ["~/a.json"]\nkey = ["theme"]\n';
  useHome({ '.config/hueport/apps/mine/app.toml': manifest });
  await expect(init(['mine'])).rejects.toMatchObject({ diagnostics: [{ code: 'bad-app', line: 3 }] });
});
