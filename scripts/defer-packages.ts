import type { Plugin } from 'esbuild';

const namespace = 'deferred';

/** Where `importer` imports one of the packages, each of which is a function, it is loaded at its first call. */
export function deferPackages(importer: string, packages: readonly string[]): Plugin {
  return {
    name: 'defer-packages',
    setup(build) {
      const filter = new RegExp(`^(${packages.join('|')})$`);
      build.onResolve({ filter, namespace: 'file' }, ({ path, resolveDir }) =>
        resolveDir.replaceAll('\\', '/').includes(`/node_modules/${importer}/`)
          ? { path, namespace, pluginData: resolveDir }
          : undefined,
      );
      build.onLoad({ filter, namespace }, ({ path, pluginData }) => ({
        contents: `export default (...values) => require('${path}').default(...values);`,
        resolveDir: pluginData as string,
      }));
    },
  };
}
