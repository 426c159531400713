import { DOMParser } from '@xmldom/xmldom';
import sharp from 'sharp';
import { expect, test } from 'vitest';
import { createHome } from '../support/home.js';

const preview = (home, words, options) => home.hueport(['slides', 'preview', ...words], options);

test("the terminal gets the theme's colours, or none", () => {
  const home = createHome();
  const colored = preview(home, ['catppuccin-mocha'], { env: { FORCE_COLOR: '3' } }).stdout;
  expect(colored).toContain('\x1b[38;2;148;226;213m\x1b[48;2;30;30;46m██ Planets');
  const plain = preview(home, ['terminal-dark', '--title', 'a\x1b[2Jb']).stdout;
  expect(plain).toContain('2 / 4');
  expect(plain).not.toContain('\x1b');
});

test('a title and a footer stay text in the SVG', () => {
  const text = '"A" <b> & {c}';
  const { stdout } = preview(createHome(), ['teal', '--svg', '-', '--title', text, '--footer-left', text]);
  const texts = [...new DOMParser().parseFromString(stdout, 'image/svg+xml').getElementsByTagName('text')];
  expect(texts.filter(({ textContent }) => textContent === text)).toHaveLength(4);
});

test('a source and the theme made from it look the same', () => {
  const home = createHome();
  home.hueport(['slides', 'new', 'teal', '--name', 'talk', '--layout', 'terminal']);
  const fromSource = preview(home, ['teal', '--layout', 'terminal', '--svg', '-']).stdout;
  expect(fromSource).toContain('<text');
  expect(preview(home, ['talk.yaml', '--svg', '-']).stdout).toBe(fromSource);
});

test('the PNG shows the page colour', async () => {
  const home = createHome({ 'a.yaml': 'extends: dark\ndefault: {colors: {background: "102030"}}' });
  expect(preview(home, ['a.yaml', '--png', 'a.png']).status).toBe(0);
  const pixel = await sharp(home.path('a.png')).extract({ left: 100, top: 100, width: 1, height: 1 }).raw().toBuffer();
  expect(pixel.subarray(0, 3).toString('hex')).toBe('102030');
});

test('a faulty theme is a located error, and a picture never replaces its source', () => {
  const home = createHome({ 'a.yaml': 'bold: {colors: {foreground: "p:nope"}}' });
  expect(preview(home, ['a.yaml', '--svg', 'a.svg'])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/^a\.yaml:1:/),
  });
  expect(home.exists('a.svg')).toBe(false);
  expect(preview(home, ['a.yaml', '--svg', 'a.yaml']).status).toBe(2);
});
