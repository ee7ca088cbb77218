import { Card, CardBody, Flex } from '@wordpress/components';
import { DataViews, filterSortAndPaginate, type Field, type View } from '@wordpress/dataviews';
import { useMemo, useState, type ReactNode } from 'react';
import { start, type PageProps, type Row } from '../apps/start.tsx';
import '@wordpress/components/build-style/style.css';
import '@wordpress/dataviews/build-style/style.css';

const actions = [{ id: 'archive', label: 'Archive', supportsBulk: true, callback: (): void => {} }];

function Page({ contract }: PageProps): ReactNode {
  const { metrics, content } = contract.layout.regions;
  const { columns, rows } = content[0].data;
  const fields = useMemo(
    () =>
      columns.map(({ key, label }): Field<Row> => ({
        id: key,
        label,
        type: typeof rows[0]?.[key] === 'number' ? 'number' : 'text',
        enableGlobalSearch: true,
      })),
    [columns, rows],
  );
  const [view, setView] = useState<View>({
    type: 'table',
    page: 1,
    perPage: rows.length,
    fields: columns.map(({ key }) => key),
  });
  const { data, paginationInfo } = useMemo(
    () => filterSortAndPaginate(rows, view, fields),
    [rows, view, fields],
  );
  return (
    <>
      <Flex>
        {metrics.map(({ data: { label, value } }) => (
          <Card key={label}>
            <CardBody>{`${label}: ${value}`}</CardBody>
          </Card>
        ))}
      </Flex>
      <DataViews
        {...{ data, fields, view, actions, paginationInfo }}
        onChangeView={setView}
        getItemId={({ id }: Row) => String(id)}
        defaultLayouts={{ table: {} }}
      />
    </>
  );
}

start(Page);
