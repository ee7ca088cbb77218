import { isDictionary, own, type Dictionary } from '../lib/values.ts';
import { blockList, hintsOf, type Block } from './block.ts';
import { LIMITS } from './limits.ts';
import { read } from './read.ts';
import { toList } from './schema.ts';

export interface PlacedBlock {
  block: Block;
  path: string;
  /** The lazy props that it lies in, the outermost first. */
  outerProps: readonly string[];
}

export const holdsBlocks = ({ type }: Block): boolean => type === 'tabs' || type === 'tabbed_panel';

/**
 * The blocks of each list, by its path, with those that tabs hold: in their data, or in a lazy one of `props`.
 * It stops once past the limit, since lazy props that name each other can multiply a few blocks into millions.
 */
export function withNestedBlocks(
  lists: readonly (readonly [path: string, blocks: readonly Block[]])[],
  props: Dictionary = {},
): PlacedBlock[] {
  const found: PlacedBlock[] = [];
  function collect(listPath: string, blocks: readonly Block[], outerProps: readonly string[]): void {
    for (const [index, block] of blocks.entries()) {
      const path = `${listPath}.${index}`;
      if (found.length > LIMITS.blocks) return;
      found.push({ block, path, outerProps });
      if (!holdsBlocks(block)) continue;
      const { lazyProp } = hintsOf(block);
      if (lazyProp && outerProps.includes(lazyProp)) continue;
      const data = lazyProp ? own(props, lazyProp) : block.data;
      const tabs = isDictionary(data) && toList(data.tabs);
      for (const [tabIndex, tab] of (Array.isArray(tabs) ? (tabs as unknown[]) : []).entries())
        collect(
          `${lazyProp ?? `${path}.data`}.tabs.${tabIndex}.blocks`,
          (isDictionary(tab) && read(blockList, tab.blocks).value) || [],
          outerProps.concat(lazyProp ?? []),
        );
    }
  }
  for (const [path, blocks] of lists) collect(path, blocks, []);
  return found;
}
