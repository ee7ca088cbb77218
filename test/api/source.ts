import { relative } from 'node:path';
import { createServer, mergeConfig, normalizePath } from 'vite';
import { sourceConfig } from '../../build/source-config.ts';

/** Constants of the source, by file under `src/`, whether or not they are exported. */
export async function loadConstants(wanted) {
  const expose = {
    name: 'expose-constants',
    transform(code, id) {
      const names = wanted[normalizePath(relative('src', id))];
      return names && `${code}\nexport const exposed = { ${names.join(', ')} };`;
    },
  };
  const server = await createServer(
    mergeConfig(sourceConfig(), {
      configFile: false,
      // Its own, since Vite empties a cache that another configuration made.
      cacheDir: 'node_modules/.cache/api',
      plugins: [expose],
      optimizeDeps: { noDiscovery: true },
      server: { middlewareMode: true, ws: false, watch: null },
    }),
  );
  try {
    const constants = {};
    for (const file of Object.keys(wanted))
      Object.assign(constants, (await server.ssrLoadModule(`/src/${file}`)).exposed);
    return constants;
  } finally {
    await server.close();
  }
}
