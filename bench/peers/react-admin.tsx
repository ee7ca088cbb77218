import fakeDataProvider from 'ra-data-fakerest';
import { useMemo, type ReactNode } from 'react';
import { Admin, DataTable, List, Resource, SearchInput } from 'react-admin';
import { start, type PageProps } from '../apps/start.tsx';

// The search is sent with no pause, so that the time is its work alone.
const filters = [<SearchInput key="q" source="q" alwaysOn />];

function Page({ contract }: PageProps): ReactNode {
  const { metrics, content } = contract.layout.regions;
  const { columns, rows } = content[0].data;
  const provider = useMemo(() => fakeDataProvider({ people: rows }, false, 0), [rows]);
  const list = (
    <>
      {metrics.map(({ data }) => (
        <p key={data.label}>{`${data.label}: ${data.value}`}</p>
      ))}
      <List perPage={rows.length} filters={filters} debounce={0}>
        <DataTable>
          {columns.map(({ key, label }) => (
            <DataTable.Col key={key} source={key} label={label} />
          ))}
        </DataTable>
      </List>
    </>
  );
  return (
    <Admin dataProvider={provider} disableTelemetry>
      <Resource name="people" list={list} />
    </Admin>
  );
}

start(Page);
