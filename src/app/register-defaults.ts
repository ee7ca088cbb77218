import type { ComponentType } from 'react';
import * as builtIn from '../blocks/built-in.ts';
import WizardLayout from '../page/layouts/wizard.tsx';
import AuthShell from '../page/shells/auth.tsx';
import type { Plugin } from '../registry/plugin.ts';
import { blocks, layouts, shells, type BlockProps } from '../registry/registries.ts';
import { registerFrame } from './frame-defaults.ts';

export function builtInBlocks(): Plugin[] {
  return Object.values(builtIn);
}

/** Registers the built-in shells, layouts, blocks and icons. It never replaces one that the app registered. */
export function registerDefaults(): void {
  // Whoever calls this draws pages itself, and has nothing that loads a layout or a shell ahead.
  layouts.registerDefaults({ wizard: WizardLayout });
  shells.registerDefaults({ auth: AuthShell });
  registerFrame();
  registerBlocks();
}

export function registerBlocks(): void {
  for (const plugin of builtInBlocks())
    blocks.registerDefaults(plugin.blocks as Record<string, ComponentType<BlockProps>>);
}
