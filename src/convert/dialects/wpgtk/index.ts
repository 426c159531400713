import type { Dialect } from '../../types.js';
export const wpgtk: Dialect = {
  summary: '',
  hexCase: 'lower',
  detect: () => undefined,
  lower() {
    throw new Error('Not built.');
  },
};
