// Runs command lines in this process, and saves the pack for the first of them. See bin/launch.js.
import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { Script } from 'node:vm';
import { codePath, compileChunk, packPath, start, wrapChunk } from '../bin/launch.js';

const { usual, occasional = [] } = JSON.parse(process.argv[2]);

async function runAll(commandLines, packed, compile) {
  const { main, loaded } = start(packed, compile);
  for (const words of commandLines) await main(words);
  return [...loaded.keys()].filter((name) => name.startsWith('./'));
}

// The first round fills the palette cache, so that the second shows what an everyday run loads.
await runAll(usual, {});
const names = await runAll(usual, {});
const text = `({${names.map((name) => `${JSON.stringify(name)}:${wrapChunk(name)}`).join(',\n')}})`;
const pack = new Script(text);
const others = new Map();
await runAll([...usual, ...occasional], pack.runInThisContext(), (name) =>
  others.set(name, compileChunk(name)).get(name),
);

const path = packPath(usual[0]);
mkdirSync(dirname(path), { recursive: true });
writeFileSync(`${path}.code`, pack.createCachedData());
writeFileSync(`${path}.js`, text);
if (occasional.length > 0)
  for (const [name, script] of others) writeFileSync(codePath(name), script.createCachedData());
