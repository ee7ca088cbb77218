import { ContractPage } from 'lodger';
import { expect } from 'storybook/test';
import { chart, metricCard } from '../support/examples.ts';
import { pageOf, ui, type Story } from '../support/story.ts';

export default { title: 'Pages/Faults', component: ContractPage };

/** Each page also holds a sound block, which must still be drawn. */
function faulty(contract: object, cause: (context: Parameters<typeof ui>[0]) => string): Story {
  return {
    args: { contract },
    async play(context) {
      await expect(await context.canvas.findByRole('alert')).toHaveTextContent(cause(context));
      await expect(await context.canvas.findByText(metricCard.data.label)).toBeVisible();
    },
  };
}

export const UnknownBlock = faulty(
  pageOf([{ type: 'floor_plan', key: 'plan' }, metricCard]),
  () => 'floor_plan',
);

export const WrongEnvelope = faulty(
  { ...pageOf([metricCard]), page: { key: 'desk', title: 'Front desk', breadcrumbs: 'Home' } },
  () => 'page.breadcrumbs',
);

export const LazyDataMissing = faulty(
  pageOf([{ ...chart, meta: { lazyProp: 'circulation' } }, metricCard]),
  (context) => ui(context, 'fault.lazy'),
);
