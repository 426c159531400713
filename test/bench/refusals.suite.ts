import { allLimitCases } from '../limits/cases.js';
import { bareNode, hueport } from './harness.js';

/** Each refusal should take under two seconds and 512 MB. */
function refusal(home, { files, args }) {
  for (const [name, content] of Object.entries(files)) home.write(name, content);
  const command = ['sh', '-c', '"$@"; test $? = 1', 'sh', ...hueport(...args).command];
  return { subject: { name: 'hueport', command }, baseline: bareNode, runs: 1 };
}

export default Object.fromEntries(
  allLimitCases.map(({ title, make }) => [`refuse ${title}`, (home) => refusal(home, make())]),
);
