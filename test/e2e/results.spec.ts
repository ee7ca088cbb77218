import { contractOf, field, metric, request } from '../support/contracts.ts';
import { expect, json, test } from './support/backend.ts';
import { heading } from './support/site.ts';

const table = {
  type: 'dense_table',
  key: 't',
  data: { columns: [{ key: 'n', label: 'Before' }], rows: [{ n: 'Kept' }] },
};
const keys = (page) =>
  expect.poll(() =>
    page.locator('[data-block]').evaluateAll((all) => all.map(({ dataset }) => dataset.block).join(' ')),
  );
const toasts = (page) => page.locator('[data-sonner-toast]');

/** Opens a page, presses its button, and has the server answer with `reply`. */
async function run({ page, open }, reply, blocks = () => [metric('a', 1), metric('b', 2)]) {
  const backend = await open(({ method, path }) =>
    method === 'POST'
      ? reply
      : {
          props: {
            contract: contractOf(blocks(), {
              page: { title: `At ${path}`, actions: [request('Run', '/run')] },
            }),
          },
        },
  );
  await page.getByRole('button', { name: 'Run' }).click();
  return backend;
}
const withFragments = (...fragments) => json({ success: true, fragments });

for (const [update, result] of [
  [{ mode: 'replace', blocks: [metric('c', 3)] }, 'c'],
  [{ mode: 'append', blocks: [metric('c', 3)] }, 'a b c'],
  [{ mode: 'prepend', blocks: [metric('c', 3)] }, 'c a b'],
  [{ mode: 'remove', keys: ['a'] }, 'b'],
]) {
  test(`a region fragment can ${update.mode}`, async ({ page, open }) => {
    await run({ page, open }, withFragments({ kind: 'region', payload: { region: 'content', ...update } }));
    await keys(page).toBe(result);
  });
}

test('blocks are replaced in place, and a table takes a new configuration', async ({
  page,
  open,
  consoleOutput,
}) => {
  const reply = withFragments(
    { kind: 'block', payload: metric('a', 'First'), notifications: [{ level: 'info', message: 'Changed' }] },
    {
      kind: 'region',
      payload: { region: 'content', mode: 'update', blocks: [metric('b', 'Second'), metric('x', 0)] },
    },
    { kind: 'table', payload: { columns: [{ key: 'n', label: 'After' }] } },
  );
  const { requests } = await run({ page, open }, reply, () => [metric('a', 1), metric('b', 2), table]);
  await expect(page.locator('[data-layout]')).toContainText(/First.*Second.*After.*Kept/);
  await expect(toasts(page)).toHaveText(['Changed']);
  await keys(page).toBe('a b t');
  expect([requests.length, consoleOutput]).toEqual([2, []]);
});

test('a Fragment page goes into the page that is showing', async ({ page, open }) => {
  const props = { contract: { kind: 'block', payload: metric('b', 'New') }, flash: { success: 'Done' } };
  await run({ page, open }, { component: 'Fragment', props });
  await expect(page.locator('[data-block=b]')).toContainText('New');
  await expect(toasts(page)).toHaveText(['Done']);
  await expect(page).not.toHaveURL(/run/);
});

test('an inspector fragment opens the inspector', async ({ page, open }) => {
  await run(
    { page, open },
    withFragments({ kind: 'inspector', payload: { title: 'The outcome', sections: [] } }),
  );
  await expect(page.getByRole('complementary', { name: 'The outcome' })).toBeVisible();
});

test('a result can lead on, with a message', async ({ page, open }) => {
  await run(
    { page, open },
    json({ success: true, redirect: '/next', notifications: [{ level: 'success', message: 'Sent' }] }),
  );
  await heading(page, 'At /next');
  await expect(toasts(page)).toHaveText(['Sent']);
});

test('a result can have blocks fetched again', async ({ page, open }) => {
  let count = 0;
  const { requests } = await run({ page, open }, json({ success: true, refreshBlocks: ['a'] }), () => [
    metric('a', `Load ${++count}`),
  ]);
  await expect(page.getByText('Load 2')).toBeVisible();
  expect(requests.at(-1).only).toEqual(['contract', 'a']);
});

test('a block inside lazy tabs is fetched again with the prop that holds it', async ({ page, open }) => {
  let count = 0;
  const contract = contractOf([{ type: 'tabs', key: 't', meta: { lazyProp: 'later' } }]);
  await open(({ method }) => {
    if (method === 'POST') return json({ success: true, refreshBlocks: ['a'] });
    const blocks = [metric('a', `Load ${++count}`, { actions: [request('Run', '/run')] })];
    return { props: { contract, later: { tabs: [{ id: 'one', blocks }] } } };
  });
  await page.getByRole('button', { name: 'Run' }).click();
  await expect(page.getByText('Load 2')).toBeVisible();
});

test('a result’s own message is shown', async ({ page, open }) => {
  await run({ page, open }, json({ success: false, message: 'Quota exceeded' }));
  await expect(toasts(page)).toHaveText(['Quota exceeded']);
});

test('a failure without words still gets a message', async ({ page, open }) => {
  await run({ page, open }, json({ success: false }));
  await expect(toasts(page)).toHaveText(['The action did not succeed.']);
});

test('a result’s errors go to the form that was sent', async ({ page, open }) => {
  const form = { type: 'form_panel', key: 'f', data: { action: '/save', schema: [field('Name')] } };
  await open(({ method }) =>
    method === 'POST'
      ? json({ success: false, errors: { Name: 'Taken' } }, 422)
      : { props: { contract: contractOf([form]) } },
  );
  await page.getByRole('textbox').fill('Ada');
  await page.getByRole('button', { name: 'Save' }).click();
  await expect(page.getByRole('textbox')).toHaveAccessibleDescription('Taken');
  await expect(page.getByRole('textbox')).toHaveValue('Ada');
});
