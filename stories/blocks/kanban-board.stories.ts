import { ContractPage } from 'lodger';
import { kanbanBoard } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Kanban board', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(kanbanBoard);
const { data } = kanbanBoard;

export const Typical = withData(data, 'Atlas of Tides');
export const ReadOnly = withData({ ...data, editable: false }, 'Atlas of Tides');
export const Empty = empty();
export const Loading = loading();
export const Malformed = malformed(
  { columns: [{ id: 1, title: 'Waiting', cards: [{}] }] },
  'data.columns.0.cards.0.id',
);
