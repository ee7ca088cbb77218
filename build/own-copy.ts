import type { Plugin } from 'vite';

const MARK = '?own-copy';

/**
 * Gives the checks of debug mode their own copy of all that they import, which holds no state. To share the readers,
 * every page would have to load them as separate chunks.
 */
export function ownCopy(): Plugin {
  return {
    name: 'lodger:own-copy',
    enforce: 'pre',
    async resolveId(source, importer = '') {
      const isChecks = importer.endsWith('app/debug-notice.tsx') && source.startsWith('../check/');
      if (!isChecks && !importer.endsWith(MARK)) return null;
      const found = await this.resolve(source, importer.replace(MARK, ''));
      return found && !found.external ? { ...found, id: found.id.replace(MARK, '') + MARK } : found;
    },
  };
}
