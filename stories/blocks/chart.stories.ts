import { ContractPage } from 'lodger';
import { expect } from 'storybook/test';
import { chart } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Chart', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(chart);
const { data } = chart;

const lent = { key: 'lent', label: 'Lent' };
const days = Array.from({ length: 365 }, (_, day) => day);

export const Bar = withData(data, 'Returned');
export const Line = withData({ ...data, chartType: 'line' }, 'Returned');
export const Area = withData(
  { ...data, chartType: 'area', series: [lent], options: { showGrid: false } },
  'Lent',
);
export const Mixed = withData(
  { ...data, series: [lent, { key: 'returned', label: 'Returned', type: 'line' }] },
  'Returned',
  { type: 'chart_panel' },
);
export const Pie = withData(
  {
    chartType: 'pie',
    categories: ['Fiction', 'Children', 'History', 'Science'],
    series: [{ name: 'Loans', data: [540, 390, 210, 144] }],
  },
  'Fiction',
);
export const NegativesAndGaps = withData(
  { chartType: 'area', series: [{ name: 'Net members', data: [12, '-8', -3, null, 5, null, 9, 14] }] },
  'Net members',
);
export const AllZeros = withData(
  { ...data, data: data.data.map(({ month }) => ({ month, lent: 0, returned: 0 })) },
  'Jun',
);
export const OnePoint = withData({ ...data, chartType: 'line', data: data.data.slice(0, 1) }, 'Jan');
export const ManyPoints = withData(
  { series: [{ name: 'Visits', data: days.map((day) => Math.round(300 + day + 90 * Math.sin(day / 9))) }] },
  'Visits',
);

export const Tooltip = withData(data, async ({ canvas, userEvent }) => {
  canvas.getByRole('slider').focus();
  await userEvent.keyboard('{End}{ArrowDown}');
  await expect(canvas.getByRole('tooltip')).toHaveTextContent('May');
});

export const Empty = empty('chart.empty');
export const Loading = loading();
export const Malformed = malformed({ ...data, series: [lent, { label: 'No key' }] }, 'data.series.1');
