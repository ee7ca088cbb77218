import { ContractPage } from 'lodger';
import { expect, fn, waitFor, within } from 'storybook/test';
import { link, request, type ActionDescriptor } from '../../mock/pages/parts.ts';
import { markdownPanel } from '../support/examples.ts';
import type { StoryArgs } from '../support/stage.tsx';
import { pageOf, pageStory } from '../support/story.ts';

export default { title: 'Pages/Actions', component: ContractPage };

const INTENTS = ['primary', 'secondary', 'success', 'info', 'warning', 'danger', 'ghost', 'link'];

const renew = request('renew', 'Renew', '/loans/1/renew');
const withdraw = {
  ...request('withdraw', 'Withdraw', '/books/1', 'delete'),
  intent: 'danger',
  confirmation: {
    title: 'Withdraw this copy?',
    message: 'It leaves the catalogue, and its reservations are cancelled.',
    confirmLabel: 'Withdraw it',
    variant: 'danger',
  },
};

function offering(...actions: ActionDescriptor[]): Partial<StoryArgs> {
  return { contract: pageOf([{ ...markdownPanel, actions }]) };
}

export const Intents = pageStory(
  offering(...INTENTS.map((intent) => ({ ...request(intent, intent, `/try/${intent}`), intent }))),
  async ({ args, canvas, userEvent }) => {
    await userEvent.click(canvas.getByRole('button', { name: 'primary' }));
    await expect(args.onVisit).toHaveBeenCalledWith({ url: '/try/primary', method: 'post' });
  },
);

export const Links = pageStory(
  offering(link('fines', 'Fines', '/fines'), {
    id: 'site',
    label: 'Public site',
    target: { kind: 'link', href: 'https://example.org/', external: true },
  }),
  ({ canvas }) =>
    expect(canvas.getByRole('link', { name: /Public site/ })).toHaveAttribute('target', '_blank'),
);

export const Unavailable = pageStory(
  offering({ ...renew, disabled: true }, { id: 'lost', label: 'No address' }),
  async ({ canvas }) => {
    for (const name of ['Renew', 'No address'])
      await expect(canvas.getByRole('button', { name })).toBeDisabled();
  },
);

export const Confirmation = pageStory(offering(withdraw), async ({ args, canvas, userEvent }) => {
  await userEvent.click(canvas.getByRole('button', { name: 'Withdraw' }));
  await expect(canvas.getByRole('alertdialog')).toHaveAccessibleName(withdraw.confirmation.title);
  await expect(args.onVisit).not.toHaveBeenCalled();
});

export const Confirmed = pageStory(offering(withdraw), async ({ args, canvas, userEvent }) => {
  await userEvent.click(canvas.getByRole('button', { name: 'Withdraw' }));
  await userEvent.click(within(canvas.getByRole('alertdialog')).getByRole('button', { name: 'Withdraw it' }));
  await waitFor(() => expect(canvas.queryByRole('alertdialog')).toBeNull());
  await expect(args.onVisit).toHaveBeenCalledWith({ url: '/books/1', method: 'delete' });
});

/** The backend never answers. */
export const Busy = pageStory(
  { ...offering(renew), onVisit: fn(() => new Promise<void>(() => {})) },
  async ({ args, canvas, userEvent }) => {
    const button = canvas.getByRole('button', { name: 'Renew' });
    await userEvent.dblClick(button);
    await expect(button).toHaveAttribute('aria-busy', 'true');
    await expect(args.onVisit).toHaveBeenCalledTimes(1);
  },
);
