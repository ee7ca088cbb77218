import { lazyBlock, type LazyBlock } from './shared/lazy-block.tsx';

/** Each block loads with its reader, and only when a page holds one. */
export function defaultBlocks(): Record<string, LazyBlock> {
  return {
    metric_card: lazyBlock(() => import('./metric-card/index.tsx')),
  };
}
