import { useMemo, type ReactNode } from 'react';
import { drawCell, holdsLinks } from '../../fields/cells/draw.tsx';
import { TextCell } from '../../fields/cells/plain.tsx';
import { Value } from '../../fields/cells/value.tsx';
import { useColumnTypes } from '../../fields/column-types.ts';
import { textOf } from '../../fields/column-values.ts';
import { cx } from '../../lib/cx.ts';
import { Link, LINK_CLASS } from '../../links/link.tsx';
import type { DetailField } from './reader.ts';

/** Markup gets the lists and headings that a table's cell has no room for. */
const PROSE = 'lodger-prose *:*:first:mt-0 *:*:last:mb-0';

/** A value as its field type draws it in a table, in a row that holds it alone. */
export function TypedValue({ field, href }: { field: DetailField; href: string | undefined }): ReactNode {
  const column = useMemo(() => {
    const { key = 'value', kind, label, options, formatOptions, statusMap } = field;
    return { key, variant: kind, label, options, formatOptions, statusMap };
  }, [field]);
  const [type] = useColumnTypes(useMemo(() => [column], [column]));
  if (!type) return null;

  const { value } = field;
  // A table's text keeps to its line, and here it must wrap.
  const isText = !type.type.isSecret && (!type.cell || type.cell.value === TextCell);
  const drawn = isText ? (
    <Value value={textOf(value, type)} />
  ) : (
    drawCell(type, { column, value, row: { [column.key]: value } })
  );
  return (
    <Link
      href={holdsLinks(column, value, type) ? undefined : href}
      className={cx('min-w-0', LINK_CLASS, ['html', 'richtext'].includes(field.kind) && PROSE)}
    >
      {drawn}
    </Link>
  );
}
