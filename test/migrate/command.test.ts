import { rmSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { createHome } from '../support/home.js';
import { BASE16_SCHEME, COLORS_JSON, lostOnRestore, OWN_FOLDERS, plan, proofs, snapshot, target } from './support.js';

const CONFIG = '.config/hueport/config.toml';

const flavours = {
  '.config/flavours/config.toml':
    '[[items]]\nfile = "~/bar"\ntemplate = "bar"\nrewrite = true\nhook = "touch hooked"\n',
  '.config/flavours/templates/bar/templates/default.mustache': 'red {{base08-hex}}',
  '.config/flavours/schemes/own/moss.yaml': BASE16_SCHEME,
  '.local/share/flavours/lastscheme': 'moss',
  bar: 'red c8434f',
};

const spex = {
  '.config/spex/config.toml': `preset = "vivid"\n[[template]]\ninput = "term"\noutput = "~/term"
    [template_dirs]\npaths = ["~/templates"]\n[hooks]\ncommands = ["touch hooked"]\n`,
  'templates/term': '{{color2}}',
  'templates/loose': '{{color3}}',
  term: '#5FA35A',
  '.config/spex/export/generated/loose': '#D8C060',
  'palette.json': COLORS_JSON,
};
const SPEX = ['spex', '--source', 'palette.json'];

describe('migrate', () => {
  test('without a tool it lists the setups', () => {
    expect(createHome().hueport(['migrate'])).toMatchObject({
      status: 0,
      stdout: expect.stringContaining('No setup found'),
    });
    const home = createHome({ ...flavours, ...spex });
    expect(plan(home, []).setups.map(({ tool }) => tool)).toEqual(['flavours', 'spex']);
    expect(home.hueport(['migrate', '--write']).status).toBe(2);
  });

  test('the plan shows each proof, and ends with the new commands', async () => {
    const second = '[[items]]\nfile = "~/edited"\ntemplate = "bar"\nrewrite = true\nlightweight = true\n';
    const third = '[[items]]\nfile = "~/absent"\ntemplate = "bar"\nrewrite = true\n';
    const config = flavours['.config/flavours/config.toml'] + second + third;
    const home = createHome({ ...flavours, '.config/flavours/config.toml': config, edited: 'red ff0000' });
    const before = snapshot(home.dir);
    const { status, stdout } = home.hueport(['migrate', 'flavours']);
    expect(status).toBe(0);
    await expect(stdout).toMatchFileSnapshot('../fixtures/migrate/plan.txt');
    expect(snapshot(home.dir)).toEqual(before);

    expect(home.hueport(['migrate', 'flavours', '--write', '--strict']).status).toBe(1);
    expect(snapshot(home.dir)).toEqual(before);
  });

  test("--write changes only hueport's folders, once, and undo takes it back", () => {
    const home = createHome(flavours);
    const before = snapshot(home.dir);
    plan(home, ['flavours', '--write']);
    expect(snapshot(home.dir, OWN_FOLDERS)).toEqual(before);
    const after = snapshot(home.dir);
    expect(plan(home, ['flavours', '--write'])).toMatchObject({
      changes: [],
      targets: [{ action: 'present', proof: 'identical' }],
    });
    expect(snapshot(home.dir)).toEqual(after);
    expect(home.hueport(['undo']).status).toBe(0);
    expect(snapshot(home.dir, /^\.local\/state\/hueport\/(?!current)/)).toEqual(before);
  });

  test('a later run keeps edited templates, proves them as they are, and keeps the palette applied since', () => {
    const home = createHome(flavours);
    plan(home, ['flavours', '--write']);
    expect(home.hueport(['nord', '--no-hooks']).status).toBe(0);
    home.write('.config/hueport/templates/flavours/bar/default', 'mine');
    const again = plan(home, ['flavours', '--write']);
    expect([again.changes, proofs(again)]).toEqual([[], { 'flavours/bar': 'different' }]);
  });

  test("a second tool keeps the user's comments, and each tool's bytes come back", () => {
    const home = createHome({
      ...flavours,
      ...spex,
      'palette.json': COLORS_JSON.replace('#5fa35a', '#00aa00'),
      term: '#00AA00',
    });
    const first = plan(home, ['flavours', '--write']);
    expect(first.warnings).toMatchObject([{ code: 'spex-shadowed' }]);
    const commented = `# My desktop\n${home.read(CONFIG).replace('[[target]]', '[[target]] # the bar')}`;
    home.write(CONFIG, commented);
    const second = plan(home, [...SPEX, '--write']);
    expect(proofs(second)).toEqual({ 'spex/term': 'identical', 'spex/loose': 'identical' });
    expect(second.carried.palette).toEqual({ preset: 'vivid' });
    expect(home.read(CONFIG).startsWith(commented)).toBe(true);
    expect(plan(home, [...SPEX, '--write']).changes).toEqual([]);

    for (const old of ['.config/flavours', '.config/spex/config.toml', 'templates', 'palette.json'])
      rmSync(home.path(old), { recursive: true });
    expect(lostOnRestore(home, first, second)).toEqual([]);
    expect(lostOnRestore(home, first, second)).toEqual([]);
    expect(home.exists('hooked')).toBe(false);
  });

  test('when the old tool has been used again, a later run takes up its new palette', () => {
    const home = createHome(flavours);
    plan(home, ['flavours', '--write']);
    home.write('.config/flavours/schemes/own/moss.yaml', BASE16_SCHEME.replace('C8434F', 'aa0000'));
    home.write('bar', 'red aa0000');
    const again = plan(home, ['flavours', '--write']);
    expect(proofs(again)).toEqual({ 'flavours/bar': 'identical' });
    expect(lostOnRestore(home, again)).toEqual([]);
  });

  test('a file that the config already writes is not written twice', () => {
    const home = createHome({ ...flavours, [CONFIG]: '[[target]]\nname = "mine"\ntext = "x"\noutput = "~/bar"\n' });
    expect(target(plan(home, ['flavours', '--write']), 'mine').action).toBe('present');
    expect(home.read(CONFIG).match(/\[\[target\]\]/g)).toHaveLength(1);
  });

  test('--from-config names a config elsewhere', () => {
    const { '.config/spex/config.toml': config, ...rest } = spex;
    const home = createHome({ ...rest, "dots/l'été.toml": config });
    expect(proofs(plan(home, [...SPEX, '--from-config', "dots/l'été.toml"]))['spex/term']).toBe('identical');
  });

  test.each([
    [['flavors'], {}, 2, /Did you mean "flavours"/],
    [['wallust'], {}, 1, /no wallust setup[^]*--from-config/],
    [['flavours'], { '.config/flavours/config.toml': '[[items]]\nfile = \n' }, 1, /config\.toml:2/],
    [
      ['flavours'],
      { '.config/flavours/config.toml': '\n[[items]]\nfile = "a"\ntemplate = ["b"]\n' },
      1,
      /config\.toml:4.*must be text/,
    ],
    [['flavours', '--source', 'nowhere.json'], flavours, 1, /nowhere\.json/],
    [['matugen'], { '.config/matugen/config.toml': '[config]\ncontrast = 7\n' }, 1, /matugen\/config\.toml.*contrast/],
    [
      ['theris'],
      { '.config/theris/appliers.yaml': '- name: a\n  method: !Copy {}\n' },
      1,
      /appliers\.yaml:1.*no method/,
    ],
  ])('refuses %j clearly', (args, files, code, message) => {
    const home = createHome(files);
    const { status, stderr } = home.hueport(['migrate', ...args, '--write']);
    expect([status, stderr, home.exists(CONFIG)]).toEqual([code, expect.stringMatching(message), false]);
  });
});
