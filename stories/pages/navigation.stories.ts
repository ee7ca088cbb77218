import { ContractPage } from 'lodger';
import { expect, within } from 'storybook/test';
import { framed, navigation, shared } from '../support/frame.ts';
import type { StoryArgs } from '../support/stage.tsx';
import { ON_A_PHONE, pageStory, ui, type Story } from '../support/story.ts';

export default { title: 'Pages/Navigation', component: ContractPage, args: { contract: framed('product') } };

const stock = {
  key: 'stock',
  label: 'Stock',
  icon: 'layers',
  children: [
    { key: 'orders', label: 'Orders', href: '/stock/orders' },
    { key: 'repairs', label: 'Repairs', href: '/stock/repairs', badge: 5 },
  ],
};

function withGroup(group: object, more?: object): Partial<StoryArgs> {
  return { shared: { ...shared, navigation: { ...navigation, tree: [...navigation.tree, group], ...more } } };
}

function opening(group: object): Story {
  return pageStory(withGroup(group), async ({ canvas, userEvent }) => {
    await expect(canvas.queryByRole('link', { name: 'Orders' })).toBeNull();
    await userEvent.click(canvas.getByRole('button', { name: 'Stock' }));
    await expect(canvas.getByRole('link', { name: 'Orders' })).toBeVisible();
  });
}

export const Grouped = pageStory(withGroup(stock), ({ canvas }) =>
  expect(canvas.getByRole('link', { name: 'Orders' })).toBeVisible(),
);

export const Collapsible = opening({ ...stock, collapsible: true });
export const Drilldown = opening({ ...stock, drilldown: true, statusColor: 'var(--success)' });

export const CurrentFromTheAddress = pageStory(
  { ...withGroup({ ...stock, collapsible: true }, { activeKey: '' }), url: '/stock/orders/118' },
  ({ canvas }) =>
    expect(canvas.getByRole('link', { name: 'Orders' })).toHaveAttribute('aria-current', 'page'),
);

export const None = pageStory({}, (context) =>
  expect(context.canvas.queryByRole('navigation', { name: ui(context, 'shell.navigation') })).toBeNull(),
);

export const Drawer: Story = {
  ...pageStory({ shared }, async (context) => {
    const { canvas, userEvent } = context;
    await userEvent.click(canvas.getByRole('button', { name: ui(context, 'shell.open_navigation') }));
    await expect(
      within(canvas.getByRole('dialog')).getByRole('link', { name: /Overdue/ }),
    ).toBeInTheDocument();
  }),
  globals: ON_A_PHONE,
};
