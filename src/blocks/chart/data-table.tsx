import { memo, type ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import type { Chart, Column } from './model.ts';

interface DataTableProps {
  chart: Chart;
  columns: readonly Column[];
}

/** The chart for screen readers. The wrapper is what hides it: a table grows to fit whatever its width. */
export const DataTable = memo(function DataTable({ chart, columns }: DataTableProps): ReactNode {
  const { ui } = useTranslator();
  return (
    <div className="sr-only">
      <table>
        <caption>{chart.name}</caption>
        <thead>
          <tr>
            {[ui('chart.category'), ...columns.map(({ name }) => name)].map((name, position) => (
              <th key={position} scope="col">
                {name}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>
          {chart.categories.map((category, index) => (
            <tr key={index}>
              <th scope="row">{category}</th>
              {columns.map(({ textAt }, position) => (
                <td key={position}>{textAt(index)}</td>
              ))}
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
});
