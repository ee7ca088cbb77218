import { ContractPage } from 'lodger';
import { expect } from 'storybook/test';
import { statusStrip } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Status strip', component: ContractPage };

const { withData, loading, malformed } = statesOf(statusStrip);
const { data } = statusStrip;

export const Typical = withData(data, 'Catalogue');
export const LowScore = withData({ ...data, score: 42, tone: 'danger' }, 'Kiosk');
export const Notices = withData(
  { tone: 'warning', items: [{ label: 'The van is off the road until Monday.' }] },
  'off the road',
);

/** With no items and no score, it draws nothing. */
export const Empty = withData([], ({ canvasElement }) =>
  expect(canvasElement.querySelector('[data-block]')?.textContent).toBe(''),
);
export const Loading = loading();
export const Malformed = malformed({ ...data, score: 'high' }, 'data.score');
