// Runs command lines in this process, then saves V8's compiled code for the first of them. See bin/launch.js.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { cachePath, compile } from '../bin/launch.js';

const commandLines = JSON.parse(process.argv[2]);
const { script, main } = compile();
for (const words of commandLines) await main(words);
const path = cachePath(commandLines[0]);
mkdirSync(dirname(path), { recursive: true });
writeFileSync(path, script.createCachedData());
