import fc from 'fast-check';
import { parse } from 'smol-toml';
import { describe, expect, test } from 'vitest';
import { addToConfig } from '../../src/config/add-targets.js';
import { parseConfig } from '../../src/config/load.js';

const kitty = { name: 'kitty', template: 'templates/kitty.conf', output: '~/kitty.conf' };
const additions = {
  hex_case: 'keep' as const,
  include_dirs: ['parts'],
  palette: { active_slot: 3, custom_colors: { brand: { color: '#d14d41', blend: false } } },
  variables: { font: 'mono 10', 'bar height': 24, constructor: 'x' },
  themes: { night: { colors: { bg: '#111111' } } },
  hooks: { after: ['echo new', { run: 'echo slow', heavy: true }] },
  target: [kitty, { text: 'a\n"b"\n', output: '~/rc', start: '# a', end: '# b', variables: { x: 1 } }],
};

const configs = {
  empty: '',
  'only a comment, with no line end': '# mine',
  tables:
    '# top\nstrict = true # why\n\n[variables] # vars\nsize = 3 # px\n\n# hooks\n[hooks]\nafter = [\n  "echo a", # first\n]\n',
  'a line separator in a comment': "[palette] # a\u2028it's\n[palette.custom_colors]\nx = '#123456'\n",
  'inline tables': 'variables = { size = 3 } # vars\nhooks = { after = "echo a" }\npalette = {}\ntarget = [] # none\n',
  'dotted keys': 'variables.size = 3 # px\npalette.custom_colors.x = "#123456"\nhooks.after = "echo a" # one',
  'a table after its child': '[palette.custom_colors] # mine\nx = "#123456"\n\n[[hooks.after]]\nrun = "echo a"\n',
  'CRLF and a byte-order mark': '\uFEFF# top\r\n[variables]\r\nsize = 3 # px\r\n',
  'headers inside a string': '[variables]\nnote = """\n[hooks]\n# not a comment \\"""\n"""" # real\n',
  "Spex's": '[[template]] # mine\ninput = "a"\noutput = "~/a"\n\n[hooks]\ncommands = ["true"]\n',
};

describe.each(Object.entries(configs))('a config with %s', (_, before) => {
  test('gains the additions and keeps its comments and values', async () => {
    const { text, conflicts } = await addToConfig(before, additions);
    const read = (toml) => structuredClone(parse(toml.replace(/^\uFEFF/, '')));
    expect(conflicts).toEqual([]);
    expect(read(text)).toMatchObject({ ...additions, version: 1, hooks: {} });
    expect(read(text)).toMatchObject({ ...read(before), hooks: {}, target: additions.target });
    expect(text).toMatch(/echo new[^]*echo slow/);
    for (const kept of before.match(/# [^\r\n]*|echo a/g) ?? []) expect(text).toContain(kept);
    if (before.includes('\r')) expect(text).not.toMatch(/[^\r]\n/);
  });

  test('gains nothing the second time', async () => {
    const { text } = await addToConfig(before, additions);
    expect(await addToConfig(text, additions)).toEqual({ text, added: [], conflicts: [] });
  });
});

test('what is already set stays, and is reported', async () => {
  const { text } = await addToConfig('', { variables: { font: 'a' }, target: [kitty] });
  const again = await addToConfig(text, { variables: { font: 'b' }, target: [{ ...kitty, template: 'other' }] });
  expect(again).toEqual({ text, added: [], conflicts: ['variables.font', 'target.kitty'] });
});

test('a new target does not take a name that is in use', async () => {
  const { added } = await addToConfig('', { target: [kitty, { ...kitty, output: '~/other' }] });
  expect(added.map(({ name }) => name)).toEqual(['kitty', 'kitty-2']);
});

test('any text survives as a key and as a value', async () => {
  const awkward = fc.string({ unit: fc.constantFrom(...'\'"\\\n\r\t\x1b\x7f#[]=. aé$') });
  await fc.assert(
    fc.asyncProperty(awkward, awkward, async (name, value) => {
      const first = await addToConfig('', { variables: { [name]: value } });
      const { text } = await addToConfig(first.text, { variables: { last: 1 } });
      expect({ ...(parse(text).variables as object) }).toEqual({ [name]: value, last: 1 });
    }),
  );
});

test("additions follow the file's spelling of our keys, but not of its variables", async () => {
  const before = 'Version = 1\n[Variables]\nFont = "a"\n[[Target]]\ntext = "x"\noutput = "one"\n';
  const { text } = await addToConfig(before, { variables: { font: 'b' }, target: [{ text: 'y', output: 'two' }] });
  const { variables, targets } = await parseConfig(text, '/setup/config.toml');
  expect([variables, targets.map(({ name }) => name)]).toEqual([{ Font: 'a', font: 'b' }, ['one', 'two']]);
});

test('targets that take turns may share an output, and are still added only once', async () => {
  const target = ['a', 'b'].map((name) => ({
    name,
    text: name,
    output: 'scratch',
    in_turn: true,
    after: `cp scratch ${name}`,
  }));
  const first = await addToConfig('', { target });
  expect([first.added.length, (await addToConfig(first.text, { target })).added.length]).toEqual([2, 0]);
});
