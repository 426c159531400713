import { allFilters } from '../../src/template/filters/index.js';
import { allLimitCases } from '../limits/cases.js';
import { runaways, times } from '../template/runaway.js';
import { bareNode, hueport } from './harness.js';

function refusal(home, { files, args }) {
  for (const [name, content] of Object.entries(files)) home.write(name, content);
  const command = ['sh', '-c', '"$@"; test $? -eq 1', 'sh', ...hueport(...args).command];
  return { subject: { name: 'hueport', command }, baseline: bareNode, runs: 1 };
}

// A filter that is charged too few steps shows here.
const filterLoops = [...allFilters()].map(([name, { example }]) => [
  `the filter ${name} in each pass`,
  [times(1_000_000, `{{#set a = ${example}}}`.repeat(50))],
]);

const runawayCases = [...Object.entries(runaways), ...filterLoops].map(([title, [template]]) => ({
  title,
  make: () => ({ files: { template }, args: ['render', 'template', '--source', '#6750a4'] }),
}));

/** Each refusal should take under two seconds and 512 MB. */
export default Object.fromEntries(
  [...allLimitCases, ...runawayCases].map(({ title, make }) => [`refusing ${title}`, (home) => refusal(home, make())]),
);
