import { definePlugin, useService, type CellProps, type Plugin } from 'lodger';
import type { ReactNode } from 'react';

declare module 'lodger' {
  interface Services {
    prices: { inEuros: (dollars: number) => string };
  }
}

export const rates = definePlugin(({ euro }: { euro: number }) => ({
  name: 'rates',
  version: '1.2.0',
  onlyWhenRequired: true,
  provides: {
    prices: ({ i18n }) => ({ inEuros: (dollars) => i18n.format.currency(dollars * euro, { currency: 'EUR' }) }),
  },
}));

function Price({ value }: CellProps<number>): ReactNode {
  return <span>{useService('prices').inEuros(value)}</span>;
}

export const refunds: Plugin = definePlugin({
  name: 'refunds',
  version: '1.0.0',
  requires: { rates: '^1.1' },
  consumes: ['prices'],
  cells: { price: Price },
  messages: { en: { refund: 'Refund', done: 'Refunded {amount}.' } },
  tools: { history: { title: 'History', icon: 'clock', component: ({ params }) => <p>{`History of ${params.id}`}</p> } },
  intents: { inspect: ({ id }, { host }) => host.toolUrl('history', { id: String(id) }) },
  badges: (previous, { place, auth }) => (place === 'page' ? [...previous, { label: `For ${auth.user?.name}` }] : previous),
  actions(previous, { place, row, i18n: { t: say }, prices, toasts }) {
    if (place !== 'row') return previous;
    return [
      ...previous,
      {
        label: say('refund'),
        async run({ ask, run }) {
          const schema = [{ key: 'reason', component: 'text', props: { label: 'Reason' } }];
          const values = await ask({ title: 'Why?', schema, submitLabel: 'Send' });
          const outcome = values && (await run({ target: { endpoint: '/bookings/{id}/refund' } }, values));
          if (outcome === 'done') toasts.success(say('done', { amount: prices.inEuros(Number(row?.price)) }));
        },
      },
    ];
  },
});
