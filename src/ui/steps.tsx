import { Check } from 'lucide';
import type { ReactNode } from 'react';
import { useTranslator } from '../i18n/react/context.ts';
import { cx } from '../lib/cx.ts';
import { Glyph } from './icons/glyph.tsx';

export interface Step {
  label: string;
  status: 'completed' | 'active' | 'pending';
  /** A second line, such as when the step was reached. */
  detail?: ReactNode;
}

const MARKS = {
  completed: 'border-transparent bg-accent-strong text-accent-foreground',
  active: 'border-accent-strong bg-accent-strong/10 text-accent-strong',
  pending: 'bg-card text-muted-foreground',
};

/** Steps in a row, or in a column where a row would not fit. */
export function Steps({ steps }: { steps: readonly Step[] }): ReactNode {
  const { ui, format } = useTranslator();
  return (
    // Each step needs about 7em, so the query's `em` is scaled by their number.
    <div className="@container" style={{ fontSize: `${Math.max(steps.length, 1)}em` }}>
      <ol aria-label={ui('steps.label')} className="flex flex-col text-ui @min-[7.5em]:flex-row">
        {steps.map(({ label, status, detail }, index) => (
          <li
            key={index}
            data-status={status}
            aria-current={status === 'active' ? 'step' : undefined}
            className="group relative flex min-w-0 flex-1 gap-2.5 not-last:pb-4 @min-[7.5em]:flex-col @min-[7.5em]:items-center @min-[7.5em]:gap-1.5 @min-[7.5em]:px-1 @min-[7.5em]:text-center @min-[7.5em]:not-last:pb-0"
          >
            <span
              className={cx(
                'absolute start-3 top-7 bottom-1 w-px group-last:hidden @min-[7.5em]:start-[calc(50%+1.125rem)] @min-[7.5em]:top-3 @min-[7.5em]:h-px @min-[7.5em]:w-[calc(100%-2.25rem)]',
                status === 'completed' ? 'bg-accent-strong' : 'bg-border',
              )}
            />
            <span
              aria-hidden
              className={cx(
                'grid size-6 shrink-0 place-items-center rounded-full border text-xs font-semibold',
                MARKS[status],
              )}
            >
              {status === 'completed' ? (
                <Glyph shapes={Check} className="size-3.5" />
              ) : (
                <span>{format.number(index + 1)}</span>
              )}
            </span>
            <div className="max-w-full min-w-0 pt-0.5">
              <span className={status === 'pending' ? 'text-muted-foreground' : 'font-medium'}>{label}</span>
              {status === 'completed' && <span className="sr-only">{` (${ui('steps.completed')})`}</span>}
              {detail && <div className="text-xs text-muted-foreground">{detail}</div>}
            </div>
          </li>
        ))}
      </ol>
    </div>
  );
}
