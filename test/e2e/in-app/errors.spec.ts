import { contractOf, field, request } from '../../support/contracts.ts';
import { sealedApp } from '../apps/builds.ts';
import { expect, test } from '../support/backend.ts';

test('onError gets what a block throws, what a plugin lacks, and a failed request', async ({
  page,
  open,
}) => {
  await page.addInitScript(() => {
    window.errors = [];
    const blocks = { broken: () => JSON.parse('{') };
    const plugins = [
      { name: 'a', version: '1.0.0', blocks },
      { name: 'b', version: '1.0.0', requires: { c: '*' } },
    ];
    window.appOptions = { plugins, onError: (error) => window.errors.push(String(error)) };
  });
  const contract = contractOf([{ type: 'broken', key: 'b' }], {
    page: { actions: [request('Send', '/send?secret=1')] },
  });
  await open(({ method }) => (method === 'POST' ? { status: 500 } : { props: { contract } }), {
    assets: sealedApp,
  });
  await page.getByRole('button', { name: 'Send' }).click();
  await expect(page.getByRole('alertdialog')).toBeVisible();
  expect(await page.evaluate('errors')).toEqual([
    expect.stringContaining('b → c is missing'),
    expect.stringContaining('SyntaxError'),
    'Error: POST /send failed: error',
  ]);
});

test('onError gets a search that fails outside Inertia', async ({ page, open }) => {
  await page.addInitScript(() => {
    window.errors = [];
    window.appOptions = { onError: (error) => window.errors.push(String(error)) };
  });
  const schema = [field('owner', 'entity_picker', { label: 'Owner', autocompleteHref: '/people?secret=1' })];
  const contract = contractOf([{ type: 'form_panel', key: 'f', data: { action: '/', schema } }]);
  await open(({ path }) => (path === '/people' ? { status: 500 } : { props: { contract } }), {
    assets: sealedApp,
  });
  await page.getByRole('combobox').fill('Ada');
  await expect.poll(() => page.evaluate('errors')).toEqual(['Error: GET /people failed: HTTP 500']);
});
