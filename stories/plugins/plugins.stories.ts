import { pageOf } from '../support/story.ts';
import { pluginStory } from '../support/with-plugins.tsx';
import { rates } from './rates.ts';
import { refunds } from './refunds.tsx';

export default { title: 'Plugins' };

const contract = pageOf([
  { type: 'refunds_seats', key: 'seats', title: 'Reading night', data: { taken: '18', total: 24 } },
  {
    type: 'dense_table',
    key: 'bookings',
    title: 'Bookings',
    data: {
      columns: [
        { key: 'name', label: 'Name' },
        { key: 'price', label: 'Price', variant: 'refunds_price' },
      ],
      rows: [{ id: 7, name: 'Ines Duarte', price: 20 }],
    },
  },
]);

export const Cooperating = pluginStory(contract, [refunds, rates({ euro: 0.9 })], /18 of 24 seats.*Refund/);
export const WithoutItsDependency = pluginStory(contract, [refunds], /refunds_seats.*Ines Duarte/);
