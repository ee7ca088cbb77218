import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { PageControls } from './page-controls.tsx';
import type { Listing } from './view.ts';

const MOST_ROWS_UNCOUNTED = 25;

export function Pager({ listing }: { listing: Listing }): ReactNode {
  const { ui, format } = useTranslator();
  const { view, rows, offset, total = offset + rows.length, lastPage } = listing;
  const hasPages = lastPage > 1 || view.page > 1;
  const isShown = hasPages || rows.length > (view.perPage === undefined ? MOST_ROWS_UNCOUNTED : 0);
  const summary = ui(rows.length > 0 && rows.length < total ? 'table.range' : 'table.total', {
    from: format.number(offset + 1),
    to: format.number(offset + rows.length),
    total: format.number(total),
  });

  return (
    // A table without pages still tells a screen reader what its search found.
    <div
      className={
        isShown
          ? 'flex min-h-12 flex-wrap items-center gap-x-3 border-t px-3 py-1 text-muted-foreground tabular-nums'
          : 'sr-only'
      }
    >
      <p role="status" className="me-auto">
        <bdi>{summary}</bdi>
      </p>
      {isShown && <PageControls listing={listing} hasPages={hasPages} />}
    </div>
  );
}
