import { ContractPage } from 'lodger';
import { expect } from 'storybook/test';
import { tabs } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Tabs', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(tabs);
const { data } = tabs;

export const Typical = withData(data, 'three weeks');

export const Switched = withData(data, async ({ args, canvas, userEvent }) => {
  await userEvent.click(canvas.getByRole('tab', { name: 'History' }));
  await expect(await canvas.findByText(/borrowed The Salt Road/)).toBeVisible();
  await expect(args.onVisit).not.toHaveBeenCalled();
});

export const OlderName = withData({ ...data, defaultTab: 'history' }, 'At the desk', {
  type: 'tabbed_panel',
});
export const Empty = empty();
export const Loading = loading();
export const Malformed = malformed({ tabs: [...data.tabs, 'a tab'] }, 'data.tabs.3');
