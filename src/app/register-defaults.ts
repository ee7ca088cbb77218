import type { ComponentType } from 'react';
import * as builtIn from '../blocks/built-in.ts';
import type { Plugin } from '../registry/plugin.ts';
import { blocks, type BlockProps } from '../registry/registries.ts';
import { registerFrame } from './frame-defaults.ts';

export function builtInBlocks(): Plugin[] {
  return Object.values(builtIn);
}

/** Registers the built-in shells, layouts, blocks and icons. It never replaces one that the app registered. */
export function registerDefaults(): void {
  registerFrame();
  for (const plugin of builtInBlocks())
    blocks.registerDefaults(plugin.blocks as Record<string, ComponentType<BlockProps>>);
}
