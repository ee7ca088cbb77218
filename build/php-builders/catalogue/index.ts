import type { Spec } from '../spec.ts';
import { BLOCKS } from './blocks.ts';
import { COMMON } from './common.ts';
import { EDITORS } from './editors.ts';
import { LAYOUTS } from './layouts.ts';
import { PAGE } from './page.ts';
import { TABLE } from './table.ts';

export const SPECS: readonly Spec[] = [...PAGE, ...LAYOUTS, ...TABLE, ...BLOCKS, ...EDITORS, ...COMMON];

/** The classes that hold nothing but a method for each builder whose `entry` names them. */
export const ENTRIES = {
  Block: 'Starts a block. Its key names it on the page, where no other block may have the same.',
  Layout: 'Starts a layout, which puts blocks in regions.',
};
