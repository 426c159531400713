import { rmSync } from 'node:fs';
import fc from 'fast-check';
import { afterAll } from 'vitest';
import { createHome, scratchRoot } from './home.js';

fc.configureGlobal({ seed: 20240229 });

// No test may touch the real home folder, even through the library.
Object.assign(process.env, createHome().env);
afterAll(() => rmSync(scratchRoot(), { recursive: true, force: true }));
