// Other ways in which people ask for the same thing.
import { expect, test } from 'vitest';
import { createHome } from '../support/home.js';

const home = createHome({ 'deck.md': '# Title\n' });
const run = (line) => home.hueport(line.split(' '));

test.each([
  ['schemes list', 'schemes'],
  ['schemes show nord', 'schemes nord'],
  ['slides new nord -o - --footer progress_bar', 'slides new nord -o - --footer progress'],
  ['slides new nord -o - --footer empty', 'slides new nord -o - --footer none'],
  ['slides apply nord deck.md --dry-run', 'slides apply nord deck.md'],
])('"%s" is "%s"', (line, usual) => {
  expect(run(line)).toMatchObject({ status: 0, stdout: run(usual).stdout });
});

test.each([
  ['slides new nord --footer {title}', '--footer-left'],
  ['slides new nord --output talk.yaml', '--output DIR --name NAME'],
])('"%s" is refused with a hint at %s', (line, hint) => {
  expect(run(line)).toMatchObject({ status: 2, stderr: expect.stringContaining(hint) });
});
