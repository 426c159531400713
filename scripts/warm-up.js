// Runs command lines in this process, and saves the pack for the first of them. See bin/launch.js.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import { packPath, PARAMETERS, readChunk, start } from '../bin/launch.js';

const commandLines = JSON.parse(process.argv[2]);

async function runAll(packed) {
  const { main, loaded } = start(packed);
  for (const words of commandLines) await main(words);
  return [...loaded.keys()].filter((name) => name.startsWith('./'));
}

// The first round fills the palette cache, so that the second shows what an everyday run loads.
await runAll({});
const entries = (await runAll({})).map(
  (name) => `${JSON.stringify(name)}:function(${PARAMETERS}){${readChunk(name)}\n}`,
);
// As pure ASCII it loads without decoding. esbuild escapes strings, but not regular expressions.
const text = `({${entries.join(',\n')}})`.replace(
  /[\u0080-\uffff]/g,
  (c) => `\\u${c.charCodeAt(0).toString(16).padStart(4, '0')}`,
);
const script = new Script(text);
await runAll(script.runInThisContext());

const path = packPath(commandLines[0]);
mkdirSync(dirname(path), { recursive: true });
writeFileSync(`${path}.code`, script.createCachedData());
writeFileSync(`${path}.js`, text);
