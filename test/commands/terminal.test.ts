// Ctrl-C, closed pipes and progress. Ctrl-C among the writes is in undo.test.ts.
import { closeSync, constants as fileConstants, openSync, readdirSync } from 'node:fs';
import { open } from 'node:fs/promises';
import { constants } from 'node:os';
import { describe, expect, test, vi } from 'vitest';
import { packagePath } from '../../src/files/folders.js';
import { GENERATE, homeWith, preloading, start } from '../generate/support.js';
import { createHome, fixture } from '../support/home.js';

const HUEPORT = [process.execPath, packagePath('bin/hueport.js')];
const LOCK = '.local/state/hueport/lock';
const hasPython = createHome().exec('python3', ['-c', 'import pty']).status === 0;
const out = { text: '{{background}}', output: '~/out' };

/** `steps` are pairs of a text to wait for and the keys to type then. */
function onTerminal(home, args: string[], env = {}, steps: string[][] = []) {
  const command = [fixture('programs/on-terminal.py'), JSON.stringify(steps), ...HUEPORT, ...args];
  return JSON.parse(home.exec('python3', command, { env: { NO_COLOR: '1', ...env } }).stdout);
}

describe('Ctrl-C', () => {
  test.each([
    [GENERATE],
    [['render', 'pipe', '--source', 'nord', '--output', 'out']],
    [['convert', 'pipe', '--output', 'out']],
  ])('ends %j while it reads, changes nothing and holds up no later run', async (args) => {
    const home = homeWith({ target: [out, { name: 'slow', template: '~/pipe', output: '~/other' }] }, { out: 'mine' });
    home.exec('mkfifo', ['pipe']);
    const { child, ended } = start(home, args);
    // This opens once the run has opened the other end.
    const pipe = await open(home.path('pipe'), 'w');
    child.kill('SIGINT');
    expect(await ended).toBe('SIGINT');
    await pipe.close();
    expect(home.read('out')).toBe('mine');
    const { status, stderr } = home.hueport([...GENERATE, '--except', 'slow']);
    expect([status, stderr]).toEqual([0, '']);
    expect(readdirSync(home.path(LOCK))).toEqual([]);
  });

  test('ends a run whose output is a pipe that nobody reads, and undo covers the files', async () => {
    const home = homeWith({ target: [{ text: 'x', output: '~/pipe' }, out] }, { out: 'mine' });
    home.exec('mkfifo', ['pipe']);
    const { child, ended } = start(home, GENERATE);
    await vi.waitUntil(() => home.read('out') === '#2E3440', { timeout: 30_000 });
    child.kill('SIGINT');
    expect(await ended).toBe('SIGINT');
    home.hueport(['undo']);
    expect(home.read('out')).toBe('mine');
  });

  test.skipIf(!hasPython).each([
    ['before', 'mine'],
    ['after', '#2E3440'],
  ])('typed during a hook %s the writes ends it and the run', (when, content) => {
    const home = homeWith(
      { target: [out], hooks: { [when]: ['sleep 25; touch late', 'touch late'] } },
      { out: 'mine' },
    );
    const { shown, code } = onTerminal(home, ['nord', '--no-preview'], {}, [['Running sleep 25', '\x03']]);
    expect(code).toBe(-constants.signals.SIGINT);
    expect(shown).not.toMatch(/warning|error/);
    expect([home.read('out'), home.exists('late'), readdirSync(home.path(LOCK))]).toEqual([content, false, []]);
  });

  test.each(['SIGINT', 'SIGTERM', 'SIGHUP'])('or a %s sent to hueport alone reaches a running hook', async (signal) => {
    const hook = `sh -c 'trap "touch heard; exit" ${signal.slice(3)}; touch started; sleep 25'; touch late`;
    const home = homeWith({ target: [out], hooks: { after: [hook] } });
    const { child, ended } = start(home, GENERATE);
    await vi.waitUntil(() => home.exists('started'), { timeout: 20_000 });
    child.kill(signal);
    expect(await ended).toBe(signal);
    await vi.waitUntil(() => home.exists('heard'), { timeout: 20_000 });
    expect(home.exists('late')).toBe(false);
  });
});

describe('a closed pipe', () => {
  /** Runs with both output streams on a pipe whose reader has left. */
  function intoClosedPipe(home, args) {
    home.exec('mkfifo', ['pipe']);
    const reader = openSync(home.path('pipe'), fileConstants.O_RDONLY | fileConstants.O_NONBLOCK);
    const writer = openSync(home.path('pipe'), 'w');
    closeSync(reader);
    const { status } = home.hueport(args, { stdio: ['ignore', writer, writer] });
    closeSync(writer);
    return status;
  }

  test.each([
    ['--help', 0],
    ['schemes', 0],
    ['preview nord --json', 0],
    ['convert a.css --output -', 0],
    ['slides preview nord', 0],
    ['render missing --source nord', 1],
  ])('leaves the exit code of "%s" at %i', (line, status) => {
    expect(intoClosedPipe(createHome({ 'a.css': '{color1}' }), line.split(' '))).toBe(status);
  });

  test('stops neither the writes nor the hooks of generate', () => {
    const home = homeWith({ target: [out], hooks: { after: ['echo noise', 'touch done'] } });
    expect(intoClosedPipe(home, ['nord'])).toBe(0);
    expect([home.read('out'), home.exists('done')]).toEqual(['#2E3440', true]);
  });
});

describe.skipIf(!hasPython)('progress', () => {
  const slow = preloading('programs/fast-clock.cjs');
  const twoFiles = () =>
    homeWith({ target: [out, { text: '', output: '~/b' }] }, { 'in/a': '{{color1}}\n', 'in/b': '{{color2}}\n' });
  // eslint-disable-next-line no-control-regex
  const STATUS = /(?:\r[^\r\n]+\x1b\[K\r)+\r\x1b\[K\r/g;

  test.each([
    ['convert in --output done', 'Converting 1 of 2'],
    ['render in --source nord', 'Rendering 1 of 2'],
    ['generate nord --no-preview', 'Rendering 1 of 2'],
  ])('of "%s" shows on a terminal and is erased; a pipe gets none', (line, count) => {
    const { shown } = onTerminal(twoFiles(), line.split(' '), slow);
    const { stdout, stderr } = twoFiles().hueport(line.split(' '), { env: slow });
    expect(shown).toContain(count);
    expect(shown.replace(STATUS, '').replaceAll('\r\n', '\n')).toBe(stdout + stderr);
  });

  test('is left out with --quiet', () => {
    expect(onTerminal(twoFiles(), GENERATE, slow)).toMatchObject({ shown: '', code: 0 });
  });

  test('of a slow hook is not shown in a pipe', () => {
    const { stderr } = homeWith({ hooks: { after: 'sleep 0.6' }, target: [out] }).hueport(['nord', '--no-preview']);
    expect(stderr).toBe('Source: nord\nWrote ~/out\n1 file written, 0 unchanged.\n');
  });
});
