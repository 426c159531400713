import { runaways } from '../template/runaway.js';
import { bareNode, hueport } from './harness.js';

/** How long each runaway template takes to be refused, and how much memory that needs. */
export default Object.fromEntries(
  Object.entries(runaways).map(([title, [template]]) => [
    `refusing ${title}`,
    (home) => {
      const { command } = hueport('render', home.write('template', template), '--source', '#6750a4');
      const subject = { name: 'hueport', command: ['sh', '-c', '"$@"; test $? -eq 1', 'sh', ...command] };
      return { subject, baseline: bareNode, runs: 1 };
    },
  ]),
);
