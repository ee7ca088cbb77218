import type { ComponentProps, ReactNode } from 'react';

/** A card. As the root of a block, it merges with the titled card that a dashboard puts round the block. */
export function Panel(props: ComponentProps<'div'>): ReactNode {
  return <div data-panel="" {...props} />;
}
