import { ContractPage } from 'lodger';
import { expect, waitFor } from 'storybook/test';
import { blockStory, type Story } from '../support/story.ts';

export default { title: 'Blocks/Table cells', component: ContractPage };

/** One row for each value, beside the JSON that a backend sends for it. `shown` is a selector that the cell draws. */
function cell(variant: string, values: unknown[], shown: string, column?: object): Story {
  const columns = [
    { key: 'value', label: variant, variant, ...column },
    { key: 'json', label: 'JSON' },
  ];
  const rows = [...values, null].map((value, id) => ({ id, value, json: JSON.stringify(value) }));
  const block = {
    type: 'dense_table',
    key: variant,
    meta: { searchable: false, menu: false },
    data: { columns, rows },
  };
  return blockStory(block, ({ canvasElement }) =>
    waitFor(() => expect(canvasElement.querySelector(`td:first-child ${shown}`)).toBeVisible()),
  );
}

const COVER = `data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg' viewBox='0 0 4 4'><path d='M0 0h4v4H0' fill='teal'/></svg>`;
const TIMES = [1_900_000_000, '2031-03-04', '2031-03-04 08:30'];

export const Text = cell('text', ['Winter Bees', 'Two\nlines', 0], 'bdi');
export const Link = cell('link', ['Winter Bees'], 'a', { href: '/books/{id}' });
export const Status = cell('status', ['Active', 'Pending', 'Failed', 'Draft'], '[data-tone=success]');
export const Badge = cell('badge', ['Signed', 'Torn'], '[data-tone=info]', { statusMap: { signed: 'info' } });
export const YesOrNo = cell('boolean', [true, '0'], 'svg');
export const Amount = cell('number', [12_345.5, '-4'], 'bdi');
export const Currency = cell('currency', [9.5, '1200'], 'bdi', { formatOptions: { currency: 'EUR' } });
export const Timestamp = cell('timestamp', TIMES, 'time');
export const DateAndTime = cell('datetime', TIMES, 'time');
export const Day = cell('date', TIMES, 'time');
export const Time = cell('time', TIMES, 'time');
export const RichStatus = cell(
  'rich_status',
  [{ label: 'In repair', appearance: 'warning', icon: 'wrench' }],
  '[data-tone=warning]',
);
export const Annotated = cell(
  'annotated',
  [{ text: 'Ines Prado', sublabel: 'Reader', badge: { label: 'IP', color: 'teal' } }],
  'bdi + bdi',
);
export const Progress = cell(
  'progress',
  [40, { value: 14, max: 21, label: 'Day 14', appearance: 'success' }],
  '[data-tone]',
);
export const Sparkline = cell('sparkline', [[3, 5, 4, 8, 6, 9]], 'svg');
export const LinkGroup = cell('link_group', [[{ icon: 'eye', label: 'View', href: '/books/2' }]], 'a');
export const TagChips = cell('tag_chips', [[{ label: 'Poetry', href: '/poetry' }, { label: 'Local' }]], 'a');
export const Person = cell(
  'person',
  [{ name: 'Ines Prado', subtitle: 'Harbour Street', href: '/readers/4' }, 'Tom Vale'],
  'a',
);
export const Image = cell('image', [{ url: COVER, alt: 'Cover of Winter Bees' }], 'img');
export const Choice = cell('select', ['p'], 'bdi', { options: { p: 'Poetry' } });
export const Duration = cell('duration', [1_209_600, 90], 'bdi');
export const Color = cell('color', ['#3366cc'], '[style]');
export const Html = cell('html', ['<strong>Signed</strong> copy<script>alert(1)</script>'], 'strong');
