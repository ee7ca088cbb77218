import { ContractPage, type BlockDescriptor } from 'lodger';
import { expect } from 'storybook/test';
import { link, metric, request } from '../../mock/pages/parts.ts';
import {
  activityTimeline,
  chart,
  denseTable,
  detailPanel,
  linkList,
  markdownPanel,
  metricCard,
  statusStrip,
} from '../support/examples.ts';
import { pageOf, pageStory, type Story } from '../support/story.ts';

export default { title: 'Pages/Layouts', component: ContractPage };

function laidOut(template: string, regions: Record<string, BlockDescriptor[]>, meta = {}): Story {
  const keys = Object.values(regions).flatMap((blocks) => blocks.map(({ key }) => key));
  return pageStory({ contract: pageOf([], { layout: { template, regions, meta } }) }, ({ canvasElement }) => {
    const drawn = canvasElement.querySelectorAll<HTMLElement>('[data-block]');
    return expect(Array.from(drawn, ({ dataset }) => dataset.block)).toEqual(keys);
  });
}

export const Stack = laidOut('stack', {
  header: [statusStrip],
  content: [denseTable],
  footer: [markdownPanel],
});
export const Sidebar = laidOut('sidebar', { header: [statusStrip], main: [denseTable], aside: [linkList] });
export const Split = laidOut('split', { content: [detailPanel], aside: [activityTimeline] });

export const Dashboard = laidOut(
  'dashboard',
  {
    metrics: [metricCard, metric('readers', 'Readers', 5310), metric('late', 'Overdue', 37)],
    content: [chart, denseTable],
    aside: [activityTimeline, linkList],
  },
  { asideWidth: 'wide' },
);

export const Wizard = laidOut(
  'wizard',
  { content: [markdownPanel] },
  {
    steps: [
      { label: 'Reader', status: 'completed' },
      { label: 'Rules', status: 'active' },
      { label: 'Card', status: 'pending' },
    ],
    actions: [
      link('back', 'Back', '/join'),
      { ...request('agree', 'Agree', '/join/rules'), intent: 'primary' },
    ],
  },
);
