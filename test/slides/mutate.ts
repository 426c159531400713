// Seeded damage to a theme's text: the slips that people make, and some noise.
const COLORS = [
  '"#1e1e2e"',
  '#1e1e2e',
  '282828',
  '000000',
  '040312',
  '1e1e2e',
  '123e45',
  '1e1000',
  '00e676',
  '0b1010',
  '333',
  'abc',
  '"AbC"',
  '"abcd"',
  '"11223344"',
  '0x1e1e2e',
  'gray',
  'Red',
  'orange',
  'dark_grey',
  'white',
  'rgb(1,2,3)',
  '"rgb_(1,2,3)"',
  'palette:nope',
  'p:red',
  'p:p:blue',
  'palette:text',
  '"palette:"',
  '"palette: red"',
  "'3355bb'",
  'transparent',
  '"null"',
];
const NUMBERS = [
  '0',
  '1',
  '2',
  '7',
  '8',
  '50',
  '255',
  '256',
  '65535',
  '65536',
  '-1',
  '02',
  '2.0',
  '"2"',
  '0x10',
  '0o7',
  '+3',
  '1e2',
  '1_0',
];
const OTHERS = [
  '',
  'null',
  '~',
  'NULL',
  '""',
  'true',
  'False',
  'yes',
  'off',
  '"true"',
  '[]',
  '[a, b]',
  '{}',
  '{a: 1}',
  'left',
  'right',
  'center',
  'centre',
  'template',
  'progress_bar',
  'empty',
  'below_title',
  'x',
  'ab',
  '!!str 5',
  '!percent 8',
  '*nothing',
  '&a b',
  '|\n        text',
  'Nord',
  'nord',
];
const FOOTERS = [
  '{title}',
  '"{title}"',
  '"{author} · {date}"',
  '"{subtitle}"',
  '"{ title }"',
  '"{"',
  '"}"',
  '"{{a}}"',
  '"{{}}"',
  '"{{{title}}}"',
  '"{title"',
  '"- a"',
  '"# a"',
  '"#a"',
  '"> a"',
  '"{current_slide}. a"',
  '"**{title}** `a`"',
  '"a\\nb"',
  '"a\\n"',
  '"<b>a</b>"',
  '"a < b & c"',
  '"![a](b.png)"',
  '"[a](b)"',
  '"    a"',
  '"  a  "',
  '"---"',
  '2026',
  '{image: nope.png}',
  '{image: a, b: c}',
  `'<span class="nope">a</span>'`,
  `'<span style="color: red">a</span>'`,
  `'<span style="color: ff0000">a</span>'`,
  `'<span style="color: palette:red">a</span>'`,
  '"a</span>"',
  '"a<sup>2</sup>"',
  '"`<b>`"',
];
const MARGINS = [
  '5',
  '{fixed: 2}',
  '{percent: 4}',
  '{percent: 60}',
  '{fixed: 1, percent: 2}',
  '{fixed: "2"}',
  '{cells: 2}',
  '{}',
  'null',
];
const KEYS = [
  'colour',
  'colors',
  'foreground',
  'background',
  'alignment',
  'margin',
  'minimum_margin',
  'minimum_size',
  'italic',
  'italics',
  'bold',
  'prefix',
  'style',
  'height',
  'character',
  'code',
  'paragraph',
  'separator',
  'font_size',
  'left',
  'padding',
  'extends',
  '<<',
  'Default',
  'constructor',
  '__proto__',
];
const BASES = [
  'dark',
  'light',
  'catppuccin-mocha',
  'gruvbox-dark',
  'tokyonight-day',
  'terminal-dark',
  'base',
  'base',
  'gruvbox',
  'mine',
  'Dark',
];
const ALIGNED = ['default', 'slide_title', 'code', 'block_quote', 'alert', 'table'];
const NOISE = [' ', '\t', ':', '"', "'", '#', '-', '{', '}', '[', ',', '&', '*', '!', '%', '@', '\n', '\\', '?', '|'];

function valueFor(key, { pick, chance, hex }) {
  if (chance(0.2)) return pick([...OTHERS, ...NUMBERS]);
  if (/ground|color$/.test(key)) return chance(0.4) ? `"${hex().slice(1)}"` : pick(COLORS);
  if (/margin$/.test(key)) return pick(MARGINS);
  if (/left|right|center/.test(key)) return pick(FOOTERS);
  if (/alignment/.test(key)) return pick(['left', 'right', 'center', 'centre']);
  if (/size|fixed|percent|padding_|tal$|cal$|height/.test(key)) return pick(NUMBERS);
  return pick([...OTHERS, ...COLORS]);
}

/** One top-level section, in flow style. */
export function randomSection(random) {
  const { pick, chance } = random;
  const pair = (key) => `${key}: ${valueFor(key, random)}`;
  const some = (...entries) => entries.filter(() => chance(0.6)).join(', ');
  const colors = () => `{${some(pair('foreground'), pair('background'))}}`;
  return pick([
    () =>
      `${pick(ALIGNED)}: {${some(pair('alignment'), pair('margin'), pair('minimum_margin'), pair('minimum_size'))}}`,
    () =>
      `${pick(ALIGNED)}: {${pair('alignment')}, ${pick(['margin', 'minimum_margin'])}: ${pick(MARGINS.slice(1, 3))}}`,
    () => `${pick(['default', 'slide_title', 'block_quote', 'inline_code', 'bold', 'italic'])}: {colors: ${colors()}}`,
    () => `footer: {style: template, ${pair(pick(['left', 'center', 'right']))}}`,
    () =>
      `footer: {style: ${pick(['template', 'progress_bar', 'empty'])}, ${some(pair('character'), `colors: ${colors()}`)}}`,
    () =>
      `palette: {colors: {${pick(['red', 'text', 'base', 'blue'])}: ${valueFor('color', random)}}, classes: {a: ${colors()}}}`,
    () => `slide_title: {${some('separator: true', pair('font_size'), pair('prefix'))}}`,
    () => `intro_slide: {author: {positioning: ${pick(['below_title', 'page_bottom', 'null'])}}}`,
  ])();
}

const blockEnd = (lines, at) => {
  const depth = lines[at].search(/\S/);
  const next = lines.findIndex((line, index) => index > at && line.trim() && line.search(/\S/) <= depth);
  return next < 0 ? lines.length : next;
};

function replaceSection(lines, text) {
  const at = lines.findIndex((line) => line.startsWith(`${text.split(':')[0]}:`));
  return at < 0 ? [...lines, text] : lines.toSpliced(at, blockEnd(lines, at) - at, text);
}

export function mutate(text, random) {
  const { pick, int } = random;
  const lines = text.split('\n');
  const keyed = lines.flatMap((line, index) => (/^\s*\w+:/.test(line) ? index : []));
  if (keyed.length === 0) return randomSection(random);
  const at = pick(keyed);
  const [, indent, key, rest] = /^(\s*)(\w+):(.*)/.exec(lines[at]);
  const size = blockEnd(lines, at) - at;
  const setValue = () => lines.toSpliced(at, size, `${indent}${key}: ${valueFor(key, random)}`);
  const setSection = () => replaceSection(lines, randomSection(random));
  const addKey = (name) => lines.toSpliced(at, 0, `${indent}${name}: ${valueFor(name, random)}`);
  const column = int(0, lines[at].length);
  return pick([
    ...Array(4).fill(setValue),
    ...Array(3).fill(setSection),
    () => replaceSection(lines, `extends: ${pick(BASES)}`),
    () => replaceSection(lines, `extends: ${pick(BASES)}`),
    () => addKey(pick(KEYS)),
    () => lines.with(at, `${indent}${pick(KEYS)}:${rest}`),
    () => lines.with(at, lines[at].replaceAll('"', '')),
    () => lines.toSpliced(at, size),
    () => lines.toSpliced(at, 1),
    () => lines.toSpliced(at, 0, lines[at]),
    () => lines.with(at, pick([' ', '  ', '']) + lines[at].trimStart()),
    () => lines.with(at, lines[at].slice(0, column) + pick(NOISE) + lines[at].slice(column)),
    () => lines.with(at, lines[at].slice(0, column) + lines[at].slice(column + 1)),
    () => lines.toSpliced(pick([0, at]), 0, pick(['---', '...', '\t', '# note', '  \t# note'])),
    () => pick([lines.map((line) => `${line}\r`), lines.with(0, `\uFEFF${lines[0].replace('\uFEFF', '')}`)]),
  ])().join('\n');
}
