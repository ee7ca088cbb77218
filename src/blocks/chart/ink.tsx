import type { ComponentProps, ReactNode } from 'react';
import type { Paint } from './model.ts';

/** Sets `currentColor` for shapes. A backend's colour that the browser rejects inherits the token. */
export function Ink({ paint, ...props }: { paint: Paint } & ComponentProps<'g'>): ReactNode {
  return (
    <g style={{ color: paint.token }}>
      <g fill="currentColor" style={{ color: paint.color }} {...props} />
    </g>
  );
}

export function Swatch({ paint }: { paint: Paint }): ReactNode {
  return (
    <svg aria-hidden viewBox="0 0 8 8" className="size-2 shrink-0">
      <Ink paint={paint}>
        <rect width={8} height={8} rx={2} />
      </Ink>
    </svg>
  );
}
