// Runs the `sh` blocks of the manual as a reader would: line by line, in a shell, in a home of their own.
import { cpSync, readdirSync, readFileSync } from 'node:fs';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { packagePath } from '../../src/files/folders.js';
import { knownCollections } from '../../src/schemes/collections/known.js';
import { useHome } from '../desktop/support.js';
import { fixture } from '../support/home.js';
import { tool } from '../support/real-tools.js';

const read = (path) => readFileSync(packagePath(path), 'utf8');

const commandsOf = (page) =>
  Array.from(read(page).matchAll(/^```sh\n([^]*?)^```/gm), ([, block]) => block)
    .flatMap((block) => block.replaceAll('\\\n', '').split('\n'))
    .filter(Boolean);

const picture = (colors, width) =>
  sharp(Buffer.from(colors), { raw: { width: 2, height: 1, channels: 3 } })
    .resize(width, 32)
    .jpeg()
    .toBuffer();

const FILES = {
  'Pictures/lake.jpg': await picture([20, 70, 140, 220, 170, 60], 64),
  'Pictures/sunset.jpg': await picture([200, 60, 40, 60, 20, 90], 48),
  '.config/i3/config': 'set $mod Mod4\nclient.focused #4c7899 #285577 #ffffff\nclient.background #1d1f21\n',
  '.config/kitty/kitty.conf': 'background #1e1e2e\nforeground #cdd6f4\n',
  '.config/wal/templates/bar.css': 'a {{ color: {color1}; }}\n',
  '.cache/wal/bar.css': 'a { color: #c8434f; }\n',
  '.cache/wal/colors.json': read('examples/colors.json'),
};

/** Programs that only log their arguments. With no others on PATH, no hook reaches a real app. */
const STAND_INS = ['npm', 'presenterm', 'whiskers', 'kitty', 'i3', 'i3-msg', 'pgrep', 'pkill', 'feh'];

const PORT =
  '---\nwhiskers:\n  version: "2.5.1"\n  matrix:\n    - flavor\n    - accent\n  filename: "{{flavor.identifier}}-{{accent}}"\n---\n' +
  'base = "#{{ base.hex }}"\naccent = "#{{ flavor.colors[accent].hex }}"\n';

/** Serves every repository that the manual fetches from one local folder. git may use no other protocol. */
function mirrorRepositories(home) {
  home.write('mirror/helix.tera', PORT);
  home.write('mirror/themes/lake.yml', readFileSync(fixture('schemes/good/gogh.yml')));
  home.write('mirror/schemes/Lake.itermcolors', readFileSync(fixture('schemes/good/iterm2.itermcolors')));
  const urls = ['https://github.com/catppuccin/helix', ...Object.values(knownCollections).map(({ url }) => url)];
  home.write(
    '.gitconfig',
    '[protocol]\nallow = never\n[protocol "file"]\nallow = always\n[user]\nname = test\nemail = test@example.invalid\n' +
      `[url "file://${home.path('mirror')}"]\n${urls.map((url) => `insteadOf = ${url}\n`).join('')}`,
  );
  expect(home.exec('sh', ['-c', 'cd mirror && git init && git add . && git commit -m start']).status).toBe(0);
}

/** Runs the commands `before`, then those of the page. The home is also the working folder, with a clone's examples. */
function follow(page, before = []) {
  const programs = {
    ...Object.fromEntries(STAND_INS.map((name) => [name, ''])),
    gsettings: `echo "'prefer-dark'"`,
    node: `exec '${process.execPath}' "$@"`,
    hueport: `exec node '${packagePath('bin/hueport.js')}' "$@"`,
    ...Object.fromEntries(['git', 'dirname'].map((name) => [name, `exec '${tool(name)}' "$@"`])),
  };
  const home = useHome(FILES, programs, { DISPLAY: 'stand-in', HUEPORT_TERMINALS: '' });
  home.env.PATH = `${home.path('.local/bin')}:${home.env.PATH}`;
  home.write('bin/hueport.js', `import(${JSON.stringify(packagePath('bin/hueport.js'))});\n`);
  cpSync(packagePath('examples'), home.path('examples'), { recursive: true });
  const commands = commandsOf(page);
  if (commands.some((line) => line.startsWith('hueport fetch'))) mirrorRepositories(home);

  expect(commands).not.toEqual([]);
  for (const line of [...before, ...commands]) {
    const { status, stderr } = home.exec('sh', ['-c', line]);
    // The picker's own tests give it a terminal. Here it only has to get as far as asking for one.
    if (line.startsWith('hueport pick')) expect(stderr).toContain('[no-terminal]');
    else expect(status, `${line}\n${stderr}`).toBe(0);
  }
  return home;
}

const STARTED = ['hueport init kitty --reload', 'hueport ~/Pictures/sunset.jpg'];

const guides = {
  'README.md'(page) {
    const home = follow(page);
    expect(home.read('.cache/wal/bar.css')).toBe('a { color: #bf616a; }\n');
    expect(home.read('.config/helix/themes/wallpaper.toml')).toContain('base = "#2e3440"');
    expect(home.read('.config/i3/config')).not.toContain('#285577');
    expect(home.exists('.config/presenterm/themes/talk.yaml')).toBe(true);
  },
  'docs/getting-started.md'(page) {
    const home = follow(page);
    expect(home.read('.config/kitty/kitty.conf')).toContain('include hueport.conf');
    expect(home.read('.config/kitty/hueport.conf')).toMatch(/^background +#2e3440$/im);
    expect(home.calls()).toContain('pkill|-USR1|-x|kitty');
    expect(home.calls().find((call) => call.startsWith('feh'))).toContain('lake.jpg');
  },
  'docs/migrating.md'(page) {
    const home = follow(page);
    expect(home.read('.config/hueport/templates/pywal/bar.css')).toBe('a { color: {{color1}}; }\n');
    expect(home.read('.cache/wal/bar.css')).toMatch(/^a \{ color: #(?!c8434f)\w{6}; \}\n$/);
  },
  'docs/every-day.md': (page) => follow(page, STARTED),
  'docs/convert.md'(page) {
    const home = follow(page);
    expect(home.read('.config/wal/templates/bar.css')).toBe('a { color: {{color1}}; }\n');
    expect(home.read('.config/i3/config')).toBe(FILES['.config/i3/config']);
  },
  'docs/add.md'(page) {
    const home = follow(page);
    expect(home.calls()).toContain('pkill|-USR1|-x|kitty');
    expect(home.read('.config/kitty/kitty.conf')).toBe(FILES['.config/kitty/kitty.conf']);
  },
  'docs/catppuccin.md'(page) {
    const home = follow(page);
    const { base } = JSON.parse(home.read('colors.json')).all;
    expect(home.read('.config/helix/themes/wallpaper.toml')).toContain(`base = "#${base}"`);
  },
  'docs/slides.md'(page) {
    const home = follow(page);
    expect(home.read('.config/presenterm/themes/acme.yaml')).toContain('e4002b');
    expect(home.calls().at(-1)).toMatch(/^presenterm\|.*my-talk\/.*deck\.md/);
  },
  'docs/slides-reference.md': follow,
  'docs/dialects.md': follow,
  'docs/other-tools.md': follow,
  'docs/old-tools.md': follow,
  'docs/apps.md': follow,
  'docs/limits.md': (page) => follow(page, STARTED),
  'docs/config.md': (page) => follow(page, STARTED),
  'docs/undo.md': (page) => follow(page, ['hueport add ~/.config/kitty/kitty.conf', 'hueport nord', 'hueport dracula']),
  'docs/palette.md': follow,
  'docs/engines.md': follow,
  'docs/schemes.md': follow,
  'docs/templates.md': follow,
  'docs/upgrading.md': (page) => follow(page, STARTED),
};

test('every page that shows commands is followed here', () => {
  // These need a template repository, or are for people who work on hueport.
  const others = ['docs/build.md', 'docs/figures.md', 'docs/architecture.md'];
  const pages = readdirSync(packagePath('docs')).flatMap((name) => (name.endsWith('.md') ? `docs/${name}` : []));
  const left = pages.filter((page) => commandsOf(page).length > 0 && !(page in guides) && !others.includes(page));
  expect(left).toEqual([]);
});

test.each(Object.keys(guides))('the commands of %s work, in order', (page) => void guides[page](page));
