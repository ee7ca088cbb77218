import { createElement, type ComponentType, type ReactNode } from 'react';
import { isBlank, own } from '../../../lib/values.ts';
import { ErrorBoundary } from '../../../ui/error-boundary.tsx';
import { Dash, Value } from '../../shared/values.tsx';
import { onDemand } from '../on-demand.tsx';
import type { Column } from '../reader.ts';
import type { CellProps } from './cell-props.ts';
import { LinkCell, TextCell, ValueCell } from './plain.tsx';

type Renderer = ComponentType<CellProps>;

function rich(name: keyof typeof import('./rich.tsx')): Renderer {
  return onDemand(async () => (await import('./rich.tsx'))[name]);
}

/** By a column's `variant`. What a plain table does without loads on demand. */
const RENDERERS: Readonly<Record<string, Renderer>> = {
  text: TextCell,
  link: LinkCell,
  status: ValueCell,
  badge: ValueCell,
  boolean: ValueCell,
  number: ValueCell,
  timestamp: ValueCell,
  datetime: ValueCell,
  date: ValueCell,
  time: ValueCell,
  currency: rich('CurrencyCell'),
  rich_status: rich('RichStatusCell'),
  annotated: rich('AnnotatedCell'),
  progress: rich('ProgressCell'),
  sparkline: rich('SparklineCell'),
  link_group: rich('LinkGroupCell'),
  tag_chips: rich('TagChipsCell'),
  html: onDemand(async () => (await import('./html.tsx')).HtmlCell),
};

/** Such a cell cannot sit inside the row's own link. */
export function holdsLinks({ variant }: Column): boolean {
  return ['link', 'link_group', 'tag_chips', 'html'].includes(variant);
}

/** A value that its renderer cannot draw shows as text. */
export function Cell(props: CellProps): ReactNode {
  const { value, column } = props;
  if (isBlank(value) || (Array.isArray(value) && value.length === 0)) return <Dash />;
  return (
    <ErrorBoundary resetKey={value} fallback={() => <Value value={value} />}>
      {createElement(own(RENDERERS, column.variant) ?? TextCell, props)}
    </ErrorBoundary>
  );
}
