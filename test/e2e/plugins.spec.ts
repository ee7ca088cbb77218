import { contractOf } from '../support/contracts.ts';
import { expect, test } from './support/backend.ts';
import { heading } from './support/site.ts';

const script = (body) =>
  `(window.lodger ||= []).push(({ React, registerBlock, definePlugin }) => { ${body} });`;
const TOOL = script(`definePlugin({ name: 'audit', version: '1.0.0', messages: { en: { title: 'History' } },
  tools: {
    history: { title: { key: 'title' }, component: ({ params }) => React.createElement('p', null, 'Order ' + params.order) },
    secret: { title: 'Secret', capability: 'root', component: () => 'Hidden' },
  },
  intents: { inspect: ({ id }, { host }) => host.toolUrl('history', { order: id }) } })`);

test('scripts run before or after the build loads, and a late block replaces its notice', async ({
  page,
  open,
  consoleOutput,
}) => {
  const contract = contractOf(['early', 'late', 'later'].map((type) => ({ type, key: type })));
  const head = `<script>${script('throw new Error("Careless")')}${script(`registerBlock('early', () => 'Came early')`)}</script>`;
  await open(() => ({ props: { contract } }), { host: { head } });
  await expect(page.getByText('Came early')).toBeVisible();
  await expect(page.getByRole('alert')).toHaveCount(2);

  await page.evaluate(script(`registerBlock('late', () => 'Came late')`));
  await page.evaluate(
    script(`definePlugin({ name: 'p', version: '1.0.0', blocks: { later: () => 'Came last' } })`),
  );
  await expect(page.getByText(/Came la/)).toHaveCount(2);
  await expect(page.getByRole('alert')).toHaveCount(0);
  expect(consoleOutput).toEqual([expect.stringContaining('Careless')]);
});

for (const [where, navigation] of [
  ['the navigation', { tree: [{ key: 'orders', label: 'Orders', href: '/orders?page=shop' }] }],
  ['the tabs, where the host has the menu', undefined],
]) {
  test(`a tool is in ${where}, and its address survives a reload`, async ({ page, open }) => {
    const actions = [{ label: 'Inspect', target: { intent: 'inspect', params: { id: 'a&b' } } }];
    await open(
      () => ({ props: { navigation, contract: contractOf([], { page: { title: 'Orders', actions } }) } }),
      {
        path: '/orders?page=shop',
        host: { head: `<script>${TOOL}</script>` },
      },
    );
    await page.getByRole('link', { name: 'Inspect' }).click();
    await heading(page, 'History');
    await expect(page).toHaveURL(/\/orders\?page=shop&lodger_tool=history&order=a%26b$/);
    await page.reload();
    await expect(page.getByText('Order a&b')).toBeVisible();
    await expect(page.locator('[aria-current=page]')).toHaveText(['History']);
    await expect(page.getByText('Secret')).toHaveCount(0);

    await page.getByRole('link', { name: 'Orders' }).click();
    await heading(page, 'Orders');
    await page.goto(`${page.url()}&lodger_tool=secret`);
    await heading(page, 'Orders');
  });
}
