import { expect, test } from 'vitest';
import { convertLiterals } from '../../src/convert/literals/index.js';
import { loadPalette } from '../../src/schemes/load.js';
import { render } from '../../src/template/render.js';
import { fixture } from '../support/home.js';

const palette = await loadPalette(fixture('templates/colors.json'));

test.each([
  ['bg #14161f\ncolor0 #14161f', 'bg {{colors.background.hex}}\ncolor0 {{color0}}'],
  [
    'a=c8434f b=0xffc8434f c=#c8434f80 d=#80c8434f',
    'a={{color1.strip}} b=0xff{{color1.strip}} c={{color1}}80 d=#80{{color1.strip}}',
  ],
  ['rgba(200, 67, 79, 0.5) 200,67,79 200 67 79', 'rgba({{color1.rgb}}, 0.5) {{color1.rgb(",")}} {{color1.rgb(" ")}}'],
  ['#c8434f #C8434F', '{{color1}} {{color1 | upper}}'],
  ['#C8434F {{ .Name }}', '{{color1}} {{"{{"}} .Name }}'],
  ['#123456 xc8434f c8434f0 1200,67,79 #ffffff', '#123456 xc8434f c8434f0 1200,67,79 #ffffff'],
])('%j becomes a template that renders it again', (text, expected) => {
  const { output, hexCase } = convertLiterals(text, palette);
  expect(output).toBe(expected);
  expect(render(output, palette, { hexCase }).output).toBe(text);
});

test('a near colour is only suggested, until it is mapped', () => {
  const { output, diagnostics } = convertLiterals('\nred #c94450', palette);
  expect(output).toBe('\nred #c94450');
  expect(diagnostics).toMatchObject([
    { code: 'near-color', line: 2, column: 5, hint: expect.stringContaining('color1') },
  ]);
  expect(convertLiterals('red #c94450', palette, { map: { '#c94450': 'color1' } }).output).toBe('red {{color1}}');
});
