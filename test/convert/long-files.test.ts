import { expect, test } from 'vitest';
import { convert } from '../../src/convert/convert.js';
import { convertLiterals } from '../../src/convert/literals/index.js';
import { loadPalette } from '../../src/schemes/load.js';
import { render } from '../../src/template/render.js';

// The printer flushes long text. Lines of changing length put a token across each place where it does.
const lines = (line) => Array.from({ length: 5000 }, (_, n) => `${'.'.repeat(n % 401)}${line}`);

const cases = [
  ['pywal16', 'a {{ {color1.rgb} }} {color2}\r\n'],
  ['pywal', '#{color1.lighten(10)} {{x}}\r\n'],
  ['wpgtk', '#<COLOR1> <COLOR2> <font>\r\n'],
  ['loose', '${primary} {{{{colors.error.hex}}}} $bg\n'],
  ['wallust-pywal', '{{a}} {color3.strip}\n'],
];

test.each(cases)('a long %s template converts as its lines do', (from, line) => {
  const options = { from };
  const [converted] = convert(line, options).output.split('{{! canonical');
  const [whole] = convert(lines(line).join(''), options).output.split('{{! canonical');
  expect(whole === lines(converted).join('')).toBe(true);
});

test('a long run of text keeps its line ends whole', () => {
  const { output } = convert(`x${'\r\n'.repeat(600_000)}{color1}`, { from: 'pywal' });
  expect(output === `x${'\n'.repeat(600_000)}{{color1}}`).toBe(true);
});

test('colours are found all through a long config', async () => {
  const palette = await loadPalette('nord');
  const line = ' a = #2e3440; b = 46, 52, 64\n';
  const { output } = convertLiterals(lines(line).join(''), palette);
  expect(output === lines(convertLiterals(line, palette).output).join('')).toBe(true);
  expect(output).not.toContain('2e3440');
});

test.each(['mcugen', 'matugen'])('a faulty %s tag that would nest too deep is kept as text', async (from) => {
  const template = `{{a${'['.repeat(300)}b}}`;
  expect(render(convert(template, { from }).output, await loadPalette('nord')).output).toBe(template);
});
