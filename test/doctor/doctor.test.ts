import { expect, test } from 'vitest';
import { checkImageLibrary } from '../../src/doctor/check-desktop.js';
import { programsIn } from '../../src/doctor/hook-programs.js';
import { CONFIG, homeWith, userFiles } from '../generate/support.js';
import { createHome } from '../support/home.js';

test('a sound setup passes, with no hook run and no file written', () => {
  const target = [{ template: 't', output: '~/new/out', before: 'touch ran', after: 'cat {{wallpaper}} | sort > ran' }];
  const palette = { custom_colors: { brand: '#d14d41' } };
  const home = homeWith(
    { target, palette, themes: { night: { colors: { bg: '#111111' } } } },
    { '.config/hueport/t': '{{bg}} {{on_brand}}' },
  );
  const before = userFiles(home);
  expect(home.hueport(['doctor'])).toMatchObject({
    status: 0,
    stderr: '',
    stdout: expect.stringContaining('Found no problems.'),
  });
  expect([userFiles(home), home.exists('.local')]).toEqual([before, false]);
});

test("an editor's backup in a folder of templates is not checked, as it is not rendered", () => {
  const files = { '.config/hueport/t/a': '{{primary}}', '.config/hueport/t/a~': '{{primray}}' };
  expect(homeWith({ target: [{ template: 't', output: '~/out' }] }, files).hueport(['doctor']).status).toBe(0);
});

test('every kind of fault is found in one run', () => {
  const block = { text: 'x', output: '~/rc', start: 'a', end: 'z' };
  const target = [
    { template: 'typo', output: '~/a' },
    { template: { dark: 'typo', light: 'absent' }, output: '~/b' },
    { text: 'x', output: '~/a', after: ['', 'true && no-such-program --reload'] },
    { text: 'x', output: '~/rc/below' },
    { ...block, start: 'nowhere' },
    block,
    block,
    { script: './typo' },
  ];
  const settings = { target, template_dirs: { paths: ['~/gone'] }, themes: { lost: { source: '~/gone.png' } } };
  const home = homeWith(settings, { rc: 'a\nz\n', '.config/hueport/typo': '\n{{#if false}}{{backgrond}}{{/if}}' });
  const { status, stdout } = home.hueport(['doctor', '--json']);
  const { checks } = JSON.parse(stdout);
  expect(status).toBe(1);
  expect(
    Object.fromEntries(checks.map(({ name, diagnostics }) => [name, diagnostics.map(({ code }) => code).sort()])),
  ).toEqual({
    config: [],
    themes: ['cannot-read'],
    templates: ['missing-template', 'template-folder', 'unknown-name'],
    outputs: ['cannot-write', 'missing-marker', 'shared-output', 'shared-output'],
    hooks: ['empty-hook', 'missing-program', 'missing-program'],
    apps: [],
    history: [],
    images: [],
  });
  expect(checks[2].diagnostics).toContainEqual(
    expect.objectContaining({ line: 2, hint: expect.stringContaining('"background"') }),
  );
});

test('a config that does not parse fails, and a missing one does not', () => {
  expect(createHome({ [CONFIG]: '[[target' }).hueport(['doctor'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('invalid-toml'),
  });
  expect(createHome().hueport(['doctor'])).toMatchObject({ status: 0, stderr: expect.stringContaining('no-config') });
});

test.each([
  ['pkill -USR1 kitty || true', ['pkill']],
  ['A=1 nohup waybar >/dev/null 2>&1 & echo "a; b" | tee x # c; d', ['waybar', 'tee']],
  ['if pgrep x; then "my prog" \\\n -a; fi; $EDITOR $(date) y', ['pgrep', 'my prog', 'date']],
  ['for f in a b; do cp $f c; done', ['cp']],
  ['command -v makoctl && makoctl reload', []],
  ['cat <<E\nnot a program\nE', ['cat']],
])('%j starts %j', (script, programs) => expect(programsIn(script)).toEqual(programs));

test('an image library that cannot be loaded is a fault', async () => {
  const { diagnostics } = await checkImageLibrary(() => {
    throw new Error("Cannot find module 'sharp'\nRequire stack:");
  });
  expect(diagnostics).toMatchObject([
    { code: 'no-image-library', severity: 'error', hint: expect.stringContaining('--install-links') },
  ]);
});

test.each([
  ['awww', 1, 'missing-program'],
  ['no-such-setter {{wallpaper}}', 1, 'missing-program'],
  ['auto', 0, 'no-wallpaper-setter'],
])('the wallpaper setter %j is checked', (setter, status, code) => {
  const result = homeWith({ wallpaper: { setter } }).hueport(['doctor'], { env: { PATH: '/bin' } });
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(code) });
});
