import { ContractPage } from 'lodger';
import { flowEditor } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Flow editor', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(flowEditor);
const { data } = flowEditor;

export const Typical = withData(data, 'Renew it');
export const ReadOnly = withData({ ...data, editable: false }, 'Renew it');
export const Empty = empty();
export const Loading = loading();
export const Malformed = malformed({ ...data, edges: [{ source: 'due' }] }, 'data.edges.0.target');
