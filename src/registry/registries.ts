import { useContext, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import type { Action } from '../contract/action.ts';
import type { Block, Poll } from '../contract/block.ts';
import type { Layout, Page } from '../contract/page.ts';
import type { Dictionary } from '../lib/values.ts';
import { ExtensionsContext } from './extensions.ts';
import { createRegistry, type Entry, type Registry } from './registry.ts';

export interface BlockProps<TData = unknown> {
  block: {
    type: string;
    key: string;
    /** As the backend sent it, or its lazy prop once that has arrived. */
    data: TData;
    /** Already translated, and already shown above the block. */
    title?: string;
    subtitle?: string;
    variant?: string;
    /** Already shown beside the title. */
    actions?: Action[];
    meta?: Dictionary;
    poll?: Poll;
    remember?: boolean;
  };
}

export interface LayoutProps {
  layout: Layout;
  /**
   * Draws a block with its title, actions, loading state and error notice. The result has a React key.
   * `asCard` puts the title inside a card round the block.
   */
  renderBlock: (block: Block, options?: { asCard?: boolean }) => ReactNode;
}

export interface ShellProps {
  contract: Page;
  /** The layout, with its blocks. */
  children: ReactNode;
}

export interface IconProps {
  className?: string;
}

export const blocks = createRegistry<ComponentType<BlockProps>>('registerBlock');
export const layouts = createRegistry<ComponentType<LayoutProps>>('registerLayout');
export const shells = createRegistry<ComponentType<ShellProps>>('registerShell');
export const icons = createRegistry<ComponentType<IconProps>>('registerIcon');

/** Makes `component` draw every block of this `type`. It wins over a built-in of the same name. */
export function registerBlock<TData>(type: string, component: ComponentType<BlockProps<TData>>): void {
  // The backend, not the compiler, answers for a custom block's data.
  blocks.register(type, component as ComponentType<BlockProps>);
}

export const registerLayout = layouts.register;
export const registerShell = shells.register;
export const registerIcon = icons.register;

export const resolveBlock = blocks.resolve;
export const resolveLayout = layouts.resolve;
export const resolveShell = shells.resolve;
export const resolveIcon = icons.resolve;

/** The entry for `name`, else for `fallback`. It redraws when something is registered late. */
export function useEntry<T>(registry: Registry<T>, name: string, fallback?: string): Entry<T> | undefined {
  const app = useContext(ExtensionsContext);
  const find = (): Entry<T> | undefined =>
    registry.find(name, app) ?? (fallback ? registry.find(fallback, app) : undefined);
  return useSyncExternalStore(registry.subscribe, find, find);
}
