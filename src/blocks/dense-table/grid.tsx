import { useCallback, useEffect, useMemo, useRef, useState, type ReactNode } from 'react';
import { useResolvers } from '../../actions/resolved.tsx';
import { useColumnTypes } from '../../fields/column-types.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { own, type Dictionary } from '../../lib/values.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { afterPaint } from './after-paint.tsx';
import { Body, VirtualBody, type BodyProps } from './body.tsx';
import type { OpenEdits } from './cells/open-edits.ts';
import { Heading } from './heading.tsx';
import type { Preferences, SetPreferences } from './preferences.ts';
import { usePrinting } from './printing.ts';
import type { Column, TableData } from './reader.ts';
import { Row, type RowSettings } from './row.tsx';
import { SelectBox } from './select-box.tsx';
import { idOf, type Selection } from './selection.ts';
import type { Listing } from './view.ts';

/** More rows than this on a page are virtualised. Up to here, the browser's find sees them all. */
const MOST_ROWS_DRAWN = 200;

const Finish = afterPaint('Finish');
const TotalsRow = onDemand(() => import('./totals/totals-row.tsx'));

interface GridProps {
  name: string;
  data: TableData;
  columns: readonly Column[];
  listing: Listing;
  rowKey: string;
  isCompact: boolean;
  widths: Preferences['widths'];
  setPreferences: SetPreferences;
  selection?: Selection;
  edits: OpenEdits;
}

export function Grid(props: GridProps): ReactNode {
  const { name, data, columns, listing, rowKey, isCompact, widths, setPreferences, selection, edits } = props;
  const { rows, offset, total, view } = listing;
  const { ui } = useTranslator();
  const [scroller, setScroller] = useState<HTMLDivElement | null>(null);
  const isVirtual = rows.length > MOST_ROWS_DRAWN;
  const isTooWide = useOverflow(scroller);
  const isPrinting = usePrinting();
  const hasTotals = columns.some((column) => column.total ?? Object.hasOwn(data.totals, column.key));

  const keys = useMemo(() => keysOf(rows, rowKey), [rows, rowKey]);
  const onSelect = useRangeSelection(rows, rowKey, selection);
  const { actions } = useResolvers('row');
  const hasActions = useMemo(
    () => data.rows.some((row) => actions(data.rowActions, row).length > 0),
    [data, actions],
  );
  const renderers = useColumnTypes(columns);
  const settings = useMemo(
    (): RowSettings => ({ data, columns, renderers, widths, offset, edits, hasActions, onSelect }),
    [data, columns, renderers, widths, offset, edits, hasActions, onSelect],
  );

  const viewId = JSON.stringify(view);
  const scrolledFor = useRef(viewId);
  useEffect(() => {
    // Not at the start, where it would only force a layout.
    if (scrolledFor.current !== viewId) scroller?.scrollTo({ top: 0 });
    scrolledFor.current = viewId;
  }, [scroller, viewId]);

  function resize(key: string, width: number | undefined): void {
    const { [key]: _former, ...others } = widths;
    setPreferences({ widths: width ? { ...others, [key]: width } : others });
  }

  const body: BodyProps = {
    scroller,
    isPrinting,
    count: rows.length,
    rowHeight: isCompact ? 29 : 37,
    keyOf: (index) => keys[index] ?? '',
    drawRow(index, ref) {
      const row = rows[index] ?? {};
      const id = idOf(row, rowKey);
      return (
        <Row
          key={keys[index]}
          {...{ ref, id, index, row, settings }}
          isSelected={selection?.has(id) ?? false}
        />
      );
    },
  };

  return (
    <div
      ref={setScroller}
      role="group"
      aria-label={name}
      // oxlint-disable-next-line jsx-a11y/no-noninteractive-tabindex -- the arrow keys must be able to scroll it
      tabIndex={isVirtual || isTooWide ? 0 : undefined}
      data-scrolls={isVirtual ? 'virtual' : isTooWide ? 'wide' : undefined}
      data-wide={isTooWide || undefined}
      data-stacks={columns.length > 2 || undefined}
      data-compact={isCompact || undefined}
      className="lodger-table"
    >
      <table
        aria-label={name}
        aria-busy={listing.isBusy}
        aria-rowcount={total === undefined || listing.hasMore ? -1 : total + (hasTotals ? 2 : 1)}
      >
        <thead>
          <tr aria-rowindex={1}>
            {selection && (
              <th scope="col" data-controls="select">
                <SelectBox
                  name={ui('table.select_page')}
                  checked={stateOf(rows, rowKey, selection)}
                  onChange={(isOn) => selection.set(rows, isOn)}
                />
              </th>
            )}
            {columns.map((column, index) => (
              <Heading
                key={`${index}:${column.key}`}
                column={column}
                listing={listing}
                width={own(widths, column.key)}
                onResize={(width) => resize(column.key, width)}
              />
            ))}
            {hasActions && (
              <th scope="col" data-controls="actions">
                <span className="sr-only">{ui('table.actions')}</span>
              </th>
            )}
          </tr>
        </thead>
        {isVirtual ? <VirtualBody {...body} /> : <Body {...body} />}
        {hasTotals && <TotalsRow settings={settings} listing={listing} />}
      </table>
      <Finish scroller={scroller} isPrinting={isPrinting} />
    </div>
  );
}

/** Backends may leave ids out, or repeat them. */
function keysOf(rows: readonly Dictionary[], rowKey: string): string[] {
  const seen = new Set<string>();
  return rows.map((row, index) => {
    const id = idOf(row, rowKey);
    if (!id || seen.has(id)) return `\n${index}`;
    seen.add(id);
    return id;
  });
}

function stateOf(rows: readonly Dictionary[], rowKey: string, { count, has }: Selection): boolean | 'mixed' {
  if (count === 0) return false;
  const ids = rows.map((row) => idOf(row, rowKey)).filter(Boolean);
  return ids.some(has) && (ids.every(has) || 'mixed');
}

/** With Shift, the rows from the one last clicked follow this one. The function keeps its identity. */
function useRangeSelection(
  rows: Dictionary[],
  rowKey: string,
  selection: Selection | undefined,
): RowSettings['onSelect'] {
  const latest = useRef({ rows, selection });
  useEffect(() => void (latest.current = { rows, selection }));
  const anchor = useRef<string>(undefined);
  const onSelect = useCallback(
    (index: number, isSelected: boolean, isRange: boolean) => {
      const shown = latest.current.rows;
      const from = isRange ? shown.findIndex((row) => idOf(row, rowKey) === anchor.current) : -1;
      const [first, last] = from < 0 ? [index, index] : [Math.min(from, index), Math.max(from, index)];
      anchor.current = idOf(shown[index] ?? {}, rowKey);
      latest.current.selection?.set(shown.slice(first, last + 1), isSelected);
    },
    [rowKey],
  );
  return selection && onSelect;
}

/** A header can stick to the window only if nothing round it scrolls, so the table scrolls only when it must. */
function useOverflow(scroller: HTMLElement | null): boolean {
  const [isTooWide, setTooWide] = useState(false);
  useEffect(() => {
    const table = scroller?.querySelector('table');
    if (!scroller || !table) return undefined;
    // A frame later, since the change alters the very sizes that are observed.
    const observer = new ResizeObserver(() =>
      requestAnimationFrame(() => setTooWide(table.offsetWidth > scroller.offsetWidth + 1)),
    );
    [scroller, table].forEach((element) => observer.observe(element));
    return () => observer.disconnect();
  }, [scroller]);
  return isTooWide;
}
