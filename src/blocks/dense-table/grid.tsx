import { useMemo, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { Icon } from '../../ui/icons/icon.tsx';
import { layOutColumns } from './columns.ts';
import type { Column, TableData } from './reader.ts';
import { Row } from './row.tsx';
import { SelectBox } from './selection-controls.tsx';
import { idOf, type Selection } from './selection.ts';
import type { Listing } from './view.ts';

interface GridProps {
  name: string;
  data: TableData;
  listing: Listing;
  rowKey: string;
  isCompact: boolean;
  selection?: Selection;
}

export function Grid({ name, data, listing, rowKey, isCompact, selection }: GridProps): ReactNode {
  const { ui } = useTranslator();
  const columns = useMemo(() => layOutColumns(data.columns, data.rows), [data]);
  const ids = listing.rows.map((row) => idOf(row, rowKey));
  const seen = new Set<string>();

  return (
    <div
      role="group"
      aria-label={name}
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the arrow keys must be able to scroll it
      tabIndex={0}
      className="relative overflow-x-auto rounded-lg -outline-offset-2"
    >
      <table
        aria-label={name}
        aria-busy={listing.isBusy}
        className={cx(
          'w-full transition-opacity aria-busy:opacity-60',
          isCompact ? '[&_td]:py-1' : '[&_td]:py-2',
        )}
      >
        <thead className="bg-muted/50 text-xs whitespace-nowrap text-muted-foreground">
          <tr>
            {selection && (
              <th scope="col" className="w-8 min-w-8">
                <SelectBox name={ui('table.select_page')} ids={ids.filter(Boolean)} selection={selection} />
              </th>
            )}
            {columns.map((column, index) => (
              <Heading key={index} column={column} listing={listing} />
            ))}
            {data.rowActions.length > 0 && (
              <th scope="col" className="w-0">
                <span className="sr-only">{ui('table.actions')}</span>
              </th>
            )}
          </tr>
        </thead>
        <tbody>
          {listing.rows.map((row, index) => {
            const id = ids[index] ?? '';
            const key = id && !seen.has(id) ? `id:${id}` : index;
            seen.add(id);
            return <Row key={key} id={id} row={row} columns={columns} data={data} selection={selection} />;
          })}
        </tbody>
      </table>
    </div>
  );
}

function Heading({ column, listing: { view, change } }: { column: Column; listing: Listing }): ReactNode {
  const { key, label, sortable, align, minWidth } = column;
  const name = <bdi>{useTranslator().label(label)}</bdi>;
  const direction = view.sort?.column === key ? view.sort.direction : undefined;
  const next =
    direction === 'desc' ? undefined : ({ column: key, direction: direction ? 'desc' : 'asc' } as const);

  return (
    <th
      scope="col"
      aria-sort={direction && `${direction}ending`}
      className="h-9 px-3 font-medium"
      style={{ textAlign: align, minWidth }}
    >
      {sortable ? (
        <button
          type="button"
          className={cx(
            'group inline-flex min-h-6 items-center gap-1 rounded-xs align-middle hover:text-foreground',
            direction && 'text-foreground',
            align === 'end' && 'flex-row-reverse',
          )}
          onClick={() => change({ sort: next })}
        >
          {name}
          <Icon
            name={direction === 'desc' ? 'arrow-down' : 'arrow-up'}
            className={cx('size-3', !direction && 'opacity-30 group-hover:opacity-100')}
          />
        </button>
      ) : (
        name
      )}
    </th>
  );
}
