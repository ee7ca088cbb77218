import { createElement, lazy, Suspense, type ComponentType, type ReactNode } from 'react';
import { isBlank, own } from '../../../lib/values.ts';
import { ErrorBoundary } from '../../../ui/error-boundary.tsx';
import { Dash, Value } from '../../shared/values.tsx';
import type { Column } from '../reader.ts';
import type { CellProps } from './cell-props.ts';
import { LinkCell, TextCell, ValueCell } from './plain.tsx';
import {
  AnnotatedCell,
  CurrencyCell,
  LinkGroupCell,
  ProgressCell,
  RichStatusCell,
  SparklineCell,
  TagChipsCell,
} from './rich.tsx';

type Renderer = ComponentType<CellProps>;

// On demand, because it brings the sanitiser.
const SanitisedCell = lazy(() => import('./html.tsx'));

function HtmlCell(props: CellProps): ReactNode {
  return (
    <Suspense>
      <SanitisedCell {...props} />
    </Suspense>
  );
}

/** By a column's `variant`. */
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
  currency: CurrencyCell,
  rich_status: RichStatusCell,
  annotated: AnnotatedCell,
  progress: ProgressCell,
  sparkline: SparklineCell,
  link_group: LinkGroupCell,
  tag_chips: TagChipsCell,
  html: HtmlCell,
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
