import { Can, Cannot, useAuth } from 'lodger';
import type { ReactNode } from 'react';
import { expect } from 'storybook/test';
import { Demo, Fact } from '../support/demo.tsx';
import type { Story } from '../support/story.ts';

export default { title: 'Providers/Auth', component: Account };

function Account(): ReactNode {
  const { user, capabilities } = useAuth();
  return (
    <Demo title="useAuth(), Can and Cannot">
      <Fact name="user">{user?.name ?? 'null'}</Fact>
      <Fact name="capabilities">{JSON.stringify(capabilities)}</Fact>
      <Fact name="loans:waive">
        <Can capability="loans:waive">May waive a fine</Can>
        <Cannot capability="loans:waive">Must ask a librarian</Cannot>
      </Fact>
    </Demo>
  );
}

function signedIn(auth: unknown, name: string, verdict: string): Story {
  return {
    args: { shared: { auth } },
    async play({ canvas }) {
      await expect(canvas.getByLabelText('user')).toHaveTextContent(name);
      await expect(canvas.getByLabelText('loans:waive').textContent).toBe(verdict);
    },
  };
}

const user = { id: 7, name: 'Noor Rahman' };

export const Allowed = signedIn({ ...user, capabilities: ['loans:waive'] }, user.name, 'May waive a fine');
export const Denied = signedIn({ ...user, capabilities: ['loans:view'] }, user.name, 'Must ask a librarian');
export const OlderShape = signedIn(
  { user, capabilities: { 'loans:waive': true } },
  user.name,
  'May waive a fine',
);
export const Guest = signedIn(null, 'null', 'Must ask a librarian');
