import { readFileSync } from 'node:fs';
import { contractOf, metric, request } from '../support/contracts.ts';
import { hostStyles, lodgerStyles, pinMount, restyled } from '../support/isolation.ts';
import { expect, test } from './support/backend.ts';

const BOOTSTRAP = readFileSync('node_modules/bootstrap/dist/css/bootstrap.css', 'utf8');

const HOSTILE = `
  html { font-size: 31px !important }
  *, ::before, ::after, ::placeholder, ::backdrop {
    color: red !important; background: lime !important; font: italic 700 22px/3 serif !important;
    letter-spacing: 3px !important; word-spacing: 9px !important; text-transform: uppercase !important;
    text-align: center !important; text-indent: 12px !important; text-shadow: 1px 1px blue !important;
    white-space: pre !important; cursor: wait !important; list-style: square !important;
    margin: 3px !important; padding: 5px !important; border: 2px dotted blue !important;
    box-sizing: content-box !important; border-collapse: separate !important; fill: red !important;
    accent-color: red !important; color-scheme: dark !important; user-select: none !important;
  }
  table, input, select, button, dialog, svg, h1, a { display: block !important; opacity: 0.5 !important }`;

const HOST_MARKUP = `<h1>Host</h1><p class="hidden border p-4">Text, <a href="/">a link</a> and <code>code</code></p>
  <ul class="flex"><li>Item</li></ul><hr><table class="table"><tr><th>Head</th><td>Cell</td></tr></table>
  <form><label>Field <input class="form-control" placeholder="Hint"></label><select><option>One</select>
  <textarea></textarea><button class="btn btn-primary">Go</button></form>
  <div class="middag-root" data-panel data-tone="danger"><span class="sr-only">Lodger's own names</span></div>`;

const field = (key, component, props) => ({ kind: 'field', key, component, props: { label: key, ...props } });
const options = [{ value: 'paid', label: 'Paid' }];

const table = {
  columns: [
    { key: 'name', label: 'Name', sortable: true },
    { key: 'state', label: 'State', variant: 'status' },
  ],
  rows: ['Ada', 'Ben', 'Cy'].map((name, id) => ({ id, name, state: 'paid' })),
  rowHref: '/orders/{id}',
  pagination: { page: 1, perPage: 3, total: 9, lastPage: 3 },
  filters: { available: [{ key: 'state', label: 'State', type: 'select', options }] },
  bulkActions: [request('Archive', '/archive')],
};

const form = {
  action: '/save',
  schema: [
    field('Title', 'text', { placeholder: 'A title', helpText: 'Short is best.' }),
    field('Notes', 'textarea'),
    field('Payment', 'select', { options }),
    field('Urgent', 'checkbox'),
  ],
};

const blocks = [
  metric('orders', 9),
  { type: 'dense_table', key: 'table', data: table },
  { type: 'form_panel', key: 'form', data: form },
];

const answer = () => ({
  props: {
    contract: contractOf(blocks, { page: { actions: [request('Purge', '/purge', { confirmation: {} })] } }),
    navigation: { tree: [{ key: 'home', label: 'Home', href: '/', icon: 'home' }], activeKey: 'home' },
  },
  flash: { toast: { severity: 'success', message: 'Saved', duration: 0 } },
});

const mountOf = (page) => page.locator('#app');
const hostWith = (css) => ({ head: `<style>${css}</style>`, before: HOST_MARKUP });

/** A table, a form, a toast and an open dialog, in a host with this CSS. */
async function drawIn(css, { page, open }) {
  await open(answer, { host: hostWith(css) });
  const mount = mountOf(page);
  await pinMount(mount, 1000);
  await mount.getByRole('combobox', { name: 'State' }).waitFor();
  await mount.getByLabel('Notes').waitFor();
  await mount.getByText('Saved').waitFor();
  await mount.getByRole('button', { name: 'Purge' }).press('Enter');
  await mount.getByRole('alertdialog').waitFor();
  return mount;
}

/** The same host before Lodger has run. */
async function hostAlone(css, { page, open }) {
  await page.route('**/*.js', (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  await open(answer, { host: hostWith(css), ready: null });
  await page.unrouteAll();
  // The mount carries this class by contract, and a host may style it.
  await mountOf(page).evaluate(({ classList }) => classList.add('middag-root'));
  await pinMount(mountOf(page), 1000);
  return hostStyles(mountOf(page));
}

/** A rule for every class that Lodger's elements carry. */
async function clashingClasses(mount) {
  const selectors = await mount.evaluate(({ shadowRoot }) =>
    [...shadowRoot.querySelectorAll('*')].flatMap(({ classList }) =>
      Array.from(classList, (name) => `.${CSS.escape(name)}`),
    ),
  );
  expect(selectors).toContain('.flex');
  return `${[...new Set(selectors)].join()} { padding: 13px !important; color: red !important }`;
}

/** A value for every custom property that Lodger's stylesheets name. */
async function clashingProperties(mount, value) {
  const css = await mount.evaluate(({ shadowRoot }) =>
    [...shadowRoot.adoptedStyleSheets, ...shadowRoot.styleSheets]
      .flatMap(({ cssRules }) => Array.from(cssRules, (rule) => rule.cssText))
      .join(),
  );
  const names = [...new Set(String(css).match(/--[a-z][\w-]*/g))];
  expect(names).toEqual(expect.arrayContaining(['--accent', '--toast-icon-margin-end']));
  // Lodger registers --lodger-rem as a length for the whole document, so a host can only give it one.
  const valueOf = (name) => (name === '--lodger-rem' ? '37px' : value);
  return `* { ${names.map((name) => `${name}: ${valueOf(name)} !important`).join('; ')} }`;
}

const HOSTS = {
  Bootstrap: () => BOOTSTRAP,
  'important rules for every element': () => HOSTILE,
  'clashing class names': clashingClasses,
  'colours under the names of our custom properties': (mount) => clashingProperties(mount, 'hotpink'),
  'lengths under the names of our custom properties': (mount) => clashingProperties(mount, '37px'),
};

test.describe.configure({ timeout: 120_000 });

for (const [name, cssFor] of Object.entries(HOSTS)) {
  test(`a host with ${name} and Lodger leave each other alone`, async ({ page, open }) => {
    const mount = await drawIn('', { page, open });
    const onBlankHost = await lodgerStyles(mount);
    const css = await cssFor(mount);
    const withoutLodger = await hostAlone(css, { page, open });

    await drawIn(css, { page, open });
    expect(Object.keys(onBlankHost).length).toBeGreaterThan(150);
    expect.soft(restyled(withoutLodger, await hostStyles(mount)), 'Host elements').toEqual([]);
    expect.soft(restyled(onBlankHost, await lodgerStyles(mount)), "Lodger's elements").toEqual([]);
  });
}

test('the comparison notices a rule that does cross, either way', async ({ page, open }) => {
  const mount = await drawIn('', { page, open });
  const [lodgerBefore, hostBefore] = [await lodgerStyles(mount), await hostStyles(mount)];

  await mount.evaluate(({ shadowRoot }) => {
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('dialog::backdrop, hr { opacity: 0.9 }');
    shadowRoot.adoptedStyleSheets.push(sheet);
    document.adoptedStyleSheets.push(sheet);
  });

  expect(restyled(lodgerBefore, await lodgerStyles(mount))).toEqual([
    expect.stringContaining('dialog::backdrop { opacity: 1 → 0.9 }'),
  ]);
  expect(restyled(hostBefore, await hostStyles(mount))).toEqual(['html > body > hr { opacity: 1 → 0.9 }']);
});
