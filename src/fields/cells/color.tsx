import type { ReactNode } from 'react';
import { toText } from '../../lib/values.ts';
import type { CellProps } from './cell-props.ts';

export function ColorCell({ value }: CellProps): ReactNode {
  const text = toText(value);
  return (
    <span className="inline-flex items-center gap-1.5 align-bottom">
      {/^#[\da-f]{3,8}$/i.test(text) && (
        <span
          className="size-3.5 shrink-0 rounded-sm border forced-color-adjust-none"
          style={{ backgroundColor: text }}
        />
      )}
      <bdi dir="ltr">{text}</bdi>
    </span>
  );
}
