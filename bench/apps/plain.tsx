// The yardstick: React under Inertia, drawing every value as text, with no styles and no features.
import { createInertiaApp } from '@inertiajs/react';
import type { ReactNode } from 'react';
import { createRoot } from 'react-dom/client';

interface Regions {
  metrics: { data: { label: string; value: number } }[];
  content: [{ data: { columns: { key: string; label: string }[]; rows: Record<string, string | number>[] } }];
}

function Page({ contract }: { contract: { layout: { regions: Regions } } }): ReactNode {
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

void createInertiaApp({
  resolve: () => Page,
  setup: ({ el, App, props }) => createRoot(el).render(<App {...props} />),
});
