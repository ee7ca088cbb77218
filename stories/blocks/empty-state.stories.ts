import { ContractPage } from 'lodger';
import { emptyState } from '../support/examples.ts';
import { statesOf, type Story } from '../support/story.ts';

export default { title: 'Blocks/Empty state', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(emptyState);
const { data } = emptyState;

const variant = (name: string, description: string): Story =>
  withData({ variant: name, description }, description);

export const FirstUse = withData(data, 'Start a club', { title: 'No reading clubs' });
export const NoResults = variant('no-results', 'No club meets on Sundays.');
export const Failure = variant('error', 'The list of clubs could not be fetched.');
export const Permission = variant('permission', 'Only librarians can see the clubs.');
export const Empty = empty();
export const Loading = loading();
export const Malformed = malformed({ ...data, cta: 7 }, 'data.cta');
