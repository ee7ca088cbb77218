import type { ReactNode } from 'react';
import { toText } from '../../lib/values.ts';
import { SafeHtml } from '../../markup/safe-html.tsx';
import type { CellProps } from './cell-props.ts';

export default function SanitisedCell({ value }: CellProps): ReactNode {
  return (
    <SafeHtml
      html={toText(value)}
      className="overflow-x-auto [&_a[href]]:text-accent-strong [&_a[href]:hover]:underline"
    />
  );
}
