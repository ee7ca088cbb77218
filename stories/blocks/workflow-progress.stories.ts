import { ContractPage } from 'lodger';
import { expect } from 'storybook/test';
import { workflowProgress } from '../support/examples.ts';
import { statesOf, type Story } from '../support/story.ts';

export default { title: 'Blocks/Workflow progress', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(workflowProgress);
const { data } = workflowProgress;

const at = (currentState: string, label: string): Story =>
  withData({ ...data, currentState }, ({ canvas }) =>
    expect(canvas.getByRole('listitem', { current: 'step' })).toHaveTextContent(label),
  );

export const Typical = at('ordered', 'Ordered');
export const First = at('asked', 'Requested');
export const Last = at('shelved', 'On the shelf');
export const Empty = empty();
export const Loading = loading();
export const Malformed = malformed({ ...data, states: [...data.states, true] }, 'data.states.4');
