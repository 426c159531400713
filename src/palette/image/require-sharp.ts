import { createRequire } from 'node:module';
import type sharp from 'sharp';

/** Quicker than `import()`. In the command line, scripts/inline-sharp.js replaces this file. */
export const requireSharp = (): typeof sharp => createRequire(import.meta.url)('sharp') as typeof sharp;
