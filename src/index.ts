export type { Color, HexCase } from './color/color.js';
export { HueportError, type Diagnostic } from './io/diagnostic.js';
