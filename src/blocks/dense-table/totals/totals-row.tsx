import { useMemo, type ReactNode } from 'react';
import { drawCell } from '../../../fields/cells/draw.tsx';
import { useTranslator } from '../../../i18n/react/context.ts';
import { own } from '../../../lib/values.ts';
import { sizeOf } from '../heading.tsx';
import { addStyles } from '../later-styles.ts';
import { addLaterText } from '../later-text.ts';
import type { RowSettings } from '../row.tsx';
import { isNarrowed, type Listing } from '../view.ts';
import { aggregate } from './aggregate.ts';
import css from '../../../styles/table-totals.css?inline';

addLaterText();

const adoptStyles = (foot: Element | null): ReturnType<typeof addStyles> => addStyles(foot, css);
const NOTE = 'block text-xs font-normal text-muted-foreground';

// oxlint-disable-next-line jsx-a11y/control-has-associated-label -- an empty cell, which keeps the columns in line
const controls = (kind: string): ReactNode => <td data-controls={kind} />;

interface Total {
  value?: unknown;
  skipped?: number;
  /** The rows that it covers, if they are not those that match. */
  covers?: 'page' | 'all';
}

/** Each total says what it is, since one row may hold a sum, an average, and totals of different rows. */
export default function TotalsRow({
  settings,
  listing,
}: {
  settings: RowSettings;
  listing: Listing;
}): ReactNode {
  const { data, columns, renderers, widths, hasActions, onSelect } = settings;
  const { rows, matches, total: count } = listing;
  const { ui, label, format } = useTranslator();
  // The server's totals know nothing of a search in the browser.
  const isNarrowedHere = matches !== undefined && isNarrowed(listing.view);
  const isPartial = !matches && (listing.lastPage > 1 || rows.length !== count);

  const totals = useMemo(
    () =>
      columns.map(({ key, total }): Total | undefined => {
        const sent = own(data.totals, key);
        if (sent !== undefined && !(isNarrowedHere && total))
          return { value: sent, covers: isNarrowedHere ? 'all' : undefined };
        if (!total) return undefined;
        const values = (matches ?? rows).map((row) => own(row, key));
        return { ...aggregate(total, values), covers: isPartial ? 'page' : undefined };
      }),
    [columns, data.totals, matches, rows, isNarrowedHere, isPartial],
  );
  const row = {
    ...data.totals,
    ...Object.fromEntries(columns.map(({ key }, position) => [key, totals[position]?.value])),
  };

  return (
    <tfoot ref={adoptStyles}>
      <tr data-index={rows.length} aria-rowindex={(count ?? listing.offset + rows.length) + 2}>
        {onSelect && controls('select')}
        {columns.map((column, position) => {
          const total = totals[position];
          const width = own(widths, column.key);
          const name = ui(`table.totals.${column.total ?? 'sum'}`);
          return (
            <td
              key={`${position}:${column.key}`}
              data-label={label(column.label)}
              data-sized={width && ''}
              style={sizeOf(column, width)}
            >
              {total && (
                <div>
                  <span className={NOTE}>
                    {total.covers ? ui(`table.totals.${total.covers}`, { name }) : name}
                  </span>{' '}
                  {drawCell(renderers[position], { column, row, value: total.value })}
                  {total.skipped ? (
                    <span className={NOTE}>
                      {ui('table.totals.skipped', { count: format.number(total.skipped) })}
                    </span>
                  ) : null}
                </div>
              )}
            </td>
          );
        })}
        {hasActions && controls('actions')}
      </tr>
    </tfoot>
  );
}
