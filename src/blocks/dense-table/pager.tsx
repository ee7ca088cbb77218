import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { afterPaint } from './after-paint.tsx';
import type { SetPreferences } from './preferences.ts';
import type { Listing } from './view.ts';

const MOST_ROWS_UNCOUNTED = 25;

const PageControls = afterPaint('PageControls', true);

export interface PagerProps {
  listing: Listing;
  setPreferences: SetPreferences;
}

export function Pager(props: PagerProps): ReactNode {
  const { ui, format } = useTranslator();
  const { view, rows, offset, total = offset + rows.length, lastPage, hasMore } = props.listing;
  const hasPages = lastPage > 1 || view.page > 1;
  const isShown = hasPages || rows.length > (view.perPage === undefined ? MOST_ROWS_UNCOUNTED : 0);
  const kind = rows.length > 0 && (hasMore || rows.length < total) ? 'range' : 'total';
  const summary = ui(`table.${kind}${hasMore ? '_more' : ''}`, {
    from: format.number(offset + 1),
    to: format.number(offset + rows.length),
    total: format.number(total),
  });

  return (
    // A table without pages still tells a screen reader what its search found.
    <div
      className={
        isShown
          ? 'flex min-h-12 flex-wrap items-center justify-end gap-x-3 gap-y-2 border-t px-3 py-1.5 text-muted-foreground tabular-nums'
          : 'sr-only'
      }
    >
      <p role="status" className="me-auto">
        <bdi>{summary}</bdi>
      </p>
      {isShown && <PageControls {...props} hasPages={hasPages} />}
    </div>
  );
}
