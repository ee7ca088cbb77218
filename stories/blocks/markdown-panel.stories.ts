import { ContractPage } from 'lodger';
import { markdownPanel } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Markdown panel', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(markdownPanel);
const { data } = markdownPanel;

const handbook = `# Closing up

1. Empty the returns box
2. Run \`report --day\`

> Leave the porch light on.

| Day | Closes |
| --- | --- |
| Friday | 17:00 |
| Saturday | 13:00 |`;

export const Typical = withData(data, 'three weeks');
export const RichText = withData({ content: handbook }, 'Closing up');
export const LimitedHeight = withData({ content: handbook, maxHeight: 140 }, 'Closing up');
export const Empty = empty();
export const Loading = loading();
export const Malformed = malformed({ content: ['a', 'list'] }, 'data.content');
