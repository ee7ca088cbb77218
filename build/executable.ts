import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import type { Plugin } from 'vite';

/** Keeps a linked `lodger` command runnable after each build. */
export function executable(fileName: string): Plugin {
  return {
    name: 'lodger:executable',
    writeBundle: ({ dir = '' }) => chmodSync(join(dir, fileName), 0o755),
  };
}
