import { registerBlock, registerLayout, registerShell } from 'lodger';
import { expect, test, vi } from 'vitest';
import { page } from 'vitest/browser';
import { contractOf, link, metric } from '../support/contracts.ts';
import { drawPage } from '../support/draw.tsx';

registerBlock('fragile', ({ block }) => <p>{block.data.text.toUpperCase()}</p>);

const shows = (text) => expect.element(page.getByText(text, { exact: true })).toBeVisible();
const alerts = (pattern) => expect.element(page.getByRole('alert')).toHaveTextContent(pattern);

/** React logs each error that a boundary catches. */
const silenceReact = (onTestFinished) => {
  const spy = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
};

test.for([
  ['of an unknown type', { type: 'mystery', key: 'bad' }, /“bad” could not be shown.*“mystery”/],
  ['without a type', { key: 'bad' }, /“bad” could not be shown.*type: Missing/],
  ['that is no object', 42, /could not be shown.*Expected an object but received 42/],
  [
    'whose data is no object',
    metric('bad', 0, { data: 'oops' }),
    /“bad” could not be shown.*data: Expected an object/,
  ],
  [
    'with one wrong field',
    metric('bad', [1]),
    /Part of the block “bad”.*data\.value: Expected a number or text/,
  ],
  [
    'with wrong actions',
    metric('bad', 1, { actions: 'oops' }),
    /Part of the block “bad”.*actions: Expected Array/,
  ],
  ['that throws', { type: 'fragile', key: 'bad', data: [] }, /“bad” could not be shown.*toUpperCase/],
])(
  'a block %s shows its key and the cause, and the page works',
  async ([, block, notice], { onTestFinished }) => {
    silenceReact(onTestFinished);
    const { requests } = await drawPage(
      contractOf([metric('before', 1), block, metric('after', 2, { actions: [link('Go', '/go')] })]),
    );
    await alerts(notice);
    await shows('Metric before');
    await shows('Metric after');
    await page.getByRole('link', { name: 'Go' }).click();
    expect(requests).toEqual([{ url: '/go' }]);
  },
);

test('a block that threw recovers with the next data', async ({ onTestFinished }) => {
  silenceReact(onTestFinished);
  const { update } = await drawPage(contractOf([{ type: 'fragile', key: 'f', data: [] }]));
  await alerts(/could not be shown/);
  await update(contractOf([{ type: 'fragile', key: 'f', data: { text: 'mended' } }]));
  await shows('MENDED');
});

test('a block that is registered late replaces its notice', async () => {
  await drawPage(contractOf([{ type: 'latecomer', key: 'l' }]));
  await alerts(/latecomer/);
  registerBlock('latecomer', () => <p>Here now</p>);
  await shows('Here now');
});

test('blocks that share a key, or have none, are all drawn', async () => {
  await drawPage(contractOf([metric('same', 'first'), metric('same', 'second'), metric(undefined, 'third')]));
  for (const text of ['first', 'second', 'third']) await shows(text);
});

test.for([
  ['page.breadcrumbs', { page: { breadcrumbs: 'Home' } }],
  ['page.title', { page: { title: ['a'] } }],
  ['page.actions.0', { page: { actions: [7, link('Kept', '/')] } }],
  ['shell', { shell: { name: 'x' } }],
  ['notifications.0.message', { notifications: [{ level: 'info' }] }],
  ['entities.course', { entities: { course: {} } }],
])('a wrong %s is named, and the rest is drawn', async ([path, wrong]) => {
  await drawPage(contractOf([metric('a', 'intact')], wrong));
  await alerts(`${path}: `);
  await shows('intact');
  if (path === 'page.actions.0') await shows('Kept');
});

test('wrong shared props are passed over', async () => {
  const tree = [
    { key: 'a', label: 'Good', href: '/a' },
    'bad',
    { key: 'b', label: 'Half', href: '/b', children: 3 },
  ];
  const props = {
    navigation: { tree, footer: 5 },
    theme: 'dark',
    auth: 9,
    locale: {},
    help: 'x',
    admin_tabs: 1,
    flash: 'x',
  };
  await drawPage(contractOf([metric('a', 'intact')]), { props });
  for (const text of ['intact', 'Good', 'Half']) await shows(text);
});

test('no contract at all gives a notice', async () => {
  await drawPage(null);
  await alerts(/Expected an object but received null/);
});

test('a custom block gets its descriptor, with the data as it was sent', async () => {
  const seen = vi.fn(() => null);
  registerBlock('probe', seen);
  const data = { rows: [], nothing: null };
  const block = {
    type: 'probe',
    key: 'p',
    data,
    title: { key: 't' },
    variant: 'compact',
    meta: { x: 1 },
    actions: [link('Go', '/go')],
  };
  await drawPage(contractOf([block]), { props: { theme: { strings: { t: 'Translated' } } } });
  await expect.element(page.getByRole('heading', { level: 2 })).toHaveTextContent('Translated');
  expect(seen.mock.lastCall[0].block).toMatchObject({ ...block, title: 'Translated' });
  expect(seen.mock.lastCall[0].block.data).toBe(data);
});

test('a custom shell and layout draw the page', async () => {
  registerShell('mine', ({ contract, children }) => (
    <article aria-label={contract.page.key}>{children}</article>
  ));
  registerLayout('mine', ({ layout, renderBlock }) => (
    <aside>{layout.regions.odd.map((block) => renderBlock(block))}</aside>
  ));
  await drawPage(
    contractOf([], {
      shell: 'mine',
      layout: { template: 'mine', regions: { odd: [metric('a', 'inside')] } },
    }),
  );
  await expect
    .element(page.getByRole('article', { name: 'test' }).getByRole('complementary').getByText('inside'))
    .toBeVisible();
});
