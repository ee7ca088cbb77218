import { ContractPage } from 'lodger';
import { expect } from 'storybook/test';
import * as examples from '../support/examples.ts';
import { framed, shared } from '../support/frame.ts';
import { ON_A_PHONE, pageStory, type Story } from '../support/story.ts';

export default { title: 'Pages/Every block', component: ContractPage };

const contract = {
  ...framed('product'),
  layout: { template: 'stack', regions: { content: Object.values(examples) } },
};

function drawnWith(globals: Story['globals'], attributes: Record<string, string>, theme = {}): Story {
  const story = pageStory({ contract, shared: { ...shared, theme } }, async ({ canvas }) => {
    const root = canvas.getByRole('heading', { level: 1 }).closest('.middag-root');
    for (const [name, value] of Object.entries(attributes)) await expect(root).toHaveAttribute(name, value);
    await expect(document.documentElement.scrollWidth).toBeLessThanOrEqual(innerWidth);
  });
  return { ...story, globals };
}

export const Light = drawnWith({ theme: 'light' }, { 'data-theme': 'light' });
export const Dark = drawnWith({ theme: 'dark' }, { 'data-theme': 'dark' });
export const RightToLeft = drawnWith({ locale: 'ar', direction: 'rtl' }, { lang: 'ar', dir: 'rtl' });
export const Narrow = drawnWith(ON_A_PHONE, {});

/** A brand colour too pale for text, which Lodger darkens until it reads. */
export const HostBrand = drawnWith(
  {},
  { style: expect.stringContaining('--lodger-brand') },
  { brandColor: '#f5a623' },
);
