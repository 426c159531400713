import type { Dialect } from '../../types.js';
export const matugen2: Dialect = {
  summary: '',
  hexCase: 'lower',
  detect: () => undefined,
  lower() {
    throw new Error('Not built.');
  },
};
