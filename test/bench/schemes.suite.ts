import { fixture } from '../support/home.js';
import { bareNode, hueport } from './harness.js';

const against = (...args) => ({ subject: hueport(...args), baseline: bareNode });

export default {
  'export a JSON scheme': () => against('export', fixture('schemes', 'good', 'pywal.json'), '--format', 'xresources'),
  'export a scheme by name': () => against('export', 'nord', '--format', 'pywal'),
  'list the bundled schemes': () => against('schemes', 'bundled:*'),
};
