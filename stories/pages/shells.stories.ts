import { ContractPage } from 'lodger';
import { expect, waitFor } from 'storybook/test';
import { formPanel } from '../support/examples.ts';
import { framed, shared } from '../support/frame.ts';
import { pageOf, pageStory, ui } from '../support/story.ts';

export default { title: 'Pages/Shells', component: ContractPage };

const filterTabs = [
  { key: 'all', label: 'All', badge: 42 },
  { key: 'late', label: 'Late', badge: 3 },
];
const adminTabs = {
  active: 'books',
  items: [
    { key: 'books', label: 'Books', href: '/loans' },
    { key: 'rooms', label: 'Study rooms', href: '/rooms' },
  ],
};
const help = {
  title: 'About loans',
  description: 'A loan ends when its copy is scanned at any branch.',
  sections: [{ title: 'Renewals', body: 'A reserved book cannot be renewed.' }],
  tips: [{ text: 'Select several rows to remind their readers at once.' }],
  shortcuts: [{ keys: ['Esc'], action: 'Close this panel' }],
  learnMore: 'https://example.org/loans',
};

export const Product = pageStory(
  {
    contract: framed('product', { filterTabs, activeFilterTab: 'all' }),
    shared: { ...shared, admin_tabs: adminTabs, help },
  },
  'Study rooms',
);

export const Basic = pageStory({ contract: framed('basic'), shared }, 'Town Library');

export const Immersive = pageStory({ contract: framed('immersive') }, async (context) => {
  await context.userEvent.click(context.canvas.getByRole('button', { name: ui(context, 'common.close') }));
  await expect(context.args.onVisit).toHaveBeenCalledWith({ url: '/' });
});

export const Auth = pageStory(
  {
    contract: pageOf([{ ...formPanel, title: undefined }], {
      shell: 'auth',
      page: { key: 'join', title: 'Join the library', subtitle: 'Membership is free' },
      resources: { branding: { appName: 'Town Library' } },
    }),
  },
  'Join the library',
);

export const Overlay = pageStory({ contract: framed('product'), shared: { overlay: true } }, ({ canvas }) =>
  expect(canvas.getByRole('dialog', { name: 'Loans' })).toHaveFocus(),
);

export const Help = pageStory(
  { contract: framed('product'), shared: { ...shared, help } },
  async (context) => {
    const { canvas, userEvent } = context;
    await userEvent.click(canvas.getByRole('button', { name: ui(context, 'help.title') }));
    await expect(canvas.getByRole('dialog', { name: help.title })).toHaveTextContent(help.description);
  },
);

export const UserMenu = pageStory({ contract: framed('product'), shared }, async (context) => {
  const name = ui(context, 'shell.account', { name: shared.auth.name });
  await context.userEvent.click(context.canvas.getByRole('button', { name }));
  await waitFor(() => expect(context.canvas.getByText(shared.auth.email)).toBeVisible());
});
