import { useContext, useMemo, useSyncExternalStore, type ComponentType, type ReactNode } from 'react';
import type { CellProps } from '../../../fields/cells/cell-props.ts';
import type { CELL_VARIANTS } from '../../../fields/cells/names.ts';
import { LinkCell, TextCell, ValueCell } from '../../../fields/cells/plain.tsx';
import {
  AnnotatedCell,
  CurrencyCell,
  LinkGroupCell,
  NumberCell,
  ProgressCell,
  RichStatusCell,
  SparklineCell,
  TagChipsCell,
} from '../../../fields/cells/rich.tsx';
import { Dash, Value } from '../../../fields/cells/value.tsx';
import { isBlank } from '../../../lib/values.ts';
import { ExtensionsContext } from '../../../registry/extensions.ts';
import { cells, type CellProps as PublicCellProps } from '../../../registry/parts.ts';
import { ownership, type Entry } from '../../../registry/registry.ts';
import { ErrorBoundary } from '../../../ui/error-boundary.tsx';
import { onDemand } from '../../../ui/on-demand.tsx';
import type { Column } from '../reader.ts';

export type Renderer = Entry<ComponentType<PublicCellProps>>;

/** By a column's `variant`. */
const RENDERERS: Readonly<Record<string, ComponentType<CellProps>>> = {
  text: TextCell,
  link: LinkCell,
  status: ValueCell,
  badge: ValueCell,
  boolean: ValueCell,
  number: NumberCell,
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
  // On demand, because it brings the sanitiser.
  html: onDemand(() => import('../../../fields/cells/html.tsx')),
} satisfies Record<(typeof CELL_VARIANTS)[number], unknown>;

// A built-in cell is only ever given a column that the reader has been through.
cells.registerDefaults(RENDERERS as Record<string, ComponentType<PublicCellProps>>);

/** Such a cell cannot sit inside the row's own link. An app's own may be one. */
export function holdsLinks({ variant }: Column): boolean {
  return (
    ['link', 'link_group', 'tag_chips', 'html'].includes(variant) || cells.find(variant)?.owner === 'app'
  );
}

/** Each column's renderer. Looked up once for the table, since a subscription for each cell would slow the first paint. */
export function useRenderers(columns: readonly Column[]): (Renderer | undefined)[] {
  const revision = useSyncExternalStore(cells.subscribe, cells.revision, cells.revision);
  const app = useContext(ExtensionsContext);
  return useMemo(
    () => columns.map(({ variant }) => cells.find(variant, app) ?? cells.find('text', app)),
    // oxlint-disable-next-line react/exhaustive-deps -- `revision` stands for what the registry holds
    [columns, revision, app],
  );
}

/** A value that its renderer cannot draw shows as text. */
export function drawCell(entry: Renderer | undefined, props: CellProps): ReactNode {
  const { value } = props;
  if (!entry || isBlank(value) || (Array.isArray(value) && value.length === 0)) return <Dash />;
  const cell = <entry.value {...props} />;
  if (entry.value === RENDERERS.text) return cell;
  return (
    <ErrorBoundary resetKey={value} fallback={() => <Value value={value} />}>
      {entry.owner === 'app' ? <div {...ownership(entry)}>{cell}</div> : cell}
    </ErrorBoundary>
  );
}
