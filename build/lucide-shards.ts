import { createHash } from 'node:crypto';
import { icons } from 'lucide';
import type { Plugin } from 'vite';
import { iconId, SHARD_COUNT, shardOf } from '../src/ui/icons/icon-id.ts';

const INDEX = 'virtual:lucide-shards';
const SHARD = 'virtual:icons-';

/** Of all that the shards are made from. */
function dataHash(): string {
  const placed = Object.entries(icons).map(([name, shapes]) => [shardOf(iconId(name)), iconId(name), shapes]);
  return createHash('sha256').update(JSON.stringify(placed)).digest('base64url').slice(0, 8);
}

/** Splits all of Lucide into small chunks, so that any icon name works and costs a few kilobytes. */
export function lucideShards(): Plugin {
  let hash: string | undefined;
  return {
    name: 'lodger:lucide-shards',
    resolveId: (id) => (id === INDEX || id.startsWith(SHARD) ? `\0${id}` : undefined),
    // The entry lists every shard's name, and one hash for them all compresses where one for each does not.
    outputOptions: ({ chunkFileNames: others = '[name]-[hash].js', ...options }) => ({
      ...options,
      chunkFileNames(chunk) {
        const name = typeof others === 'string' ? others : others(chunk);
        return chunk.facadeModuleId?.startsWith(`\0${SHARD}`)
          ? name.replace('[hash]', (hash ??= dataHash()))
          : name;
      },
    }),
    load(id) {
      if (id === `\0${INDEX}`) {
        const loaders = Array.from({ length: SHARD_COUNT }, (_, shard) => `() => import('${SHARD}${shard}')`);
        return `export default [${loaders.join(',')}];`;
      }
      if (!id.startsWith(`\0${SHARD}`)) return undefined;
      const shard = Number(id.slice(SHARD.length + 1));
      const entries = Object.entries(icons)
        .map(([name, shapes]) => [iconId(name), shapes] as const)
        .filter(([name]) => shardOf(name) === shard);
      return `export default new Map(${JSON.stringify(entries)});`;
    },
  };
}
