import { lstatSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { parseHex } from '../../src/color/color.js';
import { contrast } from '../../src/color/contrast.js';
import { hueDistance } from '../../src/color/lab.js';
import { toShade } from '../../src/color/shade.js';
import { encode } from '../../src/files/encoding.js';
import { checkSlides } from '../../src/slides/check/check.js';
import { resolveSlideTheme } from '../../src/slides/resolve.js';
import { createHome } from '../support/home.js';

const PAGE = 'default:\n  colors: {foreground: "eeeeee", background: "111111"}\n';

function check(text, options, { name = 'mine.yaml', beside = {} } = {}) {
  const home = createHome({ ...beside, [name]: text });
  return checkSlides([home.path(name)], options)[0];
}

const faults = (...given) => check(...given).diagnostics.filter(({ code }) => code !== 'low-contrast');
const errors = (...given) => faults(...given).filter(({ severity }) => severity === 'error');
const fixed = (text) => check(text, { fix: true }).repaired?.after;

// Each verdict is that of presenterm 0.16.1.
describe('what presenterm refuses is an error, with a line and a hint', () => {
  test.each([
    ['colours: {}', 'unknown-key', 1],
    ['d2: {}\ncolumn_layout: {margin: {fixed: 4}}', 'unknown-key', 2],
    ['bold:\n  colors:\n    foreground: "#1e1e2e"', 'invalid-color', 3],
    ['bold: {colors: {foreground: gray}}', 'invalid-color', 1],
    ['block_quote: {colors: {background: 282828}}', 'unquoted-color', 1],
    ['footer: {style: template, colors: {foreground: 00e676}}', 'unquoted-color', 1],
    ['footer: {style: template, left: 2026}', 'unquoted-text', 1],
    ['footer: {left: a}', 'missing-key', 1],
    ['footer:\n  style: template\n  colors:', 'wrong-type', 3],
    ['footer: {style: template, left: "{subtitle}"}', 'invalid-footer', 1],
    ['footer: {style: template, left: "{{{title}}}"}', 'invalid-footer', 1],
    ['footer: {style: template, left: "{current_slide}. a"}', 'invalid-footer', 1],
    ['footer: {style: template, left: "<b>a</b>"}', 'invalid-footer', 1],
    ['footer: {style: template, left: {image: nope.png}}', 'missing-image', 1],
    ['slide_title: {bold: yes}', 'wrong-type', 1],
    ['slide_title: {font_size: 02}', 'wrong-type', 1],
    ['slide_title: {separator: null}', 'wrong-type', 1],
    ['slide_title: {italic: true, italics: true}', 'duplicate-key', 1],
    ['table: {alignment: centre}', 'unknown-value', 1],
    ['table: {alignment: left, margin: !percent 8}', 'yaml-tag', 1],
    ['default: {margin: {percent: 50}}', 'no-room', 1],
    ['code: {theme_name: nord}', 'unknown-highlighting', 1],
    ['bold: {colors: {foreground: "p:constructor"}}', 'unknown-palette-name', 1],
    ['palette: {colors: {a: red, b: "palette:a"}}', 'palette-in-palette', 1],
    ['palette:\n  colors:\n    a: #112233', 'commented-color', 3],
    ['extends: dark\ndefault: {margin: {fixed: 2}}', 'margin-conflict', 2],
    ['extends: dark\ndefault: {alignment: left}', 'margin-conflict', 2],
    ['extends: mine', 'extends-cycle', 1],
    ['d2: {}\n---\nd2: {}', 'invalid-yaml', 2],
    ['d2: {}\n\t\ntypst: {}', 'invalid-yaml', 2],
    ['d2:\n  theme: "1', 'invalid-yaml', 2],
    ['\uFEFFd2: {}\ntypst: {}', 'byte-order-mark', 1],
    ['- a', 'wrong-type', 1],
  ])('%j', (text, code, line) => {
    expect(errors(text)[0]).toMatchObject({ code, line, hint: expect.any(String) });
  });
});

describe('what presenterm accepts is no error', () => {
  test.each([
    '',
    'bold: {colors: {foreground: 282828, background: 123e45}}',
    'block_quote: {colors: {foreground: 040312, background: 1e1000}}',
    'bold:\n  colors:',
    'slide_title: {font_size: 0x2, italic: True}',
    'default: {colors: &c {foreground: red}}\nbold: {colors: *c}',
    'code: {\n  padding: {vertical: 1}\n}',
    'footer: {style: template, left: "{{a}} `<b>` <sup>2</sup>"}',
    'palette: {colors: {__proto__: red}}\nbold: {colors: {foreground: "p:p:__proto__"}}',
    '\uFEFF# note\r\nd2: {}\r\ntypst: {}\r\n',
  ])('%j', (text) => expect(errors(text)).toEqual([]));
});

describe('what presenterm ignores or merges wrongly is a warning', () => {
  test.each([
    ['slide_title: {colour: red}', 'ignored-key'],
    ['slide_title: {alignment: centre}', 'ignored-alignment'],
    ['code: {minimum_size: 70}', 'ignored-key'],
    ['bold:\n  colors:\n    foreground: #aabbcc', 'commented-color'],
    ['code: {alignment: center}', 'lost-alignment'],
    ['code: {alignment: center, minimum_margin: {percent: 2}}', 'reset-by-merge'],
    ['typst: {colors: {foreground: white}}', 'typst-color'],
  ])('%j', (text, code) => {
    expect(faults(`extends: dark\n${text}`)).toMatchObject([{ code, severity: 'warning' }]);
  });

  test('a layer resets the separator of its base', () => {
    const beside = { 'base.yaml': `${PAGE}slide_title: {separator: true}` };
    expect(faults('extends: base', {}, { beside })).toMatchObject([
      { code: 'reset-by-merge' },
      { code: 'base-not-installed' },
    ]);
  });
});

describe('faults that users of presenterm have reported', () => {
  test('code under default is ignored', () => {
    const [found] = faults('extends: dark\ndefault: {code: {theme_name: Nord}}');
    expect(found).toMatchObject({ severity: 'warning', message: expect.stringContaining('ignored') });
    expect(found.hint).toContain('top-level "code"');
  });

  test('half a name suggests the theme', () => {
    expect(errors('extends: gruvbox')).toMatchObject([{ line: 1, hint: 'Did you mean "gruvbox-dark"?' }]);
  });

  test('null never unsets', () => {
    const found = faults('extends: dark\ndefault:\n  colors:\n    background: null');
    expect(found).toMatchObject([
      { severity: 'warning', line: 4, message: expect.stringContaining('null never unsets') },
    ]);
  });

  test('a terminal theme cannot be exported', () => {
    expect(faults('extends: terminal-dark')).toMatchObject([{ severity: 'warning', code: 'export-fails' }]);
  });

  test('an unreadable quote is reported with its ratio', () => {
    const { diagnostics } = check(`${PAGE}block_quote:\n  colors: {foreground: "3355bb", background: "445577"}`);
    const found = diagnostics.find(({ message }) => message.startsWith('block_quote is unreadable'));
    expect(found).toMatchObject({
      severity: 'warning',
      line: 4,
      ratio: 1.12,
      message: expect.stringContaining('1.12'),
    });
  });

  test('a linked theme is read and written through the link', () => {
    const home = createHome({ 'dotfiles/real.yaml': 'extends: dark\nbold: {colors: {foreground: "#aabbcc"}}\n' });
    symlinkSync('dotfiles/real.yaml', home.path('link.yaml'));
    expect(home.hueport(['slides', 'check', 'link.yaml', '--fix']).status).toBe(0);
    expect(lstatSync(home.path('link.yaml')).isSymbolicLink()).toBe(true);
    expect(home.read('dotfiles/real.yaml')).toContain('"aabbcc"');
  });
});

describe('repairs', () => {
  test.each([
    ['bold: {colors: {foreground: "rgb_(16,32,48)"}} # mine', 'bold: {colors: {foreground: "102030"}} # mine'],
    ['bold:\n  colors:\n    foreground: #AABBCC # mine', 'bold:\n  colors:\n    foreground: "AABBCC" # mine'],
    [
      'bold: {colors: {foreground: 1e1e2e, background: Gray}}',
      'bold: {colors: {foreground: "1e1e2e", background: "grey"}}',
    ],
    ['default:\r\n  alignment: left # old\r\n  margin: 5\r\n', 'default:\r\n  # old\r\n  margin: {fixed: 5}\r\n'],
    ['paragraph:\n  alignment: center\nlist: {alignment: left}\n', 'default:\n  alignment: center\n'],
    ['code:\n  colors: {foreground: red}\n', 'code:\ninline_code:\n  colors:\n    foreground: "red"\n'],
    ['owner:\n  name: me\nd2: {}\n', '# owner:\n#   name: me\nd2: {}\n'],
    ['Bold:\n\tcolours: {}\n', 'bold:\n  colors: {}\n'],
    ['footer: {style: template, left: "{other} {"}', 'footer: {style: template, left: "{{other}} {{"}'],
    ['footer: {style: template, left: "- <b>"}', 'footer: {style: template, left: "\\\\- \\\\<b>"}'],
    ['footer:\n  style: template\n  left: {title}', 'footer:\n  style: template\n  left: "{title}"'],
    ['\uFEFFd2: {}\ntypst: {}', 'd2: {}\ntypst: {}'],
  ])('%j', (before, after) => {
    expect(fixed(before)).toBe(after);
    expect(errors(after)).toEqual([]);
    expect(fixed(after)).toBeUndefined();
  });

  test('a likely slip of the pen is left to the author', () => {
    expect(fixed('fotter: {style: empty}')).toBeUndefined();
  });

  test('UTF-16 is read, refused and saved as UTF-8', () => {
    const bytes = encode('\uFEFFextends: gruvbox\n', 'utf16le');
    expect(errors(bytes).map(({ code }) => code)).toEqual(['not-utf8', 'unknown-theme']);
    expect(fixed(bytes)).toBe('extends: gruvbox\n');
  });

  test('contrast repair keeps the hue, and changes the palette where it can', () => {
    const text = `${PAGE}palette: {colors: {dim: "223377"}} # mine\nbold: {colors: {foreground: "p:dim"}}\nblock_quote: {colors: {background: "dddddd"}}\n`;
    const { repaired, diagnostics } = check(text, { fixContrast: true });
    const { theme } = resolveSlideTheme(createHome().write('after.yaml', repaired.after));
    const moved = parseHex(theme.bold.colors.foreground);
    expect(repaired.after).toMatch(/# mine\nbold: \{colors: \{foreground: "p:dim"/);
    expect(contrast(moved, parseHex('111111'))).toBeCloseTo(4.55, 1);
    expect(hueDistance(toShade(moved).hue, toShade(parseHex('223377')).hue)).toBeLessThan(2);
    expect(theme.default.colors).toEqual({ foreground: 'eeeeee', background: '111111' });
    expect(diagnostics.filter(({ fixable }) => fixable)).toEqual([]);
  });
});

describe('decks', () => {
  const deckFaults = (front, body = '', beside) =>
    faults(`---\n${front}\n---\n${body}`, {}, { name: 'deck.md', beside });

  test.each([
    ['theme: dark', 'wrong-type', 2],
    ['titel: a', 'unknown-key', 2],
    ['author: a\nauthors: [b]', 'conflicting-keys', 3],
    ['theme: {path: nope.yaml}', 'missing-theme-file', 2],
    ['theme:\n  override:\n    extends: dark', 'extends-in-override', 4],
    ['theme:\n  override:\n    footer: {style: template, left: "{author}"}', 'footer-variable', 4],
    ['title: "# a"', 'invalid-title', 2],
    ['title: "a', 'invalid-yaml', 2],
  ])('%j is an error', (front, code, line) => {
    expect(deckFaults(front)[0]).toMatchObject({ severity: 'error', code, line });
  });

  test('a class that the theme lacks is an error, except in code', () => {
    const body = '```\n<span class="a">x</span>\n```\n`<span class="b">` <span class="c">x</span>\n';
    expect(deckFaults('title: a', body)).toMatchObject([{ line: 7, message: expect.stringContaining('"c"') }]);
  });

  test('a fence with a language does not close a block of code', () => {
    expect(deckFaults('title: a', '```text\n```html\n<span class="a">x</span>\n```\n')).toEqual([]);
  });

  test('contrast is repaired in an override, and a deck without one is left alone', () => {
    const repair = (front) =>
      check(`---\n${front}\n---\n# a\n`, { fixContrast: true }, { name: 'deck.md' }).repaired?.after;
    expect(repair('title: a')).toBeUndefined();
    expect(repair('theme:\n  override:\n    bold: {colors: {foreground: "222"}}')).toMatch(
      /foreground: "7\w{5}"[^]*\n---\n# a\n$/,
    );
  });

  test('the base wins over a theme that is loaded by path', () => {
    const found = deckFaults('theme: {path: own.yaml}', '', { 'own.yaml': `extends: dark\n${PAGE}` });
    expect(found).toMatchObject([{ code: 'reversed-merge', file: expect.stringContaining('own.yaml') }]);
  });
});

describe('highlighting files', () => {
  const plist = (color) =>
    `<plist><dict><key>settings</key><array><dict><key>settings</key><dict><key>background</key><string>#000000</string><key>foreground</key><string>${color}</string></dict></dict></array></dict></plist>`;
  const options = { name: 'code.tmTheme' };

  test('three digits are not doubled by presenterm', () => {
    expect(faults(plist('#fff'), {}, options)[0].message).toContain('#0f0f0f');
    expect(check(plist('#fff'), { fix: true }, options).repaired.after).toBe(plist('#ffffff'));
  });

  test.each([plist('a & b'), plist('#ffffff').slice(0, -20), '<plist><dict/></plist>'])('%j is an error', (text) => {
    expect(errors(text, {}, options)).toMatchObject([{ line: 1 }]);
  });
});

describe('the command', () => {
  test('exits by severity, and lists files as JSON', () => {
    const home = createHome({
      'themes/a.yaml': 'extends: terminal-dark\n',
      'themes/dark.yaml': '',
      'themes/b.yml': '',
    });
    expect(home.hueport(['slides', 'check', 'themes/a.yaml']).status).toBe(0);
    expect(home.hueport(['slides', 'check', 'themes/a.yaml', '--strict']).status).toBe(1);
    const { status, stdout } = home.hueport(['slides', 'check', 'themes', 'missing.yaml', '--json']);
    expect(status).toBe(1);
    expect(JSON.parse(stdout).files.map(({ path, diagnostics }) => [path, diagnostics[0].code])).toEqual([
      ['themes/a.yaml', 'export-fails'],
      ['themes/b.yml', 'ignored-file'],
      ['themes/dark.yaml', 'reserved-name'],
      ['missing.yaml', 'cannot-read'],
    ]);
  });

  test('refuses aliases that expand without bound', () => {
    const levels = Array.from(
      { length: 12 },
      (_, i) => `  a${i + 1}: &a${i + 1} [${Array(9).fill(`*a${i}`).join(', ')}]`,
    );
    expect(errors(['code:', '  a0: &a0 x', ...levels].join('\n'))[0].message).toContain('limit');
  });
});

test('an installed theme is checked by its name, unless a file has that name', () => {
  const home = createHome({ '.config/presenterm/themes/talk.yaml': 'extends: gruvbox\n' });
  expect(home.hueport(['slides', 'check', 'talk'])).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('themes/talk.yaml:1:10: error'),
  });
  home.write('talk', PAGE);
  expect(home.hueport(['slides', 'check', 'talk']).status).toBe(0);
});
