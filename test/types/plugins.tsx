// Each marked line must fail to compile, and every other must pass.
import { defineBlock, definePlugin } from 'lodger';
import { number, shape } from 'lodger/schema';

declare module 'lodger' {
  interface Services {
    total: (items: number[]) => number;
    secret: string;
  }
}

export const Block = defineBlock(shape({ seats: number }), ({ block: { data } }) => [
  data.seats.toFixed(),
  // @ts-expect-error -- not in the schema
  data.rows,
]);

export const plugins = [
  definePlugin({
    name: 'a',
    version: '1.0.0',
    provides: { total: () => (items) => items.length, secret: 'x' },
  }),
  // @ts-expect-error -- the wrong type of service
  definePlugin({ name: 'b', version: '1.0.0', provides: { secret: () => 1 } }),
  definePlugin({
    name: 'c',
    version: '1.0.0',
    consumes: ['total'],
    blocks: { block: Block },
    setup(services) {
      services.toasts.info(services.total([1]).toFixed());
      // @ts-expect-error -- not consumed
      services.toasts.info(services.secret);
    },
  }),
];
