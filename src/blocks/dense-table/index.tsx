import { useMemo, type ReactNode } from 'react';
import * as v from 'valibot';
import { read } from '../../contract/read.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { BlockProps } from '../../registry/registries.ts';
import { Panel } from '../../ui/panel.tsx';
import { EmptyDefinition } from '../shared/empty-definition.tsx';
import { withReader } from '../shared/with-reader.tsx';
import { Grid } from './grid.tsx';
import { useLocalListing } from './local-listing.ts';
import { NoResults } from './no-results.tsx';
import { Pager } from './pager.tsx';
import { denseTable, tableHints, type TableData, type TableHints } from './reader.ts';
import { BulkBar } from './selection-controls.tsx';
import { idOf, useSelection } from './selection.ts';
import { useServerListing } from './server-listing.ts';
import { Toolbar } from './toolbar.tsx';
import { isNarrowed, isServerDriven, type Listing } from './view.ts';

export default withReader(denseTable, DenseTable);

interface TableProps extends BlockProps<TableData> {
  hints: TableHints;
}

function DenseTable({ block }: BlockProps<TableData>): ReactNode {
  const hints = read(tableHints, block.meta ?? {}).value ?? v.parse(tableHints, {});
  const Source = hints.clientSide || !isServerDriven(block.data) ? LocalTable : ServerTable;
  return <Source block={block} hints={hints} />;
}

function ServerTable(props: TableProps): ReactNode {
  return <Table {...props} listing={useServerListing(props.block.data)} />;
}

function LocalTable({ block, hints }: TableProps): ReactNode {
  const { key, data } = block;
  const listing = useLocalListing(data, key, hints.clientSide);
  const existing = useMemo(
    () => new Set(data.rows.map((row) => idOf(row, hints.rowKey))),
    [data, hints.rowKey],
  );
  return <Table block={block} hints={hints} listing={listing} existing={existing} />;
}

function Table({
  block: { data, title, variant },
  hints,
  listing,
  existing,
}: TableProps & { listing: Listing; existing?: ReadonlySet<string> }): ReactNode {
  const { ui } = useTranslator();
  const selection = useSelection(listing.view, existing);
  const isSelectable = data.bulkActions.length > 0;

  return (
    <Panel className="text-ui">
      <Toolbar data={data} listing={listing} isSearchable={hints.searchable && data.options.searchable} />
      {listing.rows.length > 0 ? (
        <Grid
          name={title ?? ui('table.label')}
          data={data}
          listing={listing}
          rowKey={hints.rowKey}
          isCompact={hints.compact || variant === 'compact'}
          selection={isSelectable ? selection : undefined}
        />
      ) : (
        <NoRows data={data} listing={listing} />
      )}
      {isSelectable && <BulkBar actions={data.bulkActions} selection={selection} />}
      <Pager listing={listing} />
    </Panel>
  );
}

function NoRows({ data, listing }: { data: TableData; listing: Listing }): ReactNode {
  const isEmpty = !listing.isBusy && !isNarrowed(listing.view);
  return (
    <div className="grid min-h-36 items-center">
      {isEmpty ? <EmptyDefinition definition={data.emptyState} /> : <NoResults listing={listing} />}
    </div>
  );
}
