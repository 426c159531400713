import type { Filter } from './define.js';

export const blendFilters: Record<string, Filter> = {};
