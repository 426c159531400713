// CommonJS, because starting Node's ES module loader would add a third to a short run.
const { readFileSync } = require('node:fs');
const { join } = require('node:path');
const { compileFunction, Script } = require('node:vm');

const chunks = join(__dirname, '../dist/cli');
const PARAMETERS = ['module', 'require', '__filename'];

/** Each frequent command has a pack: the chunks that it needs in one file, with V8's compiled code beside it. */
function packPath([word]) {
  const name = ['convert', 'render', 'preview', 'slides'].includes(word) ? word : 'generate';
  return join(__dirname, '../dist/packs', `${name}-${process.version}-${process.arch}`);
}

const readChunk = (name) => readFileSync(join(chunks, name), 'utf8');

/** Starts the program, taking chunks from `packed` and any others from disk. */
function start(packed) {
  const loaded = new Map();
  function load(name) {
    if (!loaded.has(name)) {
      const isChunk = name.startsWith('./');
      loaded.set(name, { exports: isChunk ? {} : require(name) });
      const filename = `${chunks}/${name}`;
      if (isChunk)
        (packed[name] ?? compileFunction(readChunk(name), PARAMETERS, { filename }))(loaded.get(name), load, filename);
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

module.exports = { launch, packPath, PARAMETERS, readChunk, start };
