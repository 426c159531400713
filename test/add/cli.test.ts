import { lstatSync, readFileSync, statSync, symlinkSync, chmodSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { fingerprint } from '../../src/util/fingerprint.js';
import { createHome, fixture } from '../support/home.js';

const CONFIG = '.config/hueport/config.toml';
const KITTY = '.config/kitty/kitty.conf';
const TEMPLATE = '.config/hueport/templates/kitty.conf';
const PLAIN = 'font_size 11\nbackground #14161f\nforeground #d8dee9\nactive_border_color #5f87d7\n';
const APPLY = ['--no-hooks', '--no-preview'];

function homeWith(files = {}) {
  const home = createHome({ [KITTY]: PLAIN, ...files });
  function run(...args: string[]) {
    const result = home.hueport(args);
    expect(result.status, result.stderr).toBe(0);
    return result;
  }
  return { ...home, run };
}

describe('a plain config', () => {
  test('becomes its own target, in one change that undo takes back', () => {
    const home = homeWith();
    expect(home.run('add', KITTY, '--dry-run').stdout).toContain('[-#14161f-]{+{{colors.background.hex}}+}');
    expect(home.exists('.config/hueport')).toBe(false);

    const plan = JSON.parse(home.run('add', KITTY, '--json').stdout);
    expect(plan).toMatchObject({ name: 'kitty', kind: 'plain', template: home.path(TEMPLATE), proof: 'identical' });
    expect(home.read(KITTY)).toBe(PLAIN);
    expect(home.run('render', TEMPLATE, '--source', 'kitty-original', '--hex-case', 'lower').stdout).toBe(PLAIN);
    expect(home.hueport(['add', KITTY])).toMatchObject({ status: 1, stderr: expect.stringContaining('already-added') });

    home.run('undo');
    expect(home.exists('.config/hueport')).toBe(false);
  });

  test('follows the palette, keeps later edits, and gets its own colours back', () => {
    const home = homeWith();
    home.run('add', KITTY);
    home.write(KITTY, PLAIN.replace('11', '12'));
    expect(home.run('nord', ...APPLY).stderr).toContain('edits-kept');
    expect(home.read(KITTY)).toContain('font_size 12\nbackground #2e3440\n');

    home.write(KITTY, `${home.read(KITTY)}tab_bar_background #2e3440\n`);
    home.run('one-light', ...APPLY);
    expect(home.read(KITTY)).toContain('tab_bar_background #fafafa\n');

    home.run('remove', 'kitty', '--restore');
    expect(home.read(KITTY)).toBe(`${PLAIN.replace('11', '12')}tab_bar_background #14161f\n`);
  });

  test('is left alone while its edits clash with those of its template', () => {
    const home = homeWith();
    home.run('add', KITTY);
    home.write(KITTY, PLAIN.replace('11', '12'));
    home.write(TEMPLATE, home.read(TEMPLATE).replace('11', '13'));
    expect(home.run('nord', ...APPLY).stderr).toContain('edit-conflict');
    expect(home.read(KITTY)).toBe(PLAIN.replace('11', '12'));
  });

  test('is left alone if it was edited and its target has another template now', () => {
    const home = homeWith({ '.config/hueport/templates/other.conf': 'background {{background}}\n' });
    home.run('add', KITTY);
    home.write(KITTY, PLAIN.replace('11', '12'));
    home.write(CONFIG, home.read(CONFIG).replace('templates/kitty.conf', 'templates/other.conf'));
    expect(home.run('nord', ...APPLY).stderr).toContain('edit-conflict');
    expect(home.read(KITTY)).toBe(PLAIN.replace('11', '12'));
  });

  test('is overwritten with a note where there is no record, as on another machine', () => {
    const config = `[[target]]\ntemplate = "templates/kitty.conf"\noutput = "~/${KITTY}"\nkeep_edits = true\n`;
    const home = homeWith({ [CONFIG]: config, [TEMPLATE]: 'bg {{background}}\n' });
    expect(home.run('nord', ...APPLY).stderr).toContain('original-kept');
  });

  test('has its edits found with a record of version 1', () => {
    const home = homeWith({
      [CONFIG]: `[[target]]\ntemplate = "templates/kitty.conf"\noutput = "~/${KITTY}"\nkeep_edits = true\n`,
      [TEMPLATE]: 'size 11\nbg {{background}}\n',
      [KITTY]: 'size 14\nbg #14161F\n',
    });
    const record = readFileSync(fixture('add/written-v1.json'), 'utf8').replace('/home/user', home.dir);
    home.write(`.local/state/hueport/written/${fingerprint(Buffer.from(home.path(KITTY)))}.json`, record);
    home.run('nord', ...APPLY);
    expect(home.read(KITTY)).toBe('size 14\nbg #2E3440\n');
  });

  test('keeps its link, mode, encoding and line ends', () => {
    const bytes = Buffer.from('# caf\xe9\r\nbackground #14161f\r\n', 'latin1');
    const home = homeWith({ 'dotfiles/rc': bytes });
    chmodSync(home.path('dotfiles/rc'), 0o600);
    symlinkSync(home.path('dotfiles/rc'), home.path('.apprc'));
    const { template } = JSON.parse(home.run('add', '.apprc', '--json').stdout);
    home.run('nord', ...APPLY);
    expect(home.bytes('dotfiles/rc').toString('latin1')).toBe('# caf\xe9\r\nbackground #2e3440\r\n');
    expect(lstatSync(home.path('.apprc')).isSymbolicLink()).toBe(true);
    expect(statSync(template).mode & 0o777).toBe(0o600);
  });

  test('is not taken for a template because it has variables of its own', () => {
    const text = '[colors]\nbackground = #14161f\n[bar/main]\nbackground = ${colors.background}\nlabel = {icon}\n';
    const home = homeWith({ '.config/polybar/config.ini': text });
    const plan = JSON.parse(home.run('add', '.config/polybar/config.ini', '--json').stdout);
    expect(plan).toMatchObject({ name: 'polybar', kind: 'plain' });
  });
});

describe('a template', () => {
  test('is converted, and needs an output', () => {
    const home = homeWith({ 'colors.conf': 'bg {background}\nred {color1.strip}\n' });
    expect(home.hueport(['add', 'colors.conf'])).toMatchObject({
      status: 2,
      stderr: expect.stringContaining('--output'),
    });
    home.run('add', 'colors.conf', '--output', '.config/app/colors.conf');
    home.run('nord', ...APPLY);
    expect(home.read('.config/app/colors.conf')).toBe('bg #2e3440\nred bf616a\n');
  });

  test('of a Catppuccin port takes its accent from --set', () => {
    const front = 'whiskers:\n  version: "2.5.1"\n  matrix:\n    - flavor\n    - accent\n  filename: "{{accent}}.txt"';
    const home = homeWith({ 'port.tera': `---\n${front}\n---\n{{ flavor.colors[accent].hex }}\n` });
    const add = ['add', 'port.tera', '-o', 'theme.txt', '--set', 'accent=peach', '--set', 'acent=red'];
    expect(home.run(...add, '--dry-run').stdout).toContain('catppuccin');
    const { stdout, stderr } = home.run(...add);
    expect(stdout).toBe('');
    expect(stderr).toContain('does not use "acent"');
    home.run('catppuccin-mocha', ...APPLY);
    expect(home.read('theme.txt')).toBe('fab387\n');
  });

  test('that has been fetched is found by name', () => {
    const home = homeWith({ 'base16-app/templates/default.mustache': 'bg {{base00-hex}}\n' });
    home.write('base16-app/templates/config.yaml', 'default:\n  extension: .conf\n  output: colors\n');
    const identity = ['-c', 'user.name=test', '-c', 'user.email=test@example.org'];
    for (const args of [['init'], ['add', '.'], ['commit', '-m', 'Add a template']])
      home.exec('git', ['-C', 'base16-app', ...identity, ...args]);
    home.run('fetch', `file://${home.path('base16-app')}`);
    home.run('add', 'base16-app', '--output', 'app.conf');
    home.run('nord', ...APPLY);
    expect(home.read('app.conf')).toBe('bg 2e3440\n');
  });
});

test.each([
  ['a file without colours', 'font_size 11\n# background #000000\n', [], 'no-colors'],
  ['a broken template', '{{#if mode}} {{color1}}', ['--from', 'spex', '-o', 'out'], 'error'],
  ['a name with a slash', PLAIN, ['--name', '../x'], 'cannot name a target'],
  ['a folder as the output', PLAIN, ['-o', '.config'], 'is a folder'],
])('%s is refused, and nothing is written', (_, text, flags, message) => {
  const home = homeWith({ file: text });
  const { status, stderr } = home.hueport(['add', 'file', ...flags]);
  expect([status === 0, home.exists('.config/hueport')]).toEqual([false, false]);
  expect(stderr).toContain(message);
});

describe('remove', () => {
  test('keeps comments, other targets and every file, and undo brings the target back', () => {
    const first = '# mine\n[[target]] # beside\nname = "a"\n# inside\ntext = "x"\noutput = "~/a" # why\n';
    const rest = '\n# about b\n[[target]]\nname = "b"\ntext = "y"\noutput = "~/b"\n';
    const text = `${first}[target.variables]\nsize = 1\n${rest}`;
    const home = homeWith({ [CONFIG]: text, a: 'x' });
    home.run('remove', 'a', '--dry-run');
    expect(home.read(CONFIG)).toBe(text);
    home.run('remove', '~/a');
    expect(home.read(CONFIG)).toBe(`# mine\n# beside\n# inside\n# why\n${rest}`);
    expect(home.read('a')).toBe('x');
    expect(home.hueport(['remove', 'a']).status).toBe(2);
    home.run('undo');
    expect(home.read(CONFIG)).toBe(text);
  });

  test('takes out every target of an app from init, and its include line', () => {
    const home = homeWith();
    home.run('init', 'kitty', '--link');
    home.run('init', 'kitty', '--reload');
    expect(home.read(CONFIG)).toContain('kitty-reload');
    expect(home.run('remove', 'kitty').stderr).toContain('Took the theme out of ~/.config/kitty/kitty.conf');
    expect(home.read(KITTY)).toBe(PLAIN);
    expect(home.read(CONFIG)).not.toContain('[[target]]');
    expect(home.exists('.config/kitty/hueport.conf')).toBe(true);
  });
});

test('convert --literals auto gives the same template', () => {
  const home = homeWith();
  home.run('add', KITTY);
  expect(home.run('convert', KITTY, '--literals', 'auto', '--output', '-').stdout).toBe(home.read(TEMPLATE));
});
