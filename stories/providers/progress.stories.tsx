import type { ReactNode } from 'react';
import { expect, waitFor } from 'storybook/test';
import { Buttons, Demo } from '../support/demo.tsx';
import type { Story } from '../support/story.ts';

export default { title: 'Providers/Progress', component: Visits };

/** Plays Inertia, which tells of each visit through events on the document. */
function announce(name: string, visit?: object): void {
  const detail = { visit: { id: 'story', showProgress: true, ...visit } };
  document.dispatchEvent(new CustomEvent(`inertia:${name}`, { detail }));
}

const ACTIONS = {
  Start: () => announce('start'),
  Prefetch: () => announce('start', { prefetch: true }),
  Complete: () => announce('finish', { completed: true }),
  Interrupt: () => announce('finish', { interrupted: true }),
  Fail() {
    announce('networkError');
    announce('finish', { completed: true });
  },
};

function Visits(): ReactNode {
  return (
    <Demo title="ProgressProvider">
      <p dir="auto">The bar runs along the top of the window.</p>
      <Buttons actions={ACTIONS} />
    </Demo>
  );
}

const bar = (): HTMLElement | null => document.querySelector('#nprogress .bar');

/** Presses the buttons, then checks the bar at once, before any ending has played. */
function after(names: (keyof typeof ACTIONS)[], check: () => Promise<void>): Story {
  return {
    async play({ canvas }) {
      // The bar of the story before may still be fading.
      await waitFor(() => expect(bar()).toBeNull());
      for (const name of names) canvas.getByRole('button', { name }).click();
      await check();
    },
  };
}

function fadesIn(token: string): () => Promise<void> {
  return async () => {
    await expect(bar()?.style.background).toContain(token);
    await waitFor(() => expect(bar()).toBeNull());
  };
}

export const Running = after(['Start'], () => expect(bar()).toBeVisible());
export const Completed = after(['Start', 'Complete'], fadesIn('--accent'));
export const Failed = after(['Start', 'Fail'], fadesIn('--destructive'));
export const Interrupted = after(['Start', 'Interrupt'], () => expect(bar()).toBeNull());
export const Prefetched = after(['Prefetch'], () => expect(bar()).toBeNull());
