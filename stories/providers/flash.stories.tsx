import type { ReactNode } from 'react';
import { expect, waitFor } from 'storybook/test';
import { Demo } from '../support/demo.tsx';
import { ui, type Story } from '../support/story.ts';

export default { title: 'Providers/Flash', component: Explanation };

function Explanation(): ReactNode {
  return (
    <Demo title="FlashProvider">
      <p dir="auto">Each message in the flash prop shows once. Reload the story to send them again.</p>
    </Demo>
  );
}

const flash = {
  success: 'The loan was renewed.',
  info: 'The branch closes early on Friday.',
  warning: 'Two reservations expire today.',
  error: 'The catalogue could not be reached.',
};

export const Severities: Story = {
  args: { shared: { flash } },
  async play({ canvas }) {
    for (const message of Object.values(flash))
      await waitFor(() => expect(canvas.getByText(message)).toBeVisible());
  },
};

export const UntilClosed: Story = {
  args: { shared: { flash: { toast: { severity: 'info', message: 'The export is ready.', duration: 0 } } } },
  async play(context) {
    const { canvas, userEvent } = context;
    const toast = await canvas.findByText('The export is ready.');
    await userEvent.click(canvas.getByRole('button', { name: ui(context, 'common.close') }));
    await waitFor(() => expect(toast).not.toBeInTheDocument());
  },
};
