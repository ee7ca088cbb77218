import { useTranslation, type BlockProps } from 'lodger';
import type { ReactNode } from 'react';

interface Goal {
  done: number;
  target: number;
}

/** A custom block. It uses only the classes that Lodger's own stylesheet promises. */
export function GoalBlock({ block }: BlockProps<Goal>): ReactNode {
  const { t, locale } = useTranslation();
  const { done, target } = block.data;
  const share = Math.min(done / target, 1);

  return (
    <div className="space-y-2">
      <p className="text-2xl font-semibold tabular-nums">
        {share.toLocaleString(locale, { style: 'percent' })}
      </p>
      <div
        aria-hidden
        className="overflow-hidden rounded-full bg-muted"
        style={{ forcedColorAdjust: 'none' }}
      >
        <div className="rounded-full bg-accent-strong" style={{ width: `${share * 100}%`, height: 6 }} />
      </div>
      <p className="text-xs text-muted-foreground">{t('goal.reached', { done, target })}</p>
    </div>
  );
}
