import { chmodSync, readdirSync, readlinkSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test, vi } from 'vitest';
import { SELF } from '../generate/support.js';
import { createHome } from '../support/home.js';
import {
  BASE16_SCHEME,
  blocks,
  COLORS,
  COLORS_JSON,
  OWN_FOLDERS,
  plan,
  pywalHome,
  SITE,
  snapshot,
  withMocks,
} from './support.js';

/** Runs `hueport as` with one line, where no old tool is on PATH. */
const runner = (home, ...mocks) => {
  const options = withMocks(home, ...mocks);
  return (line, env) => home.hueport(['as', ...line.split(' ')], { env: { ...options.env, ...env } });
};

const users = (home) => snapshot(home.dir, OWN_FOLDERS);

/** A home from which pywal has been uninstalled, after `launcher` copied its templates and themes. */
function withoutPywal(files) {
  const home = pywalHome({
    [`${SITE}/../colorschemes/dark/neon.json`]: COLORS_JSON.replace('#C8434F', '#ff00aa'),
    '.config/wal/templates/mine': 'red {color1} {alpha}\n',
    ...files,
  });
  expect(home.hueport(['launcher', 'wal'], home.options).status).toBe(0);
  rmSync(home.path('venv'), { recursive: true });
  return home;
}

describe('hueport as wal', () => {
  test('reads the old templates as they are now, and a run can be undone', () => {
    const home = withoutPywal();
    const as = runner(home);
    const before = users(home);
    expect(as('wal -qnf neon -a 80 -b 000000 --vte')).toMatchObject({ status: 0, stdout: '', stderr: '' });
    expect(home.read('.cache/wal/mine')).toBe('red #ff00aa 80\n');
    expect(home.read('.cache/wal/colors.sh')).toBe("color1='#ff00aa'\n");
    expect(home.read('.cache/wal/sequences')).toContain('\x1b]11;[80]#000000\x1b\\');
    expect(home.read('.cache/wal/sequences')).not.toContain(']708;');
    expect(home.hueport(['undo']).status).toBe(0);
    expect(users(home)).toEqual(before);

    home.write('.config/wal/templates/mine', 'green {color2}\n');
    as('wal -nR');
    expect(home.read('.cache/wal/mine')).toBe('green #5fa35a\n');
    expect(home.exists('.config/hueport')).toBe(false);
  });

  test("takes an image's colours once, and then from pywal's cache", async () => {
    const home = withoutPywal({ 'a.png': await blocks() });
    const as = runner(home);
    expect(as('wal -ni a.png --cols16').status).toBe(0);
    const [cached] = readdirSync(home.path('.cache/wal/schemes'));
    expect(cached).toMatch(/_a_png_16_darken_dark_None_None_\d+_2\.0\.0\.json$/);
    expect(home.read('.cache/wal/wal')).toBe(home.path('a.png'));
    const path = `.cache/wal/schemes/${cached}`;
    home.write(path, home.read(path).replace(/"color1": "#\w+"/, '"color1": "#010203"'));
    as('wal -nw --cols16');
    expect(home.read('.cache/wal/mine')).toBe('red #010203 100\n');
  });

  test('sets the wallpaper, reloads and starts -o, unless told not to', async () => {
    const home = withoutPywal({ 'a.png': await blocks() });
    const as = runner(home, 'feh', 'pywalfox', 'after');
    const env = { DISPLAY: ':77' };
    expect(as('wal -nei a.png', env).status).toBe(0);
    expect(home.exists('calls.log')).toBe(false);
    as('wal -i a.png -o after', env);
    await vi.waitFor(() => expect(home.read('calls.log')).toContain('after'), 10_000);
    expect(home.read('calls.log')).toMatch(/^feh .*a\.png$/m);
    expect(home.read('calls.log')).toContain('pywalfox update');
  });

  test('-c removes links in the cache, and not what they point to', () => {
    const home = createHome({ 'dotfiles/a.json': 'a', 'dotfiles/more/b.json': 'b', '.cache/wal/schemes/c.json': 'c' });
    for (const name of ['a.json', 'more'])
      symlinkSync(home.path('dotfiles', name), home.path('.cache/wal/schemes', name));
    expect(runner(home)('wal -c').status).toBe(0);
    expect(readdirSync(home.path('.cache/wal/schemes'))).toEqual([]);
    expect([home.read('dotfiles/a.json'), home.read('dotfiles/more/b.json')]).toEqual(['a', 'b']);
  });

  test('a pinned colour holds', () => {
    const home = withoutPywal();
    home.hueport(['neon']);
    home.hueport(['pin', 'color1=#123456']);
    runner(home)('wal -nf neon');
    expect(home.read('.cache/wal/mine')).toBe('red #123456 100\n');
  });

  test('a damaged file of pins is only a warning', () => {
    const home = withoutPywal();
    home.write('.local/state/hueport/preferences.json', '{');
    const { status, stderr } = runner(home)('wal -nf neon');
    expect(status).toBe(0);
    expect(stderr.match(/preferences\.json.*warning/g)).toHaveLength(1);
    expect(home.read('.cache/wal/mine')).toMatch(/^red #/);
  });

  test('a flag that cannot be honoured is named even in a quiet run, and bad usage is status 2', () => {
    const as = runner(withoutPywal());
    expect(as('wal -qgnR')).toMatchObject({ status: 0, stderr: expect.stringContaining('-g has no effect') });
    expect(as('wal -q').status).toBe(2);
    expect(as('wal --theme nosuch').status).toBe(1);
    expect(as('wal -h').stdout).toContain('--cols16 [METHOD]');
  });

  test("after a migration it renders its own targets and the user's, and says when an old template has changed", () => {
    const home = withoutPywal();
    const as = runner(home);
    plan(home, ['pywal', '--write'], withMocks(home));
    const target = (name) =>
      `\n[[target]]\nname = "${name}"\ntext = "{{color1}}"\noutput = "~/${name.replace('/', '-')}"\n`;
    home.write(
      '.config/hueport/config.toml',
      home.read('.config/hueport/config.toml') + target('bar') + target('matugen/gtk'),
    );
    home.write('.config/hueport/templates/pywal/mine', 'ours {{color1}}');
    home.write('.config/wal/templates/mine', 'theirs {color1}');
    expect(as('wal -nf neon').stderr).toContain('~/.config/wal/templates/mine changed after the migration');
    expect(home.read('.cache/wal/mine')).toBe('ours #ff00aa');
    expect(home.read('bar')).toBe('#FF00AA');
    expect(home.exists('matugen-gtk')).toBe(false);
  });
});

test('hueport as wpg keeps the library, with its edits', async () => {
  const home = withoutPywal({
    'a b.png': await blocks(),
    '.config/app/rc': 'bg {color0} {font}\n',
    '.config/wpg/wpg.conf': '[settings]\nset_wallpaper = false\nreload = false\nauto_adjust = false\n',
    '.config/wpg/keywords.conf': '[default]\nfont = mono\n',
    '.config/wpg/templates/broken.base': '{nosuch}',
    'moss.json': COLORS_JSON,
  });
  const as = runner(home);
  for (const line of ['wpg -a *.png', 'wpg -ta .config/app/rc', 'wpg -i a_b.png moss.json'])
    expect(as(line).status).toBe(0);
  expect(as('wpg -m')).toMatchObject({ status: 0, stderr: expect.stringContaining('broken is not written') });
  expect(home.read('.config/app/rc')).toBe('bg #101820 mono\n');
  expect(home.exists('.config/wpg/templates/broken')).toBe(false);
  expect(home.read('.config/wpg/wp_init.sh')).toBe("#!/usr/bin/env bash\nwpg -nrs 'a_b.png' 'a_b.png'");
  expect([as('wpg -c').stdout, as('wpg -l').stdout]).toEqual(['a b.png\n', 'a_b.png\n']);
  as('wpg -d a_b.png');
  expect([home.exists('a b.png'), as('wpg -l').stdout]).toEqual([true, '\n']);
  home.hueport(['undo']);
  expect(readlinkSync(home.path('.config/wpg/wallpapers/a_b.png'))).toBe(home.path('a b.png'));
});

describe('hueport as matugen', () => {
  const files = {
    'run.toml': '[config]\n[templates.a]\ninput_path = "a.in"\noutput_path = "a.out"\n',
    'a.in': '{{colors.primary.default.hex}} {{bar.edge}}',
  };

  test('takes a config and data from its command line', () => {
    const home = createHome(files);
    const as = runner(home);
    expect(as('matugen color hex 6750a4 -c run.toml --import-json-string {"bar":{"edge":"top"}}').status).toBe(0);
    expect(home.read('a.out')).toBe('#cfbdfe top');
    expect(as('matugen color hex 6750a4 -m light -c run.toml')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('a.in'),
    });
    expect(home.read('a.out')).toBe('#cfbdfe top');
  });

  test('prints JSON without a config, asks nothing, and writes nothing in a dry run', async () => {
    const home = createHome({ 'a.png': await blocks() });
    const as = runner(home);
    expect(
      JSON.parse(as('matugen color hex 6750a4 --dry-run -j strip --old-json-output').stdout).colors.primary.light,
    ).toBe('65558f');
    const [first] = as('matugen image a.png --show-source-colors').stdout.split('\n');
    expect(JSON.parse(as('matugen image a.png --dry-run --json hex').stdout).colors.source_color.dark).toEqual({
      color: first,
    });
    expect(home.exists('.local/state/hueport/current.json')).toBe(false);
  });
});

describe('hueport as wallust', () => {
  const wallustHome = (files) =>
    createHome({
      '.config/wallust/wallust.toml': 'alpha = 85\n[templates]\na = { template = "a", target = "~/a" }\n',
      '.config/wallust/templates/a': '{{color1}} {{wallpaper}}',
      '.config/wallust/colorschemes/moss.json': COLORS_JSON,
      ...files,
    });

  test('-u prints the sequences, and -I leaves some out', () => {
    const home = wallustHome();
    const as = runner(home);
    const { stdout } = as('wallust cs moss -u -I background,color1');
    expect(stdout).toContain('\x1b]4;10;#7FC37A\x1b\\');
    expect(stdout).not.toMatch(/\](?:11|708|4;1);/);
    expect(home.exists('.cache/wallust/sequences')).toBe(false);
    as('wallust cs moss');
    expect(home.read('.cache/wallust/sequences')).toContain('\x1b]11;#101820\x1b\\');
  });

  test('the launcher copies the themes out of the installed program', () => {
    const scheme = {
      background: COLORS[0],
      foreground: COLORS[7],
      cursor: COLORS[7],
      ...JSON.parse(COLORS_JSON).colors,
    };
    const home = wallustHome({ 'theme.json': JSON.stringify(scheme) });
    const script = `#!/bin/sh\nif [ "$6" = list ]; then printf 'Themes:\\n- Moss\\n- random (any)\\n'; else cp ~/theme.json "$4/scheme.json"; fi\n`;
    chmodSync(home.write('real/wallust', script), 0o755);
    home.hueport(['launcher', 'wallust'], { env: { PATH: `${home.path('real')}:/usr/bin:/bin` } });
    const as = runner(home);
    expect(as('wallust theme list').stdout.split('\n').slice(1, 3)).toEqual([
      '- Moss',
      expect.stringContaining('Extra'),
    ]);
    expect(as('wallust -s theme Moss').status).toBe(0);
    expect(home.read('a')).toBe('#C8434F Moss');
  });
});

test('hueport as flavours applies, generates and lists', async () => {
  const home = createHome({
    '.config/flavours/config.toml':
      '[[items]]\nfile = "~/a"\ntemplate = "t"\nrewrite = true\nhook = "touch ~/hooked"\nlight = false\n',
    '.config/flavours/templates/t/templates/default.mustache': '{{scheme-slug}} {{base09-hex}}',
    '.config/flavours/schemes/own/moss.yaml': BASE16_SCHEME,
    'a.png': await blocks(),
  });
  const as = runner(home);
  expect(as('flavours apply --light m*').status).toBe(0);
  expect([home.read('a'), home.exists('hooked'), as('flavours current').stdout]).toEqual([
    'moss d98a45',
    false,
    'moss\n',
  ]);
  as('flavours generate dark a.png');
  as('flavours apply generated');
  // As flavours 0.7.1 gives it.
  expect([home.read('a'), home.exists('hooked')]).toEqual(['generated dd1ba3', true]);
  expect(as('flavours list').stdout).toBe('generated moss \n');
});

test("flavours' completions do not run a scheme's name", () => {
  const schemes = '.config/flavours/schemes/own';
  const home = createHome({ [`${schemes}/moss.yaml`]: '', [`${schemes}/$(id>ran).yaml`]: '' });
  const script = `flavours() { ${SELF} as flavours "$@"; }; eval "$(flavours --completions bash)"
COMP_WORDS=(flavours apply ''); COMP_CWORD=2; _flavours; echo "\${COMPREPLY[@]}"`;
  expect([home.exec('bash', ['-c', script]).stdout, home.exists('ran')]).toEqual(['moss\n', false]);
});

test("convert --in-place says when it has changed an old tool's own templates", () => {
  const home = createHome({ '.config/wal/templates/a': '{color1.strip}\n' });
  expect(home.hueport(['convert', '.config/wal/templates/a', '--in-place']).stderr).toContain('pywal cannot read');
});

describe('hueport launcher', () => {
  test('writes a program that works without Node on PATH, and takes it away again', () => {
    const home = createHome();
    const env = { PATH: home.path('.local/bin') };
    expect(home.hueport(['launcher', 'matugen'], { env }).stderr).not.toContain('warning');
    expect(home.exec('matugen', ['--version'], { env }).stdout).toBe('matugen 4.2.0\n');
    expect(home.hueport(['launcher', 'matugen', '--remove']).status).toBe(0);
    expect(home.exists('.local/bin/matugen')).toBe(false);
  });

  test('says when PATH would not find it, or finds another first', () => {
    const home = createHome();
    const { PATH } = withMocks(home, 'flavours').env;
    const warning = (path) => home.hueport(['launcher', 'flavours'], { env: { PATH: path } }).stderr;
    expect(warning(PATH)).toContain('~/.local/bin is not on PATH');
    expect(warning(`${PATH}:${home.path('.local/bin')}`)).toContain('PATH finds ~/mocks/flavours first');
  });

  test('neither overwrites nor removes a real program, but still copies from its package', () => {
    const home = pywalHome({ '.local/bin/other': '' });
    symlinkSync(home.path('venv/bin/wal'), home.path('.local/bin/wal'));
    const before = users(home);
    for (const flags of [[], ['--remove']])
      expect(home.hueport(['launcher', 'wal', ...flags], home.options).status).toBe(1);
    expect(users(home)).toEqual(before);
    expect(home.exists('.local/share/hueport/pywal/templates/colors.sh')).toBe(true);
  });
});

describe('the verdict', () => {
  test('is yes when the launcher takes every call, and --launcher installs it', () => {
    const home = pywalHome({
      '.config/i3/config': '# wal\nexec wal -R\n',
      'bin/wal': 'from pywal.__main__ import main\nsys.exit(main())\n',
      'bin/wall': 'wal -ni "$1"\n',
    });
    const shown = (...flags) => home.hueport(['migrate', 'pywal', ...flags], home.options).stdout;
    expect(shown()).toMatch(/works +~\/\.config\/i3\/config:2 +exec wal -R/);
    expect(shown()).toMatch(/You can uninstall pywal, once you have run: hueport migrate pywal --write --launcher\n$/);
    expect(shown('--write', '--launcher')).toMatch(/You can uninstall pywal\.\n$/);
    expect(home.exists('.local/bin/wal')).toBe(true);
    // Every call has -n.
    expect(home.read('.config/hueport/config.toml')).not.toContain('[wallpaper]');
  });

  test('asks for no migration once the launcher is installed', () => {
    const home = pywalHome();
    home.hueport(['launcher', 'wal'], home.options);
    expect(home.hueport(['migrate', 'pywal'], home.options).stdout).toMatch(/You can uninstall pywal\.\n$/);
  });

  test('says when no file could be compared', () => {
    const config = '[config]\n[templates.a]\ninput_path = "a"\noutput_path = "~/a"\n';
    const home = createHome({ '.config/matugen/config.toml': config, '.config/matugen/a': '{{mode}}', a: 'dark' });
    expect(home.hueport(['migrate', 'matugen']).stdout).toMatch(/But no file has been compared yet.*--source\.\n$/);
  });

  test('names what stops it', () => {
    const home = pywalHome({
      '.config/qtile/config.py': 'import pywal\n',
      '.zshrc': '/usr/bin/wal -R\nwal --nosuch\nwal -R\n',
    });
    const { calls, verdict } = plan(home, ['pywal'], home.options);
    expect(calls.map(({ taken }) => taken)).toEqual([false, false, false, true]);
    expect(verdict).toMatchObject({
      canUninstall: false,
      obstacles: [
        '~/.config/qtile/config.py:1: it needs the Python package pywal',
        expect.stringContaining('~/.zshrc:1: it names /usr/bin/wal'),
        '~/.zshrc:2: "wal" has no flag --nosuch.',
      ],
    });
  });
});
