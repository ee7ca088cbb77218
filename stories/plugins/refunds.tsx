import { definePlugin, useService } from 'lodger';
import { Seats } from './seats.tsx';

function Price({ value }: { value: number }) {
  return <span className="price">{useService('prices').inEuros(value)}</span>;
}

export const refunds = definePlugin({
  name: 'refunds',
  version: '1.0.0',
  requires: { rates: '^1.1' },
  consumes: ['prices'],
  blocks: { refunds_seats: Seats },
  cells: { refunds_price: Price },
  styles: '.price { font-variant-numeric: tabular-nums }',
  messages: { en: { refund: 'Refund', reason: 'Reason', done: 'Refunded {amount}.' } },

  actions(previous, { place, block, row, i18n: { t }, prices, toasts }) {
    if (place !== 'row' || block?.key !== 'bookings') return previous;
    return [
      ...previous,
      {
        label: t('refund'),
        async run({ ask, run }) {
          const values = await ask({
            title: t('refund'),
            schema: [{ key: 'reason', component: 'text', props: { label: t('reason'), required: true } }],
          });
          const outcome = values && (await run({ target: { endpoint: '/bookings/{id}/refund' } }, values));
          if (outcome === 'done') toasts.success(t('done', { amount: prices.inEuros(Number(row?.price)) }));
        },
      },
    ];
  },
});
