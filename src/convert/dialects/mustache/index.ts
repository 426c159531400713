import type { Dialect } from '../../types.js';
export const mustache: Dialect = {
  summary: '',
  hexCase: 'lower',
  detect: () => undefined,
  lower() {
    throw new Error('Not built.');
  },
};
export const flavours: Dialect = {
  summary: '',
  hexCase: 'lower',
  detect: () => undefined,
  lower() {
    throw new Error('Not built.');
  },
};
