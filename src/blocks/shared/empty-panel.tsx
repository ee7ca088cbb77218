import type { ComponentProps, ReactNode } from 'react';
import { EmptyMessage } from '../../ui/empty-message.tsx';
import { Panel } from '../../ui/panel.tsx';

/** What a block shows when it has nothing to show. */
export function EmptyPanel(props: ComponentProps<typeof EmptyMessage>): ReactNode {
  return (
    <Panel>
      <EmptyMessage {...props} />
    </Panel>
  );
}
