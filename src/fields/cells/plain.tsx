import type { ReactNode } from 'react';
import { useBlockScope } from '../../actions/block-scope.ts';
import { fillUrl } from '../../lib/url.ts';
import { own } from '../../lib/values.ts';
import { Link, LINK_CLASS } from '../../links/link.tsx';
import { useEntityUrl } from '../../page/entities.ts';
import type { CellProps } from './cell-props.ts';
import { useValueText, Value } from './value.tsx';

const SHORT_TEXT = 24;

/** Short text stays on its line, and long text wraps no narrower than can be read. */
export function TextCell({ value, column }: CellProps): ReactNode {
  const text = useValueText()(value);
  const look =
    text.length > SHORT_TEXT ? 'inline-block min-w-44 align-top whitespace-pre-line' : 'whitespace-pre';
  return <bdi className={column.maxWidth ? 'whitespace-pre-line' : look}>{text}</bdi>;
}

export function ValueCell({ value, column }: CellProps): ReactNode {
  return (
    <Value
      value={value}
      kind={column.variant}
      options={column.options}
      statusMap={column.statusMap}
      timeStyle={column.timestampFormat}
    />
  );
}

export function BooleanCell({ value }: CellProps): ReactNode {
  return <Value value={value} kind="boolean" />;
}

export function LinkCell(props: CellProps): ReactNode {
  return (
    <Link href={useColumnUrl(props)} className={LINK_CLASS}>
      <TextCell {...props} />
    </Link>
  );
}

/** Where the column's `entity` or `href` leads for this row. */
export function useColumnUrl({ row, column: { entity, href } }: CellProps): string | undefined {
  const rowKey = useBlockScope()?.rowKey;
  const entityUrl = useEntityUrl();
  return (entity && entityUrl(entity.type, own(row, entity.id))) ?? (href && fillUrl(href, row, rowKey));
}
