import * as Flags from '@oclif/core/flags';
import type { InferredFlags } from '@oclif/core/interfaces';
import type { PaletteOptions } from '../../palette/types.js';

/** The flags of every command that takes a SOURCE. None has a default, so that a config can supply one. */
export const paletteFlags = {
  theme: Flags.option({
    options: ['dark', 'light', 'auto'] as const,
    summary: 'Mode of the palette.',
    helpGroup: 'PALETTE',
  })(),
};

/** Holds only the options that were given, so it can be spread over a config's. */
export function paletteOptions(flags: Partial<InferredFlags<typeof paletteFlags>>): PaletteOptions {
  return flags.theme ? { theme: flags.theme } : {};
}
