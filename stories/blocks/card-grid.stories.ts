import { ContractPage } from 'lodger';
import { cardGrid } from '../support/examples.ts';
import { statesOf } from '../support/story.ts';

export default { title: 'Blocks/Card grid', component: ContractPage };

const { withData, empty, loading, malformed } = statesOf(cardGrid);
const { data } = cardGrid;

export const Typical = withData(data, 'Harbour Street');
export const Stores = withData(
  {
    variant: 'store',
    rows: [
      { id: 1, name: 'Gift shop', provider_type: 'Till', status: 'active' },
      { id: 2, name: 'Book sale', provider_type: 'Web', status: 'error' },
    ],
  },
  'Gift shop',
);
export const Connectors = withData(
  {
    variant: 'connector',
    rows: [
      {
        id: 1,
        name: 'Union catalogue',
        connector_type: 'Z39.50',
        extension: 'Search',
        latency_ms: 840,
        status: 'degraded',
      },
    ],
  },
  'Union catalogue',
);
export const Empty = empty();
export const Loading = loading();
export const Malformed = malformed({ ...data, rows: [...data.rows, 'a card'] }, 'data.rows.3');
