import {
  applyTheme,
  cycleAppearance,
  getEffectiveTheme,
  getStoredAppearance,
  initDir,
  onSystemThemeChange,
  setAppearance,
  toggleDir,
  useIsDark,
} from 'lodger';
import { useEffect, useState, type ReactNode } from 'react';
import { expect, waitFor } from 'storybook/test';
import { Buttons, Demo, Fact } from '../support/demo.tsx';
import type { Story } from '../support/story.ts';

export default {
  title: 'Theme/API',
  component: ThemeFunctions,
  globals: { theme: 'light', direction: 'ltr' },
};

function ThemeFunctions(): ReactNode {
  const [stored, setStored] = useState(getStoredAppearance);
  const [changes, setChanges] = useState(0);
  useEffect(() => onSystemThemeChange(() => setChanges((count) => count + 1)), []);
  useEffect(initDir, []);

  const actions = {
    'cycleAppearance()': () => setStored(cycleAppearance()),
    "setAppearance('dark')"() {
      setAppearance('dark');
      setStored(getStoredAppearance());
    },
    "applyTheme('dark')": () => applyTheme('dark'),
    'toggleDir()': toggleDir,
    'Darken the host': () => document.documentElement.setAttribute('data-theme', 'dark'),
  };
  return (
    <Demo title="Appearance and direction">
      <Fact name="getStoredAppearance()">{stored}</Fact>
      <Fact name="getEffectiveTheme(stored)">{getEffectiveTheme(stored)}</Fact>
      <Fact name="useIsDark()">{String(useIsDark())}</Fact>
      <Fact name="onSystemThemeChange() calls">{changes}</Fact>
      <Buttons actions={actions} />
    </Demo>
  );
}

/** `facts` are the four values that show after the button is pressed. */
function pressing(name: string, facts: string[]): Story {
  return {
    async play({ canvas, userEvent }) {
      await userEvent.click(canvas.getByRole('button', { name }));
      await waitFor(() =>
        expect(canvas.getAllByRole('status').map((fact) => fact.textContent)).toEqual(facts),
      );
    },
  };
}

export const Cycle = pressing('cycleAppearance()', ['light', 'light', 'false', '0']);
export const StoreAChoice = pressing("setAppearance('dark')", ['dark', 'dark', 'true', '0']);
export const ApplyWithoutStoring = pressing("applyTheme('dark')", ['system', 'light', 'true', '0']);
export const FollowTheHost = pressing('Darken the host', ['system', 'dark', 'true', '1']);

export const Direction: Story = {
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'toggleDir()' }));
    await expect(canvas.getByRole('heading')).toHaveStyle({ direction: 'rtl' });
  },
};
