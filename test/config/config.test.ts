import { readFileSync } from 'node:fs';
import { toJsonSchema } from '@valibot/to-json-schema';
import { format, resolveConfig } from 'prettier';
import { stringify } from 'smol-toml';
import { expect, test } from 'vitest';
import { effectiveConfig } from '../../src/config/effective.js';
import { parseConfig } from '../../src/config/load.js';
import { palette } from '../../src/config/palette-schema.js';
import { configPathText, expandPath } from '../../src/config/paths.js';
import { configSchema } from '../../src/config/schema.js';
import { packagePath } from '../../src/files/folders.js';
import { CONFIG } from '../generate/support.js';
import { createHome } from '../support/home.js';

const read = (text) => parseConfig(text, '/setup/config.toml');
const manual = ['config', 'hooks', 'undo', 'getting-started', 'apps', 'palette', 'engines']
  .map((name) => readFileSync(packagePath(`docs/${name}.md`), 'utf8'))
  .join('\n');
const schema = { title: 'hueport config', ...toJsonSchema(configSchema) };

test('the JSON Schema is up to date (write it with "vitest -u")', async () => {
  const path = packagePath('schema/config.schema.json');
  const text = await format(JSON.stringify(schema, undefined, 2), { ...(await resolveConfig(path)), parser: 'json' });
  await expect(text).toMatchFileSnapshot(path);
  expect(JSON.parse(createHome().hueport(['config', '--schema']).stdout)).toEqual(schema);
});

test('the manual names every key', () => {
  const keys = new Set<string>();
  JSON.stringify(
    schema,
    (name, value) => (name === 'properties' && Object.keys(value).forEach((key) => keys.add(key)), value),
  );
  const isNamed = (key: string): boolean => new RegExp(`[\`[.]${key}[\`\\].]|\\b${key} =`).test(manual);
  // The manual says that `[palette]` takes the palette flags as keys.
  const isFlag = (key: string): boolean =>
    key in palette.entries && new RegExp(`\`--${key.replaceAll('_', '-')}[\` ]`).test(manual);
  expect([...keys].filter((key) => !isNamed(key) && !isFlag(key))).toEqual([]);
});

test.each([...manual.matchAll(/```toml\n([^]*?)```/g)].map(([, text]) => text))(
  'example %# of the manual is valid, and so is its effective form',
  async (text) => {
    const config = await read(text);
    const effective = effectiveConfig(config);
    expect(config.warnings.filter(({ code }) => code !== 'template-folder')).toEqual([]);
    expect(effectiveConfig(await read(stringify(effective)))).toEqual(effective);
  },
);

const target = '[[target]]\ntext = "x"\noutput = "a"\n';

test.each([
  [`${target}${target}enabeld = false`, 7, /no key "enabeld".*Did you mean "enabled"/],
  [`${target}post_hook = "x"`, 4, /Did you mean "after"/],
  ['version = 1\n[curtains]\nx = 1', 2, /no key "curtains".*The keys are/],
  ['\nversion = 2', 2, /format version 2/],
  ['\nVersion = 2', 2, /format version 2/],
  ['hex_case = "keep"\nHex-Case = "lower"', 2, /are the same key/],
  ['[palette]\ntheme = "drak"', 2, /one of "dark", "light", "auto".*Did you mean "dark"/],
  ['[palette]\ncolors = 2.5', 2, /a whole number/],
  ['[palette]\ncontrast = 3', 2, /at most 1/],
  ['[palette]\ntype = "vibrent"', 2, /Did you mean "vibrant"/],
  ['[palette.custom_colors]\n__proto__ = "nope"', 2, /not a colour/],
  ['[themes]\nconstructor = 3', 2, /must be a table/],
  ['[themes.empty]', 1, /has no colours/],
  ['[hooks]\nafter = [{ heavy = true }]', 2, /"run" is missing/],
  ['[hooks]\nafter = 3', 2, /text in quotes, or a table, or a list/],
  ['[target]\ntext = "x"', 1, /must be a list.*\[\[target\]\]/],
  [`${target}start = "a"`, 1, /both "start" and "end"/],
  [`${target}template = "a"`, 1, /both "template" and "text"/],
  ['[[target]]\ntext = "x"', 1, /no "output"/],
  ['[[target]]\ntext = "x"\noutput = "$HUEPORT_UNSET/a"', 3, /HUEPORT_UNSET is not set/],
  ['[[template]]\ninput = "a"', 1, /"output" is missing/],
  ['a = \n', 1, /not valid TOML/],
])('%j is refused at line %i', async (text, line, pattern) => {
  const {
    diagnostics: [fault],
  } = await read(text).catch((error) => error);
  expect(`${fault.message} ${fault.hint}`).toMatch(pattern);
  expect(fault).toMatchObject({ file: '/setup/config.toml', line });
});

const manyKeys = Array.from({ length: 10_000 }, (_, index) => `key${index} = 1\n`).join('');

test('only the first of very many faults are told', async () => {
  const { diagnostics } = await read(`version = 1\n${manyKeys}`).catch((error) => error);
  expect([diagnostics.length, diagnostics.at(-1).code]).toEqual([101, 'too-many-messages']);
});

test('no number of warnings hides an error', async () => {
  await expect(read(`${manyKeys}target = 5`)).rejects.toThrow('"target" must be a list');
});

test('a choice, number or boolean may be loosely typed', async () => {
  const config = await read('hex_case = "Lower "\nstrict = "True"\n[palette]\ncolors = "8"');
  expect(config).toMatchObject({ hexCase: 'lower', strict: true, palette: { colors: 8 } });
});

test("a config without a version is Spex's, where a key that is nobody's only warns", async () => {
  expect((await read('[curtains]\nx = 1')).warnings).toMatchObject([{ code: 'unknown-key', severity: 'warning' }]);
});

test('UTF-16, CRLF and another letter case make no difference', () => {
  const home = createHome({
    [CONFIG]: Buffer.from(
      '\uFEFFHex-Case = "LOWER"\r\n[[Target]]\r\n\tTEXT = "{{background}}" \r\nOutput = "~/o"\r\n',
      'utf16le',
    ),
  });
  home.hueport(['nord']);
  expect(home.read('o')).toBe('#2e3440');
});

test('paths expand the home folder and variables, once', () => {
  process.env.HUEPORT_TEST = '$HOME';
  expect(expandPath('~/a~/$HUEPORT_TEST/${HUEPORT_TEST}b/$$x/$1')).toBe(`${process.env.HOME}/a~/$HOME/$HOMEb/$x/$1`);
  expect(expandPath(configPathText(`${process.env.HOME}/$a/$$`))).toBe(`${process.env.HOME}/$a/$$`);
});

test("our config comes before Spex's, and the XDG folders have defaults", () => {
  const home = createHome({
    '.config/spex/config.toml': '',
    [CONFIG]: '[[target]]\ntext = ""\noutput = "$XDG_CACHE_HOME/a"',
  });
  const { stdout } = home.hueport(['config'], { env: { XDG_CACHE_HOME: undefined } });
  expect(stdout).toContain(`# config:    ${home.path(CONFIG)}\n`);
  expect(stdout).toContain(`output = "${home.path('.cache/a')}"`);
});
