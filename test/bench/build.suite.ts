import { rmSync } from 'node:fs';
import { corpusTemplates, writeRepository } from '../conformance/base16-corpus.js';
import { createRandom } from '../support/random.js';
import { tool } from '../support/real-tools.js';
import { hueport } from './harness.js';

function writeSchemes(home, count) {
  const random = createRandom(7);
  for (let number = 0; number < count; number++) {
    const slots = Array.from(
      { length: 16 },
      (_, index) => `  base0${index.toString(16).toUpperCase()}: "${random.hex()}"\n`,
    );
    home.write(
      `schemes/${number}.yaml`,
      `system: base16\nname: "S ${number}"\nauthor: ""\npalette:\n${slots.join('')}`,
    );
  }
}

/** Every run starts with no outputs, so both programs write every file. */
function compareBuilds(home, templates, schemeCount) {
  const args = ['build', 'repo', '--schemes-dir', 'schemes', '--quiet'];
  const baseline = { name: 'tinted-builder-rust', command: [tool('tinted-builder-rust'), ...args] };
  const texts = templates.map(({ text }) => text);
  writeRepository(home, 'repo', texts);
  writeSchemes(home, schemeCount);
  const before = () => rmSync(home.path('repo/out'), { recursive: true, force: true });
  return { subject: { ...hueport(...args), before }, baseline: { ...baseline, before }, runs: 5 };
}

const kitty = () => corpusTemplates().filter(({ name }) => name.endsWith('kitty-base16.mustache'));

export default {
  'build, 1 template and 300 schemes': (home) => compareBuilds(home, kitty(), 300),
  'build, all corpus templates and 30 schemes': (home) => compareBuilds(home, corpusTemplates(), 30),
};
