import { ContractPage } from 'lodger';
import { metricCard } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Metric card', component: ContractPage };

const { withData, loading, malformed } = statesOf(metricCard);
const { data } = metricCard;

export const Typical = withData(data, data.label);
export const Falling = withData({ label: 'Visits', value: 412, delta: '-9% this week' }, '-9% this week');
export const Compact = withData({ label: 'Pages read', value: 2_450_000, locale: 'en' }, '2.5M');
export const Text = withData({ label: 'Longest queue', value: '11 days' }, '11 days');
export const Empty = withData({ label: data.label }, '—');
export const Loading = loading();
export const Malformed = malformed({ ...data, value: [1, 2] }, 'data.value');
