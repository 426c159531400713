#!/usr/bin/env node
import { createRequire } from 'node:module';

createRequire(import.meta.url)('../dist/cli.cjs').main(['convert', ...process.argv.slice(2)]);
