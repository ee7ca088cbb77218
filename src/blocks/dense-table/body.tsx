import { useRef, type ReactNode, type Ref } from 'react';
import { onDemand } from '../../ui/on-demand.tsx';
import { focusRow, moveOf } from './keyboard.ts';

export interface BodyProps {
  count: number;
  keyOf: (index: number) => string;
  drawRow: (index: number, ref?: Ref<HTMLTableRowElement>) => ReactNode;
  /** The element that scrolls. */
  scroller: HTMLElement | null;
  /** A row's usual height, in px. */
  rowHeight: number;
  /** Paper needs every row. */
  isPrinting: boolean;
}

/** Enough to fill a tall window. */
const FIRST_ROWS = 28;

export function Body({ count, drawRow }: BodyProps): ReactNode {
  const ref = useRef<HTMLTableSectionElement>(null);
  return (
    // oxlint-disable-next-line jsx-a11y/no-noninteractive-element-interactions -- keys from the controls inside
    <tbody
      ref={ref}
      onKeyDown={(event) => {
        const move = moveOf(event, count);
        if (move && ref.current) focusRow(ref.current, move);
      }}
    >
      {Array.from({ length: count }, (_, index) => drawRow(index))}
    </tbody>
  );
}

/** Draws the rows in sight. The first ones show while it loads. */
export const VirtualBody = onDemand(
  () => import('./virtual-body.tsx'),
  (props) => <Body {...props} count={props.isPrinting ? props.count : Math.min(props.count, FIRST_ROWS)} />,
);
