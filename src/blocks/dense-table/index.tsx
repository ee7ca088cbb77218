import { useMemo, type ReactNode } from 'react';
import * as v from 'valibot';
import { useResolvers } from '../../actions/resolved.tsx';
import { read } from '../../contract/read.ts';
import { useTypesByKey } from '../../fields/column-types.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { BlockProps } from '../../registry/registries.ts';
import { Panel } from '../../ui/panel.tsx';
import { defineBlock } from '../shared/define-block.tsx';
import { EmptyDefinition } from '../shared/empty-definition.tsx';
import { BulkBar } from './bulk-bar.tsx';
import { useOpenEdits } from './cells/open-edits.ts';
import { layOutColumns } from './columns.ts';
import { Grid } from './grid.tsx';
import { useLocalListing } from './local/listing.ts';
import { NoResults } from './no-results.tsx';
import { Pager } from './pager.tsx';
import { usePreferences } from './preferences.ts';
import { denseTable, tableHints, type TableData, type TableHints } from './reader.ts';
import { useSelection } from './selection.ts';
import { useServerListing } from './server-listing.ts';
import { Toolbar } from './toolbar.tsx';
import { isNarrowed, isServerDriven, type Listing } from './view.ts';

export default defineBlock(denseTable, DenseTable);

interface TableProps extends BlockProps<TableData> {
  hints: TableHints;
}

function DenseTable({ block }: BlockProps<TableData>): ReactNode {
  const hints = read(tableHints, block.meta ?? {}).value ?? v.parse(tableHints, {});
  const Source = hints.clientSide || !isServerDriven(block.data) ? LocalTable : ServerTable;
  return <Source block={block} hints={hints} />;
}

function ServerTable(props: TableProps): ReactNode {
  return <Table {...props} listing={useServerListing(props.block.data, props.hints)} />;
}

function LocalTable(props: TableProps): ReactNode {
  return <Table {...props} listing={useLocalListing(props.block.data, props.block.key, props.hints)} />;
}

function Table({
  block: { key, data, title, variant },
  hints,
  listing,
}: TableProps & { listing: Listing }): ReactNode {
  const { ui } = useTranslator();
  const selection = useSelection(listing, hints.rowKey, hints.selectAll);
  const edits = useOpenEdits();
  const [preferences, setPreferences] = usePreferences(key);
  const types = useTypesByKey(data.columns);
  const columns = useMemo(
    () => layOutColumns(data, preferences.visible, types),
    [data, preferences.visible, types],
  );
  const bulkActions = useResolvers('bulk').actions(data.bulkActions);
  const isSelectable = bulkActions.length > 0 || hints.selectable || data.options.selectable;
  const isCompact = preferences.compact ?? (hints.compact || variant === 'compact');
  const shared = { data, columns, listing, isCompact, setPreferences };

  return (
    <Panel className="text-ui">
      <Toolbar {...shared} {...{ title, hints, preferences, selection }} />
      {listing.rows.length > 0 ? (
        <Grid
          {...shared}
          name={title ?? ui('table.label')}
          rowKey={hints.rowKey}
          edits={edits}
          widths={preferences.widths}
          selection={isSelectable ? selection : undefined}
        />
      ) : (
        <NoRows data={data} listing={listing} />
      )}
      {isSelectable && <BulkBar actions={bulkActions} selection={selection} total={listing.total ?? 0} />}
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
