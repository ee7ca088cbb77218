import { ContractPage } from 'lodger';
import { detailPanel } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Detail panel', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(detailPanel);
const { data } = detailPanel;

export const Typical = withData(data, 'FIC-2207');
export const TwoColumns = withData({ ...data, columns: 2 }, 'FIC-2207', {
  meta: { copyableText: 'FIC-2207' },
});
export const Collapsed = withData(
  { sections: data.sections.map((section) => ({ ...section, defaultCollapsed: true })) },
  'This copy',
);
export const Empty = empty();
export const Loading = loading();
export const Malformed = malformed({ sections: [...data.sections, 'a section'] }, 'data.sections.1');
