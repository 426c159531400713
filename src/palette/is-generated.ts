import type { Palette } from './types.js';

/** Whether the colours were worked out from an image or one colour. Such a source states none, and gives both modes alike. */
export const isGenerated = ({ scheme }: Pick<Palette, 'scheme'>): boolean =>
  scheme.format === 'image' || scheme.format === 'color';
