// CommonJS, because starting Node's ES module loader would add a third to a short run.
const { existsSync, readFileSync } = require('node:fs');
const { join } = require('node:path');
const { Script } = require('node:vm');

const chunks = join(__dirname, '../dist/cli');
const packs = join(__dirname, '../dist/packs');
const ENGINE = `${process.version}-${process.arch}`;

/** Each frequent command has a pack: the chunks that it needs in one file, with V8's compiled code beside it. */
function packPath([word]) {
  const name = ['convert', 'render', 'preview', 'slides'].includes(word) ? word : 'generate';
  return join(packs, `${name}-${ENGINE}`);
}

/** A chunk as a function expression. The build leaves it pure ASCII, which loads without decoding. */
const wrapChunk = (name) => `function(module,require,__filename){${readFileSync(join(chunks, name), 'latin1')}\n}`;

/** Where a chunk that is in no pack may have compiled code of its own. */
const codePath = (name) => join(packs, `${name}-${ENGINE}.code`);

function compileChunk(name) {
  const cachedData = existsSync(codePath(name)) ? readFileSync(codePath(name)) : undefined;
  return new Script(`(${wrapChunk(name)})`, { filename: join(chunks, name), cachedData });
}

/** Starts the program, taking chunks from `packed` and any others from disk. */
function start(packed, compile = compileChunk) {
  const loaded = new Map();
  function load(name) {
    if (!loaded.has(name)) {
      const isChunk = name.startsWith('./');
      loaded.set(name, { exports: isChunk ? {} : require(name) });
      if (isChunk) (packed[name] ?? compile(name).runInThisContext())(loaded.get(name), load, `${chunks}/${name}`);
    }
    return loaded.get(name).exports;
  }
  load.resolve = require.resolve;
  return { main: load('./main.cjs').main, loaded };
}

function launch(words) {
  const path = packPath(words);
  let pack;
  try {
    pack = new Script(readFileSync(`${path}.js`, 'latin1'), {
      filename: path,
      cachedData: readFileSync(`${path}.code`),
    });
  } catch {
    // Built under another version of Node, whose own compile cache is the next best thing.
    require('node:module').enableCompileCache?.();
    return require(join(chunks, 'main.cjs')).main(words);
  }
  return start(pack.runInThisContext()).main(words);
}

module.exports = { codePath, compileChunk, launch, packPath, start, wrapChunk };
