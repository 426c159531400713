// oclif's parser loads its help, spinners and error printing at once, which a correct command line never needs.
const DEFERRED = /^(?:\.\.?\/(?:help|ux|errors|ux\/list|ux\/theme)|node:os|node:readline|node:fs\/promises)$/;
const IMPORTERS = /@oclif[\\/]core[\\/]lib[\\/](?:flags|args|util[\\/]fs|parser[\\/](?:index|parse|validate))\.js$/;

/** An esbuild plugin that puts each of those imports off until one of its names is used. */
export const deferOclif = {
  name: 'defer-oclif',
  setup(build) {
    build.onResolve({ filter: DEFERRED }, ({ path, importer, resolveDir }) =>
      IMPORTERS.test(importer)
        ? { path: `${importer.split(/[\\/]/).at(-1)} ${path}`, namespace: 'deferred', pluginData: { path, resolveDir } }
        : undefined,
    );
    // Its logger would load Node's terminal and network modules, only to stay silent.
    build.onResolve({ filter: /^debug$/ }, ({ path }) => ({ path, namespace: 'silent' }));
    build.onLoad({ filter: /./, namespace: 'silent' }, () => ({ contents: 'module.exports = () => () => {};' }));
    build.onLoad({ filter: /./, namespace: 'deferred' }, ({ pluginData: { path, resolveDir } }) => ({
      contents: `module.exports = new Proxy({}, { get: (_, name) => require(${JSON.stringify(path)})[name] });`,
      resolveDir,
    }));
  },
};
