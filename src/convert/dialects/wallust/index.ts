import type { Dialect } from '../../types.js';
export const wallust: Dialect = {
  summary: '',
  hexCase: 'lower',
  detect: () => undefined,
  lower() {
    throw new Error('Not built.');
  },
};
export const wallustPywal: Dialect = {
  summary: '',
  hexCase: 'lower',
  detect: () => undefined,
  lower() {
    throw new Error('Not built.');
  },
};
export const wallust2: Dialect = {
  summary: '',
  hexCase: 'lower',
  detect: () => undefined,
  lower() {
    throw new Error('Not built.');
  },
};
