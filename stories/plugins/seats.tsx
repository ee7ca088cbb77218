import { defineBlock, Panel } from 'lodger';
import { number, shape } from 'lodger/schema';

export const Seats = defineBlock(shape({ taken: number, total: number }), ({ block: { data } }) => (
  <Panel className="p-4 text-lg font-semibold">
    <bdi>{`${data.taken} of ${data.total} seats`}</bdi>
  </Panel>
));
