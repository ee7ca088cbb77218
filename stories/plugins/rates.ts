import { definePlugin } from 'lodger';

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
    prices: ({ i18n }) => ({
      inEuros: (dollars) => i18n.format.currency(dollars * euro, { currency: 'EUR' }),
    }),
  },
}));
