// CommonJS, because starting Node's ES module loader would add a third to a short run.
const { readFileSync } = require('node:fs');
const { dirname, join } = require('node:path');
const { Script } = require('node:vm');

const bundle = join(__dirname, '../dist/cli.cjs');

// Each frequent command has its own V8 code cache, holding just the functions that it runs.
const cachedCommands = ['convert', 'render', 'preview'];
const cachePath = ([word]) =>
  join(
    __dirname,
    '../dist/code-cache',
    `${cachedCommands.includes(word) ? word : 'generate'}-${process.version}-${process.arch}`,
  );

function compile(cachedData) {
  const text = `(function(module,exports,require,__filename,__dirname){${readFileSync(bundle, 'latin1')}\n})`;
  const script = new Script(text, { filename: bundle, cachedData });
  const loaded = { exports: {} };
  script.runInThisContext()(loaded, loaded.exports, require, bundle, dirname(bundle));
  return { script, main: loaded.exports.main };
}

function launch(words) {
  let cachedData;
  try {
    cachedData = readFileSync(cachePath(words));
  } catch {
    // Built under another version of Node, whose own compile cache is the next best thing.
    require('node:module').enableCompileCache?.();
    return require(bundle).main(words);
  }
  return compile(cachedData).main(words);
}

module.exports = { cachePath, compile, launch };
