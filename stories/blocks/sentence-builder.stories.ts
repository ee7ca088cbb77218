import { ContractPage } from 'lodger';
import { sentenceBuilder } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Sentence builder', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(sentenceBuilder);
const { data } = sentenceBuilder;

export const Typical = withData(data, 'Branch');
export const FromATemplate = withData(
  {
    saveEndpoint: '/save',
    template: 'Invite readers whose {field} {operator} {value}',
    slots: {
      field: { type: 'select', options: ['branch', 'street'] },
      operator: { type: 'select', options: ['equals', 'contains'] },
      value: { type: 'text' },
    },
    rules: [{ field: 'street', operator: 'contains', value: 'Quay' }],
  },
  'Invite readers whose',
);
export const ReadOnly = withData({ ...data, editable: false }, 'Branch');
export const Empty = empty('rules.none');
export const Loading = loading();
export const Malformed = malformed({ ...data, groups: [7] }, 'data.groups.0');
