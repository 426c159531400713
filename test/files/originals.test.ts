import { cpSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { applyChanges } from '../../src/files/changes.js';
import { listOriginals, restoreOriginal } from '../../src/files/history/restore-original.js';
import { listRuns, undo } from '../../src/files/history/undo.js';
import { loadCurrent } from '../../src/generate/current.js';
import { generate, restore } from '../../src/generate/index.js';
import { createHome, fixture } from '../support/home.js';
import { CONFIG, enter, GENERATE, homeWith, SELF, userFiles } from '../generate/support.js';

const simple = (target = {}, files: object = { out: 'by hand' }) =>
  enter(
    homeWith({ target: [{ text: '{{background}} {{n}}', output: '~/out', ...target }], variables: { n: 0 } }, files),
  );

const codes = ({ diagnostics }) => diagnostics.map(({ code }) => code);
const versions = async (path) => (await listOriginals(path)).map(({ content }) => String(content));

test('a hand-written output gets one note, and is still there after 55 runs', async () => {
  const home = simple();
  const notes = [];
  for (let n = 1; n <= 55; n++) notes.push(...codes(await generate('nord', { variables: { n } })));
  expect([notes, listRuns().runs.length]).toEqual([['original-kept'], 50]);
  expect(home.hueport(['undo', '--original', 'out'])).toMatchObject({
    status: 0,
    stderr: expect.stringContaining('Restored out'),
  });
  expect(home.read('out')).toBe('by hand');
});

test('--quiet hides the note, and the original is kept all the same', async () => {
  const home = simple();
  expect(home.hueport(GENERATE)).toMatchObject({ status: 0, stdout: '', stderr: '' });
  expect(await versions(home.path('out'))).toEqual(['by hand']);
});

test('later edits by hand are kept too, but not what a hook makes of the output', async () => {
  const home = simple({ after: 'echo hook >> "$HUEPORT_OUTPUT"' });
  for (const source of ['nord', 'dracula']) await generate(source);
  home.write('out', 'edited');
  await generate('nord');
  expect(await versions(home.path('out'))).toEqual(['by hand', 'edited']);
  expect(home.hueport(['undo', '--original', 'out', '--list']).stdout).toMatch(/^1 .* 7 bytes.*\n2 .* 6 bytes.*\n$/);
  await restoreOriginal(home.path('out'), { version: 2 });
  expect(home.read('out')).toBe('edited');
});

test("an old tool's proved output is kept without a note, and a new file has no original", async () => {
  const home = simple({ output: ['~/out', '~/new'] });
  await applyChanges('migrate', [{ path: home.path('copy'), content: '' }], { generated: [home.path('out')] });
  expect([codes(await generate('nord')), codes(await generate('dracula'))]).toEqual([[], []]);
  expect(await versions(home.path('out'))).toEqual(['by hand']);
  await expect(restoreOriginal(home.path('new'))).rejects.toThrow('There is no original');
});

test('what hooks write through hueport is undone with their run', () => {
  const run = (name) => `${SELF} export nord --format css --output ${name}`;
  const home = simple(
    { before: run('first.css'), after: [`${SELF} slides new "$HUEPORT_PALETTE"`, run('out2')] },
    { out: 'a', out2: 'b' },
  );
  const before = userFiles(home);
  expect(home.hueport(GENERATE).status).toBe(0);
  expect(Object.keys(userFiles(home)).length).toBeGreaterThan(Object.keys(before).length + 1);
  expect(listRuns().runs.map(({ label }) => label)).toEqual(['generate nord']);
  home.hueport(['undo']);
  expect(userFiles(home)).toEqual(before);
});

test('so is what a hook in the background writes after its run has ended', async () => {
  const wait = 'while ls "$XDG_STATE_HOME"/hueport/lock/* >/dev/null 2>&1; do sleep 0.05; done';
  const home = simple({
    after: { run: `${wait}; ${SELF} export nord --format css --output ~/late; touch ~/done`, background: true },
  });
  await generate('nord');
  await expect.poll(() => home.exists('done'), { timeout: 25_000 }).toBe(true);
  await undo();
  expect([home.exists('late'), home.read('out')]).toEqual([false, 'by hand']);
});

/** A home as a release left it after `hueport nord` and `hueport dracula --theme light`. */
function storedHome(name: string) {
  const read = (file) => readFileSync(fixture('state', name, file));
  const home = enter(createHome({ [CONFIG]: read('config.toml'), mine: read('mine'), 'new/out': read('out') }));
  const state = home.path('.local/state/hueport');
  cpSync(fixture('state', name, 'state'), state, { recursive: true });
  for (const file of readdirSync(`${state}/history`, { recursive: true }).map((one) => `${state}/history/${one}`)) {
    if (statSync(file).isFile())
      home.write(
        file,
        home.read(file).replace(/^.*/, (header) => header.replaceAll('/home/user', home.dir)),
      );
  }
  return home;
}

test.each(readdirSync(fixture('state')))(
  'the stored state %s restores, undoes and gives its originals',
  async (name) => {
    const home = storedHome(name);
    rmSync(home.path('new/out'));
    expect([codes(await restore()), home.read('new/out')]).toEqual([[], '#F4F6FF']);
    expect(await versions(home.path('mine'))).toEqual(['written by hand\n']);
    await undo();
    await undo({ force: true });
    expect([home.read('mine'), (await loadCurrent())?.source]).toEqual(['#2E3440', expect.stringContaining('nord')]);
    await undo();
    expect([home.read('mine'), home.exists('new'), await loadCurrent()]).toEqual([
      'written by hand\n',
      false,
      undefined,
    ]);
  },
);
