import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fit } from '../../src/commands/pick/view.js';
import { PreviewLoader } from '../../src/commands/pick/preview.js';
import { packagePath } from '../../src/files/folders.js';
import { filterCandidates, schemeCandidates } from '../../src/schemes/candidates.js';
import { createHome, fixture } from '../support/home.js';

const hasPython = createHome().exec('python3', ['-c', 'import pty']).status === 0;
const [DOWN, RIGHT, CTRL_S] = ['\x1b[B', '\x1b[C', '\x13'];
const FORMER_SCREEN = '\x1b[?25h\x1b[?1049l';

function homeWithWallpapers() {
  const wallpaper = readFileSync(packagePath('examples/wallpaper.svg'));
  return createHome({
    '.config/hueport/config.toml': '[[target]]\ntext = "{{mode}} {{background}} {{primary}}"\noutput = "~/out"\n',
    'walls/a-broken.png': 'not a picture',
    'walls/b-lake.svg': wallpaper,
  });
}

function typeInto(home, args, steps) {
  const command = [process.execPath, packagePath('bin/hueport.js'), 'pick', ...args];
  const env = { TERM: 'xterm-256color', FORCE_COLOR: '3' };
  return JSON.parse(
    home.exec('python3', [fixture('programs/on-terminal.py'), JSON.stringify(steps), ...command], { env }).stdout,
  );
}

describe.runIf(hasPython)('on a terminal', () => {
  test('a wallpaper is applied with the mode, preset and seed that were shown', () => {
    const home = homeWithWallpapers();
    const steps = [
      ['is not an image', `\r${DOWN}`],
      ['▀', `\t${RIGHT}${CTRL_S}`],
      ['mode: light   preset: vivid   seed: 0', '\r'],
    ];
    expect(typeInto(home, ['walls'], steps)).toMatchObject({ code: 0, isRestored: true });
    const picked = home.read('out');
    home.hueport(['walls/b-lake.svg', '--theme', 'light', '--palette-preset', 'vivid', '--seed-index', '0']);
    expect(picked).toBe(home.read('out'));
  });

  test('typing filters the schemes', () => {
    const home = homeWithWallpapers();
    const steps = [
      ['Filter:', 'gruv hardd\x7f'],
      ['1 of 1 ', '\r'],
    ];
    expect(typeInto(home, [], steps).code).toBe(0);
    expect(home.read('out')).toMatch(/^dark #1D2021 /);
  });

  test.each([
    ['Escape', '\x1b', 0],
    ['Ctrl+D', '\x04', 0],
    ['Ctrl+C', '\x03', 130],
    ['SIGTERM', 'SIGTERM', 130],
    ['SIGHUP', 'SIGHUP', 130],
  ])('%s changes nothing and gives the terminal back', (_, keys, code) => {
    const home = homeWithWallpapers();
    const result = typeInto(home, ['walls/*.svg'], [['▀', keys]]);
    expect(result).toMatchObject({ code, isRestored: true, shown: expect.stringContaining(FORMER_SCREEN) });
    expect(readdirSync(home.dir).filter((name) => name !== '.cache')).toEqual(['.config', 'walls']);
  });

  test('a pattern that matches nothing is an error', () => {
    expect(typeInto(createHome(), ['zzz*'], [])).toMatchObject({
      code: 1,
      shown: expect.stringContaining('nothing-to-pick'),
    });
  });
});

test('without a terminal it refuses, and names what a script can use', () => {
  expect(createHome().hueport(['pick'])).toMatchObject({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('schemes --names'),
  });
});

test('previews that a held key has passed over are never loaded', async () => {
  const asked = [];
  const loader = new PreviewLoader(async (source) => ({ scheme: { format: asked.push(source) } }));
  const request = (index) => ({ source: `image ${index}`, options: {}, box: { width: 0, height: 0 } });
  await new Promise((resolve) => {
    for (let index = 1; index <= 1000; index++) loader.get(request(index), resolve);
  });
  expect(asked).toEqual(['image 1000']);
  expect(loader.get(request(1000))).toHaveProperty('palette');
});

test('a scheme that its plain name would not reach is applied with its origin', () => {
  const schemes = [
    ['saved', 'nord'],
    ['gogh', 'nord'],
    ['gogh', 'snow'],
  ].map(([origin, name]) => ({ origin, name }));
  expect(schemeCandidates(schemes).map(({ source }) => source)).toEqual(['nord', 'gogh:nord', 'gogh:snow']);
});

test('the exact name comes first among the matches', () => {
  const candidates = ['dark-one', 'one-dark-pro', 'one-dark', 'two'].map((label) => ({ label }));
  expect(filterCandidates(candidates, 'One dark').map(({ label }) => label)).toEqual([
    'one-dark',
    'one-dark-pro',
    'dark-one',
  ]);
});

test('wide letters take two columns', () => {
  expect([fit('湖の写真', 6), fit('lake', 6), fit('lakeside', 6)]).toEqual(['湖の… ', 'lake  ', 'lakes…']);
});
