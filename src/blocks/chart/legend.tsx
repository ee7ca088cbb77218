import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { Swatch } from './ink.tsx';
import type { Paint } from './model.ts';

interface LegendProps {
  items: readonly { name: string; paint: Paint; note?: string }[];
  className: string;
}

export function Legend({ items, className }: LegendProps): ReactNode {
  const { ui } = useTranslator();
  return (
    <ul aria-label={ui('chart.legend')} className={cx('text-xs text-muted-foreground', className)}>
      {items.map(({ name, paint, note }, index) => (
        <li key={index} className="flex min-w-0 items-center gap-1.5">
          <Swatch paint={paint} />
          <bdi className="min-w-0">{name}</bdi>
          {note && (
            <span className="ms-auto shrink-0 ps-4 font-medium text-foreground tabular-nums">
              <bdi>{note}</bdi>
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}
