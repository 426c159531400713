import { blendFilters } from './blend.js';
import type { Filter } from './define.js';
import { formats } from './formats.js';
import { hslFilters } from './hsl.js';
import { listFilters } from './list.js';
import { mixFilters } from './mix.js';
import { numberFilters } from './number.js';
import { opacityFilters } from './opacity.js';
import { textFilters } from './text.js';

export type { Filter } from './define.js';

/** The renderer, the checker and docs/templates.md all read this table. */
export const filterGroups: Record<string, Record<string, Filter>> = {
  Formats: formats,
  Colour: { ...hslFilters, ...mixFilters, ...blendFilters },
  Opacity: opacityFilters,
  Text: textFilters,
  Numbers: numberFilters,
  Lists: listFilters,
};

const byName = new Map(Object.values(filterGroups).flatMap((group) => Object.entries(group)));

export const allFilters = (): ReadonlyMap<string, Filter> => byName;
