import { ContractPage } from 'lodger';
import { conditionTree } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Condition tree', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(conditionTree);
const { data } = conditionTree;

export const Typical = withData(data, 'Joined');
export const WithARoot = withData(
  {
    saveEndpoint: '/save',
    availableFields: data.availableFields,
    root: { operator: 'OR', children: [{ field: 'fined', comparator: 'eq', value: false }] },
  },
  'Has a fine',
);
export const ReadOnly = withData({ ...data, editable: false }, 'Joined');
export const Empty = empty('rules.none');
export const Loading = loading();
export const Malformed = malformed({ ...data, rules: ['a rule'] }, 'data.rules.0');
