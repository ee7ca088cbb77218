import type { Plugin } from 'vite';

/** Writes `manifest.json`, which tells PHP the hashed name of the one module to load. */
export function entryManifest(): Plugin {
  return {
    name: 'lodger:entry-manifest',
    generateBundle(_, bundle) {
      const entry = Object.values(bundle).find((file) => file.type === 'chunk' && file.isEntry);
      if (!entry) this.error('The standalone build has no entry chunk.');
      const source = `${JSON.stringify({ entry: entry.fileName })}\n`;
      this.emitFile({ type: 'asset', fileName: 'manifest.json', source });
    },
  };
}
