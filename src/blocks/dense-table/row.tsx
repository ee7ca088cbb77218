import { useId, useRef, type MouseEvent, type ReactNode } from 'react';
import { Link } from '../../actions/link.tsx';
import { RowActions } from '../../actions/row-actions.tsx';
import { useTranslator } from '../../i18n/react/context.ts';
import { cx } from '../../lib/cx.ts';
import { fillUrl, safeUrl } from '../../lib/url.ts';
import { isBlank, own, toText, type Dictionary } from '../../lib/values.ts';
import { useValueText } from '../shared/values.tsx';
import { Cell, holdsLinks } from './cells/cell.tsx';
import type { Column, TableData } from './reader.ts';
import { SelectBox } from './selection-controls.tsx';
import type { Selection } from './selection.ts';

interface RowProps {
  id: string;
  row: Dictionary;
  columns: readonly Column[];
  data: TableData;
  selection?: Selection;
}

export function Row({ id, row, columns, data: { rowHref, rowActions }, selection }: RowProps): ReactNode {
  const { ui } = useTranslator();
  const textOf = useValueText();
  const nameId = useId();
  const link = useRef<HTMLAnchorElement>(null);
  const href = safeUrl(rowHref ? fillUrl(rowHref, row) : toText(row.href));
  const filled = columns.filter(({ key }) => !isBlank(own(row, key)));
  const naming = filled.find(({ variant }) => variant !== 'html');
  const linking = filled.find((column) => !holdsLinks(column));

  /** A click on the row is a click on its link, modifier keys included. */
  function followLink({ target, nativeEvent }: MouseEvent): void {
    if ((target as Element).closest('a,button,label,summary,[data-controls]') || getSelection()?.toString())
      return;
    link.current?.dispatchEvent(new PointerEvent('click', nativeEvent));
  }

  return (
    <tr
      className={cx(
        'border-t',
        href && 'cursor-pointer',
        selection?.has(id) ? 'bg-accent/8' : 'hover:bg-muted/50',
      )}
      onClick={followLink}
    >
      {selection && (
        <td data-controls="">
          {id && (
            <SelectBox
              name={ui('table.select_row', { name: naming ? textOf(row[naming.key]) : id })}
              ids={[id]}
              selection={selection}
            />
          )}
        </td>
      )}
      {columns.map((column, index) => {
        const { align, maxWidth } = column;
        const cell = <Cell column={column} row={row} value={own(row, column.key)} />;
        return (
          <td
            key={index}
            id={column === naming ? nameId : undefined}
            className="px-3 tabular-nums"
            style={{ textAlign: align, maxWidth }}
          >
            {href && column === linking ? (
              <Link ref={link} href={href} className="rounded-xs font-medium hover:underline">
                {cell}
              </Link>
            ) : (
              cell
            )}
            {href && !linking && index === 0 && (
              <Link ref={link} href={href} className="sr-only focus:not-sr-only">
                {ui('table.open_row')}
              </Link>
            )}
          </td>
        );
      })}
      {rowActions.length > 0 && (
        <td data-controls="" className="px-2">
          <div className="-my-1 flex justify-end gap-1 *:shrink-0">
            <RowActions actions={rowActions} row={row} describedBy={naming && nameId} />
          </div>
        </td>
      )}
    </tr>
  );
}
