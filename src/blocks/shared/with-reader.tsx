import { useMemo, type ComponentType, type ReactNode } from 'react';
import type { GenericSchema } from 'valibot';
import { describeFaults, read, under } from '../../contract/read.ts';
import { BlockNotice } from '../../page/block/block-notice.tsx';
import type { BlockProps } from '../../registry/registries.ts';

/** Joins a block's reader to its component, which then sees clean data. Faults show above what could be read. */
export function withReader<Data>(
  reader: GenericSchema<unknown, Data>,
  View: ComponentType<BlockProps<Data>>,
): ComponentType<BlockProps> {
  return function ReadBlock({ block }: BlockProps): ReactNode {
    const { value, faults } = useMemo(() => read(reader, block.data), [block.data]);
    const cause = describeFaults(under('data', faults));
    return (
      <>
        {faults.length > 0 && (
          <BlockNotice blockKey={block.key} cause={cause} isPartial={value !== undefined} />
        )}
        {value !== undefined && <View block={{ ...block, data: value }} />}
      </>
    );
  };
}
