// The yardstick: React under Inertia, drawing every value as text, with no styles and no features.
import type { ReactNode } from 'react';
import { start, type PageProps } from './start.tsx';

function Page({ contract }: PageProps): ReactNode {
  const { metrics, content } = contract.layout.regions;
  const { columns, rows } = content[0].data;
  return (
    <>
      {metrics.map(({ data }) => (
        <p key={data.label}>{`${data.label}: ${data.value}`}</p>
      ))}
      <table>
        <thead>
          <tr>
            {columns.map(({ key, label }) => (
              <th key={key}>{label}</th>
            ))}
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.id}>
              {columns.map(({ key }) => (
                <td key={key}>{row[key]}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

start(Page);
