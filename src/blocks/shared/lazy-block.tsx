import { useEffect, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import { createStore } from '../../lib/store.ts';
import type { BlockProps } from '../../registry/registries.ts';
import { Skeleton } from '../../ui/skeleton.tsx';

type BlockComponent = ComponentType<BlockProps>;

export type LazyBlock = BlockComponent & { preload: () => Promise<void> };

/** Like `React.lazy`, but once preloaded it draws at once, with no turn through Suspense's placeholder. */
export function lazyBlock(load: () => Promise<{ default: BlockComponent }>): LazyBlock {
  const state = createStore<{ Loaded?: BlockComponent; error?: unknown }>({});

  async function preload(): Promise<void> {
    if (state.get().Loaded) return;
    try {
      state.set({ Loaded: (await load()).default });
    } catch (error) {
      state.set({ error });
    }
  }

  function Block(props: BlockProps): ReactNode {
    const { Loaded, error } = useSyncExternalStore(state.subscribe, state.get, state.get);
    useEffect(() => void preload(), []);
    if (error) throw error;
    return Loaded ? <Loaded {...props} /> : <Skeleton />;
  }

  return Object.assign(Block, { preload });
}
