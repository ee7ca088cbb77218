import { Actions, Blocks, Button, defineBlock, Dialog, useActions } from 'lodger';
import { useState } from 'react';
import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { rates } from '../../stories/plugins/rates.ts';
import { refunds } from '../../stories/plugins/refunds.tsx';
import { contractOf, metric, request } from '../support/contracts.ts';
import { drawWith } from '../support/plugins.ts';
import { box, button, lacks, shows } from '../support/screen.ts';

const plugin = (name, more) => ({ name, version: '1.0.0', ...more });
const table = (data, more) => ({
  type: 'dense_table',
  key: 'bookings',
  data: { columns: [{ key: 'name', label: 'Name' }], rows: [{ id: 7, name: 'Ines', price: 20 }], ...data },
  ...more,
});

test('resolvers add, wrap, replace and remove actions, and add badges, at every place', async () => {
  const log = [];
  const { requests, problems } = await drawWith(
    [
      plugin('a', {
        actions: (previous, { place }) => [
          ...previous.filter(({ id }) => id !== 'Gone'),
          request(`Add ${place}`, '/add'),
        ],
        badges: (previous, { place, row }) => [...previous, { label: `Badge ${place}${row?.id ?? ''}` }],
      }),
      plugin('b', { actions: () => undefined }),
      plugin('c', {
        actions: (previous) =>
          previous.map((action) =>
            action.id === 'Wrap'
              ? { ...action, label: 'Wrapped', run: ({ run, row }) => log.push(row.name) && run(action) }
              : action,
          ),
      }),
    ],
    contractOf([table({ rowActions: [request('Wrap', '/wrap/{id}')] })], {
      page: { badge: 'Live', actions: [request('Gone', '/')] },
    }),
  );
  await page.getByRole('checkbox', { name: 'Select Ines' }).click();
  for (const text of [
    'Add page',
    'Add block',
    'Add row',
    'Add bulk',
    'Live',
    'Badge page',
    'Badge block',
    'Badge row7',
  ])
    await shows(text);
  await lacks('Gone');
  await button('Wrapped').click();
  expect([log, requests.map(({ url }) => url)]).toEqual([['Ines'], ['/wrap/7']]);
  expect(problems()).toEqual([
    'The plugin "b" failed in `actions`: It must return a list, and not be async.',
  ]);
});

test('the manual’s two plugins: an action asks in a dialog, sends, and uses the other’s service', async () => {
  const { requests } = await drawWith([refunds, rates({ euro: 0.9 })], contractOf([table()]));
  await button('Refund').click();
  await expect.element(box('Reason')).toBeVisible();
  await userEvent.keyboard('{Escape}');
  await expect.element(button('Refund')).not.toHaveAttribute('aria-busy');

  await button('Refund').click();
  await button('Save').click();
  await shows('This field is required.');
  await box('Reason').fill('Ill');
  await button('Save').click();
  await shows('Refunded €18.00.');
  expect(requests).toMatchObject([{ method: 'post', url: '/bookings/7/refund', data: { reason: 'Ill' } }]);
});

test('an intent or a route goes to the first plugin that can handle it', async () => {
  const handled = [];
  const to = (label, target) => ({ label, target });
  const rowActions = [
    to('Edit', { kind: 'intent', intent: 'edit', params: { type: 'booking', id: '{id}' } }),
    to('Show', { kind: 'route', route: 'bookings.show', params: { id: '{id}' } }),
    to('Orphan', { kind: 'intent', intent: 'constructor' }),
  ];
  await drawWith(
    [
      plugin('a', { intents: { edit: ({ type }) => (type === 'user' ? '/users' : undefined) } }),
      plugin('b', {
        intents: {
          edit: (params) => () => handled.push(params),
          'bookings.show': ({ id }) => `/bookings/${id}`,
        },
      }),
      plugin('c', { intents: { edit: () => '/too-late' } }),
    ],
    contractOf([table({ rowActions })]),
  );
  await button('Edit').click();
  expect(handled).toEqual([{ type: 'booking', id: '7' }]);
  await expect.element(page.getByRole('link', { name: 'Show' })).toHaveAttribute('href', '/bookings/7');
  await expect.element(button('Orphan')).toBeDisabled();
});

test('a custom block has checked data, and Lodger’s buttons, dialogs, runner and regions', async () => {
  const schema = {
    '~standard': {
      version: 1,
      vendor: 'any',
      validate: (value) =>
        value.inner ? { value } : { issues: [{ message: 'Needed', path: [{ key: 'inner' }] }] },
    },
  };
  const Box = defineBlock(schema, function Box({ block }) {
    const { confirm, run } = useActions();
    const [isOpen, setOpen] = useState(false);
    return (
      <>
        <Actions place="box" actions={[{ label: 'Fail', run: () => JSON.parse('') }]} />
        <Button
          onClick={async () =>
            (await confirm({ title: 'Sure?' })) &&
            setOpen((await run(request('x', '/x'), { a: 1 })) === 'done')
          }
        >
          Open
        </Button>
        {isOpen && (
          <Dialog title="Inside" onClose={() => setOpen(false)}>
            <Blocks blocks={block.data.inner} />
          </Dialog>
        )}
      </>
    );
  });
  const { requests, errors } = await drawWith(
    [plugin('a', { blocks: { box: Box } })],
    contractOf([
      { type: 'box', key: 'good', data: { inner: [metric('m', 42)] } },
      { type: 'box', key: 'bad', data: [] },
    ]),
  );
  await expect
    .element(page.getByRole('alert'))
    .toHaveTextContent('The block “bad” could not be showndata.inner: Needed');
  await button('Fail').click();
  await shows('The action did not succeed.');
  expect(errors).toEqual([expect.any(SyntaxError)]);

  await button('Open').click();
  await button('Confirm').click();
  await expect.element(page.getByRole('dialog', { name: 'Inside' })).toHaveTextContent('42');
  expect(requests).toMatchObject([{ url: '/x', data: { a: 1 } }]);
});

test("a dialog's address is filled from its row", async () => {
  const ask = {
    id: 'note',
    label: 'Note',
    variant: 'button',
    run: (tools) => tools.ask({ title: 'Note', schema: [], action: '/b/{id}', submitLabel: 'Send' }),
  };
  const { requests } = await drawWith(
    [plugin('a', { actions: (sent, { place }) => (place === 'row' ? [ask] : sent) })],
    contractOf([table()]),
  );
  await button('Note').click();
  await button('Send').click();
  await expect.poll(() => requests.map(({ url }) => url)).toEqual(['/b/7']);
});

test.for([
  [{ regions: async (regions) => regions }, 'must not be async'],
  [
    { setup: () => Promise.reject(new Error('No licence.')), regions: () => ({}) },
    'failed to start: No licence.',
  ],
  [{ actions: [] }, 'actions must be a function'],
  [{ actions: () => [{ id: 'x', onClick() {} }] }, 'not `onClick`'],
])('a mistake in a plugin is named, and the page stays: %#', async ([mistake, cause]) => {
  const { problems } = await drawWith([plugin('a', mistake)], contractOf([table()]));
  await shows('Ines');
  await expect.poll(() => String(problems())).toContain(cause);
});
