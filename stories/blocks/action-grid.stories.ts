import { ContractPage } from 'lodger';
import { actionGrid } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Action grid', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(actionGrid);
const { data } = actionGrid;

export const Typical = withData(data, 'Search index');
export const Succeeded = withData(
  { ...data, flash: { success: true, message: 'The index is rebuilt.' } },
  'is rebuilt',
);
export const Failed = withData(
  { ...data, flash: { success: false, message: 'The printer is offline.' } },
  'is offline',
);
export const Empty = empty();
export const Loading = loading();
export const Malformed = malformed({ items: [...data.items, 'a chore'] }, 'data.items.2');
