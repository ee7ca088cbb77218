import { useContext, useMemo } from 'react';
import type { Block } from '../../contract/block.ts';
import { blocksOf } from '../../contract/page.ts';
import { PageContext } from '../../page/page-context.ts';

/** The tables that share the page, and so its address, with this one. */
export function useOtherTables(blockKey: string | undefined): Block[] {
  const page = useContext(PageContext);
  return useMemo(
    () =>
      (page ? blocksOf(page) : []).flatMap(({ block }) =>
        block.type === 'dense_table' && block.key !== blockKey ? block : [],
      ),
    [page, blockKey],
  );
}
