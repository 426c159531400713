import type { Dialect } from '../../types.js';
export const pywal: Dialect = {
  summary: '',
  hexCase: 'lower',
  detect: () => undefined,
  lower() {
    throw new Error('Not built.');
  },
};
export const pywal16: Dialect = {
  summary: '',
  hexCase: 'lower',
  detect: () => undefined,
  lower() {
    throw new Error('Not built.');
  },
};
