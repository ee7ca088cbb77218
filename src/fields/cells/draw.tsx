import type { ReactNode } from 'react';
import { asDictionary, isBlank } from '../../lib/values.ts';
import { ownership } from '../../registry/registry.ts';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import type { ColumnType } from '../column-types.ts';
import { textOf } from '../column-values.ts';
import type { CellProps } from './cell-props.ts';
import { TextCell } from './plain.tsx';
import { Dash } from './value.tsx';

/** Such a cell cannot sit inside the row's own link. An app's own may be one. */
export function holdsLinks(
  { variant, href, entity }: CellProps['column'],
  value: unknown,
  of?: ColumnType,
): boolean {
  if (['person', 'image'].includes(variant) && (href ?? entity ?? asDictionary(value).href)) return true;
  return (
    of?.cell?.owner === 'app' ||
    ['link', 'link_group', 'tag_chips', 'html', 'richtext', 'file'].includes(variant)
  );
}

/** A value that its renderer cannot draw shows as text. */
export function drawCell(of: ColumnType | undefined, props: CellProps): ReactNode {
  const { value } = props;
  if (!of || isBlank(value) || (Array.isArray(value) && value.length === 0)) return <Dash />;
  const { type, cell: entry } = of;
  const text = (): ReactNode => {
    const shown = type.isSecret ? value !== false && '••••••' : textOf(value, of);
    return shown ? <TextCell {...props} value={shown} /> : <Dash />;
  };
  if (!entry || entry.value === TextCell) return text();
  const cell = <entry.value {...props} />;
  return (
    <ErrorBoundary resetKey={value} fallback={text}>
      {entry.owner === 'app' ? <div {...ownership(entry)}>{cell}</div> : cell}
    </ErrorBoundary>
  );
}
