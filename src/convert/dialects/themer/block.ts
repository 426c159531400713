import { Source } from '../../../io/source.js';
import { convert, type ConvertOptions } from '../../convert.js';
import type { Conversion, DialectOptions } from '../../types.js';
import type { Listing } from './listing.js';
import type { ThemerOptions } from './lower.js';

/** The options of one entry, or one tagged block, in Themer's config. */
export interface ThemerBlock extends Listing {
  custom?: string;
}

/** The template of what Themer writes between a block's markers, without the line end before the last marker. */
export function convertThemerBlock(block: ThemerBlock, options: DialectOptions = {}, path?: string): Conversion {
  const withListing: ConvertOptions & ThemerOptions = { ...options, from: 'themer', listing: block };
  return convert(new Source(block.custom ?? '<vars>', path), withListing);
}
