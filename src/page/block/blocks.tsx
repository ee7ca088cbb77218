import { useMemo, type ReactNode } from 'react';
import { blockList } from '../../contract/block.ts';
import { read } from '../../contract/read.ts';
import { COLUMN } from '../layouts/region.tsx';
import { renderBlock } from './block-view.tsx';

/** For a custom block: a region of its own. `blocks` are descriptors, as the backend sent them. */
export function Blocks({ blocks }: { blocks: unknown }): ReactNode {
  const list = useMemo(() => read(blockList, blocks ?? []).value ?? [], [blocks]);
  return (
    <div data-owner="lodger" className={COLUMN}>
      {list.map((block) => renderBlock(block))}
    </div>
  );
}
