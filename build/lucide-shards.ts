import { icons } from 'lucide';
import type { Plugin } from 'vite';
import { iconId, SHARD_COUNT, shardOf } from '../src/ui/icons/icon-id.ts';

const INDEX = 'virtual:lucide-shards';
const SHARD = 'virtual:icons-';

/** Splits all of Lucide into small chunks, so that any icon name works and costs a few kilobytes. */
export function lucideShards(): Plugin {
  return {
    name: 'lodger:lucide-shards',
    resolveId: (id) => (id === INDEX || id.startsWith(SHARD) ? `\0${id}` : undefined),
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
