import { ContractPage } from 'lodger';
import { linkList } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Link list', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(linkList);
const { data } = linkList;

export const Typical = withData(data, 'Reservations');
export const DenseAndBorderless = withData(data, 'Reservations', { meta: { dense: true, borderless: true } });
export const Empty = empty();
export const Loading = loading();
export const Malformed = malformed({ items: [...data.items, 'a link'] }, 'data.items.3');
