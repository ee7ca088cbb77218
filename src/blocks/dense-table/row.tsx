import { memo, useId, useRef, type MouseEvent, type ReactNode, type Ref } from 'react';
import { useBlockScope } from '../../actions/block-scope.ts';
import { refuse } from '../../actions/refuse.ts';
import { Pills, useResolvers } from '../../actions/resolved.tsx';
import { RowActions } from '../../actions/row-actions.tsx';
import { drawCell, holdsLinks } from '../../fields/cells/draw.tsx';
import type { ColumnType } from '../../fields/column-types.ts';
import { textOf } from '../../fields/column-values.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { fillUrl, safeUrl } from '../../lib/url.ts';
import { isBlank, isRounded, own, toText, type Dictionary } from '../../lib/values.ts';
import { Link } from '../../links/link.tsx';
import { useClient } from '../../providers/client-context.ts';
import { onDemand } from '../../ui/on-demand.tsx';
import { useInspection } from '../shared/inspection.ts';
import type { OpenEdits } from './cells/open-edits.ts';
import { sizeOf } from './heading.tsx';
import type { Preferences } from './preferences.ts';
import type { Column, TableData } from './reader.ts';
import { SelectBox } from './select-box.tsx';

/** What all the rows of a table share. It must keep its identity, or every row is redrawn. */
export interface RowSettings {
  data: TableData;
  columns: readonly Column[];
  renderers: readonly ColumnType[];
  widths: Preferences['widths'];
  /** How many rows are on earlier pages. */
  offset: number;
  edits: OpenEdits;
  hasActions: boolean;
  onSelect?: (index: number, isSelected: boolean, isRange: boolean) => void;
}

interface RowProps {
  id: string;
  index: number;
  row: Dictionary;
  isSelected: boolean;
  settings: RowSettings;
  ref?: Ref<HTMLTableRowElement>;
}

const EditableCell = onDemand(
  () => import('./cells/editable.tsx'),
  ({ draw, row, column }) => draw(own(row, column.key)),
);

const OPENER = 'rounded-xs text-start font-medium hover:underline';

function isOnControl({ target }: MouseEvent): boolean {
  return (target as Element).closest('a,button,input,select,label,summary,form,[data-controls]') !== null;
}

export const Row = memo(function Row({ id, index, row, isSelected, settings, ref }: RowProps): ReactNode {
  const { data, columns, renderers, widths, offset, edits, hasActions, onSelect } = settings;
  const client = useClient();
  const translator = useTranslator();
  const { ui, label } = translator;
  const resolve = useResolvers('row');
  const badges = resolve.badges([], row);
  const nameId = useId();
  const opener = useRef<HTMLAnchorElement & HTMLButtonElement>(null);
  const { inspect, isInspected } = useInspection(row);
  const rowKey = useBlockScope()?.rowKey ?? 'id';
  const href = safeUrl(data.rowHref ? fillUrl(data.rowHref, row, rowKey) : toText(row.href));
  const opens = Boolean(inspect ?? href);
  const filled = columns.filter(({ key }) => !isBlank(own(row, key)));
  const typeOf = (column: Column): ColumnType => renderers[columns.indexOf(column)] as ColumnType;
  const naming = filled.find(({ variant }) => variant !== 'html' && variant !== 'image');
  const linking = filled.find((column) => !holdsLinks(column, row[column.key], typeOf(column)));

  /** A click on the row is a click on its link, modifier keys included. */
  function open(event: MouseEvent): void {
    if (!isOnControl(event) && !getSelection()?.toString())
      opener.current?.dispatchEvent(new PointerEvent('click', event.nativeEvent));
  }

  function onMiddleButton(event: MouseEvent): void {
    if (event.button !== 1 || !href || inspect || isOnControl(event)) return;
    // Some systems would start to scroll at the press, and send no click.
    event.preventDefault();
    // Only a real middle click opens a tab in every browser, so this is a click with Ctrl, or Command.
    if (event.type === 'auxclick')
      opener.current?.dispatchEvent(new PointerEvent('click', { ctrlKey: true, metaKey: true }));
  }

  const asOpener = (content: ReactNode, className: string): ReactNode =>
    inspect ? (
      <button ref={opener} type="button" aria-expanded={isInspected} className={className} onClick={inspect}>
        {content}
      </button>
    ) : (
      <Link ref={opener} href={href} className={className}>
        {content}
      </Link>
    );

  return (
    <tr
      ref={ref}
      aria-rowindex={offset + index + 2}
      data-index={index}
      data-opens={opens || undefined}
      data-marked={isSelected || isInspected || undefined}
      onClick={open}
      onMouseDown={onMiddleButton}
      onAuxClick={onMiddleButton}
    >
      {onSelect && (
        <td data-controls="select">
          <SelectBox
            name={ui('table.select_row', { name: naming ? textOf(row[naming.key], typeOf(naming)) : id })}
            checked={isSelected}
            isRefused={!id}
            onChange={(isOn, isRange) =>
              id
                ? onSelect(index, isOn, isRange)
                : refuse(
                    client,
                    { field: rowKey, cause: isRounded(own(row, rowKey)) ? 'rounded' : 'blank' },
                    translator,
                  )
            }
          />
        </td>
      )}
      {columns.map((column, position) => {
        const width = own(widths, column.key);
        const draw = (value: unknown): ReactNode => {
          const cell = drawCell(renderers[position], { column, row, value });
          return opens && column === linking ? asOpener(cell, OPENER) : cell;
        };
        return (
          <td
            key={`${position}:${column.key}`}
            id={column === naming ? nameId : undefined}
            data-label={label(column.label)}
            data-sized={width && ''}
            style={sizeOf(column, width)}
          >
            {column.editable && data.editAction ? (
              <EditableCell
                column={column}
                row={row}
                action={data.editAction}
                describedBy={nameId}
                edits={edits}
                place={JSON.stringify([id || offset + index, column.key])}
                draw={draw}
              />
            ) : (
              draw(own(row, column.key))
            )}
            {column === naming && badges.length > 0 && (
              <span className="ms-2 inline-flex gap-1">
                <Pills badges={badges} />
              </span>
            )}
            {opens &&
              !linking &&
              position === 0 &&
              asOpener(ui('table.open_row'), 'sr-only focus:not-sr-only')}
          </td>
        );
      })}
      {hasActions && (
        <td data-controls="actions">
          <div className="-my-1 flex justify-end gap-1 *:shrink-0">
            <RowActions
              actions={resolve.actions(data.rowActions, row)}
              row={row}
              describedBy={naming && nameId}
            />
          </div>
        </td>
      )}
    </tr>
  );
});
