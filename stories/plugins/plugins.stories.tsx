import type { Plugin } from 'lodger';
import { renderPage } from 'lodger/testing';
import type { ReactElement } from 'react';
import { expect, waitFor } from 'storybook/test';
import { localeOf } from '../support/stage.tsx';
import { pageOf, type Story } from '../support/story.ts';
import { rates } from './rates.ts';
import { refunds } from './refunds.tsx';

export default { title: 'Plugins', parameters: { isStaged: false } };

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

function running(plugins: Plugin[]): NonNullable<Story['render']> {
  return ({ onVisit }, { globals }): ReactElement => {
    const draw = (mount: HTMLDivElement): (() => void) => {
      const page = renderPage(contract, { mount, plugins, onVisit, props: { locale: localeOf(globals) } });
      return () => void page.then(({ unmount }) => unmount());
    };
    return <div key={localeOf(globals)} ref={draw} data-testid="mount" />;
  };
}

export const Cooperating: Story = {
  render: running([refunds, rates({ euro: 0.9 })]),
  async play({ canvas }) {
    await waitFor(() =>
      expect(canvas.getByTestId('mount').shadowRoot?.textContent).toMatch(/18 of 24 seats.*18[.,]00.*Refund/),
    );
  },
};

export const WithoutItsDependency: Story = {
  render: running([refunds]),
  async play({ canvas }) {
    await waitFor(() =>
      expect(canvas.getByTestId('mount').shadowRoot?.textContent).toMatch(/refunds_seats.*Ines Duarte/),
    );
  },
};
