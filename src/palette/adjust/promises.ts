import { ratios } from '../../color/readable.js';
import { lazy } from '../../util/lookup.js';
import { roleNames, slotNames } from '../names.js';

/** The least WCAG contrast between a colour and the background that it is shown on. */
export interface ContrastPromise {
  text: string;
  background: string;
  ratio: number;
  /** Text on one of the many surfaces. These are derived after the text, and make room for it. */
  isSurface?: boolean;
}

export const ACCENTS = ['primary', 'secondary', 'accent', 'accent2'];
export const STATUSES = ['error', 'warning', 'success', 'info'];

const on = (background: string, ratio: number, texts: readonly string[]): ContrastPromise[] =>
  texts.map((text) => ({ text, background, ratio }));

/** Where a colour cannot keep all its promises, it keeps the earlier ones. */
export const contrastPromises = lazy((): ContrastPromise[] => {
  const dim = ['color8', 'base03', 'outline'];
  const terminal = Array.from({ length: 15 }, (_, index) => `color${index + 1}`);
  const texts = [...ACCENTS, 'tertiary', 'highlight', ...STATUSES, 'cursor', ...terminal];
  const slots = [...slotNames.slice(4, 16), ...slotNames.slice(18)];
  const pairs = roleNames
    .filter((name) => name.startsWith('on_'))
    .flatMap((name) => on(name.slice(3).replace('fixed_variant', 'fixed'), ratios.text, [name]));
  const surfaces = roleNames.filter((name) => name.startsWith('surface') && name !== 'surface_tint');
  return [
    ...on('background', ratios.enhanced, ['foreground', 'text']),
    ...on(
      'background',
      ratios.text,
      [...texts, ...slots].filter((name) => !dim.includes(name)),
    ),
    ...on('background', ratios.dim, dim),
    ...pairs,
    ...on('inverse_surface', ratios.text, ['inverse_on_surface']),
    ...surfaces
      .flatMap((surface) => on(surface, ratios.text, ['foreground', 'text', 'on_surface']))
      .map((promise) => ({ ...promise, isSurface: true })),
  ];
});
