import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { contractOf, metric } from '../support/contracts.ts';
import { drawPage } from '../support/draw.tsx';

const node = (key, href, more) => ({ key, label: key, href, children: [], ...more });
const link = (name) => page.getByRole('link', { name, exact: true });
const button = (name) => page.getByRole('button', { name });
const current = (root) =>
  [...root.querySelectorAll('[aria-current=page]')].map(({ textContent }) => textContent);

describe('navigation', () => {
  const shop = [node('Shop', '/admin.php?page=shop'), node('Orders', '/admin.php?page=shop&route=/orders')];
  const plain = [node('Home', '/'), node('Users', '/users'), node('Roles', '/users/roles')];

  test.for([
    [{ tree: plain, activeKey: 'Home' }, '/users', 'Home'],
    [{ tree: [...plain, node('Marked', '/x', { active: true })] }, '/users', 'Marked'],
    [{ tree: plain, activeKey: '' }, '/users/roles/4?tab=a', 'Roles'],
    [{ tree: plain }, '/users-export', 'Home'],
    [{ tree: shop }, '/admin.php?route=%2Forders%2F9&page=shop', 'Orders'],
    [{ tree: shop }, '/admin.php?page=shop&route=/stock', 'Shop'],
    [{ tree: [], footer: plain }, '/users', 'Users'],
  ])('marks the current item (%#)', async ([navigation, url, expected]) => {
    const { root } = await drawPage(contractOf(), { props: { navigation }, url });
    expect(current(root)).toEqual([expected]);
  });

  test('a group folds, and opens when it holds the current page', async () => {
    const tree = [
      node('Reports', undefined, { collapsible: true, children: [node('Grades', '/grades', { badge: 0 })] }),
    ];
    const { update } = await drawPage(contractOf(), { props: { navigation: { tree } } });
    expect(link('Grades 0').query()).toBeNull();
    await update(contractOf(), { url: '/grades' });
    await expect.element(link('Grades 0')).toBeVisible();
    await button('Reports').click();
    await expect.element(button('Reports')).toHaveAttribute('aria-expanded', 'false');
    expect(link('Grades 0').query()).toBeNull();
  });

  test('a drill-down swaps the list and keeps the focus', async () => {
    const tree = [
      node('Home', '/'),
      node('Store', undefined, { drilldown: true, children: [node('Stock', '/stock')] }),
    ];
    const { root, update } = await drawPage(contractOf(), { props: { navigation: { tree } } });
    await button('Store').click();
    await expect.element(link('Stock')).toBeVisible();
    expect(link('Home').query()).toBeNull();
    expect(root.activeElement.textContent).toBe('Back: Store');
    await userEvent.keyboard('{Enter}');
    await expect.element(link('Home')).toBeVisible();

    await update(contractOf(), { props: { navigation: { tree, drilldownStack: ['Store'] } } });
    await expect.element(link('Stock')).toBeVisible();
  });

  test('becomes a drawer in a narrow container, which closes on a choice and on Escape', async () => {
    const { requests, root } = await drawPage(contractOf(), {
      props: { navigation: { tree: plain } },
      width: 600,
    });
    expect(link('Users').query()).toBeNull();
    await button('Open navigation').click();
    await link('Users').click();
    expect(requests).toEqual([{ url: '/users' }]);
    expect(page.getByRole('dialog').query()).toBeNull();

    await button('Open navigation').click();
    await userEvent.keyboard('{Escape}');
    await expect.element(page.getByRole('dialog')).not.toBeInTheDocument();
    expect(root.activeElement.ariaLabel).toBe('Open navigation');
  });
});

describe('the product shell', () => {
  test('links its admin tabs, and filter tabs keep the query but not the page', async () => {
    const filterTabs = [
      { key: 'all', label: 'All' },
      { key: 'a&b', label: 'Drafts', badge: 0 },
    ];
    const admin_tabs = { active: 'b', items: [node('a', '/a'), node('b', '/b')] };
    const { root, requests, update } = await drawPage(contractOf([], { page: { filterTabs } }), {
      props: { admin_tabs },
      url: '/posts?sort=name&page=3',
    });
    expect(current(root)).toEqual(['b', 'All']);
    await link('Drafts 0').click();
    expect(requests).toEqual([{ url: '/posts?sort=name&tab=a%26b' }]);
    await update(contractOf([], { page: { filterTabs } }), { url: requests[0].url });
    expect(current(root)).toEqual(['b', 'Drafts0']);
  });

  test.for([
    [{ title: 'About', body: 'Plain body', learnMore: null }, ['Plain body']],
    [
      {
        title: 'About',
        description: 'Intro',
        sections: [{ title: 'Part', body: 'Text' }],
        tips: [{ text: 'Tip' }],
        shortcuts: [{ keys: 'Esc', action: 'Leave' }],
        learnMore: '/docs',
      },
      ['Intro', 'Part', 'Text', 'Tip', 'Esc', 'Leave', 'Learn more'],
    ],
  ])('opens help in a side panel (%#)', async ([help, texts]) => {
    await drawPage(contractOf(), { props: { help } });
    await button('Help').click();
    for (const text of texts)
      await expect
        .element(page.getByRole('dialog', { name: 'About' }).getByText(text, { exact: true }))
        .toBeVisible();
  });

  test('offers no help for an empty prop, and no sign-out without an address', async () => {
    await drawPage(contractOf(), {
      props: { help: [], auth: { id: 1, name: 'Ada', email: 'ada@example.org' } },
    });
    await button('Account: Ada').click();
    await expect.element(page.getByText('ada@example.org')).toBeVisible();
    expect([button('Help').query(), button('Sign out').query()]).toEqual([null, null]);
  });

  test('signs out with a POST that carries the token', async () => {
    const { requests } = await drawPage(contractOf(), {
      props: { auth: { id: 1, name: 'Ada' }, logoutUrl: '/logout', csrf_token: 't' },
    });
    await button('Account: Ada').click();
    await button('Sign out').click();
    expect(requests).toEqual([{ url: '/logout', method: 'post', data: { _token: 't' } }]);
  });
});

test.for(['immersive', 'unheard-of'])(
  'the %s shell has no navigation, and closes to the last breadcrumb',
  async (shell) => {
    const breadcrumbs = [{ label: 'A', href: '/a' }, { label: 'B', href: '/b' }, { label: 'Here' }];
    const { requests } = await drawPage(contractOf([], { shell, page: { breadcrumbs } }), {
      props: { navigation: { tree: [node('Home', '/')] } },
    });
    expect(link('Home').query()).toBeNull();
    await button('Close').click();
    expect(requests).toEqual([{ url: '/b' }]);
  },
);

test('the auth shell centres a narrow card', async () => {
  const { root } = await drawPage(contractOf([metric('a', 1)], { shell: 'auth' }), { width: 1000 });
  const { left, right, width } = root.querySelector('[data-block]').getBoundingClientRect();
  const frame = root.host.getBoundingClientRect();
  expect(width).toBeLessThan(400);
  expect(left - frame.left).toBeCloseTo(frame.right - right, 0);
});

test("any of Lucide's icons draws by name, and an unknown name gets a neutral mark", async () => {
  const tree = ['rocket', 'purge-cache', 'no-such-icon'].map((icon) => node(icon, '/', { icon }));
  await drawPage(contractOf(), { props: { navigation: { tree } } });
  const shapes = (name) => link(name).element().querySelector('svg').innerHTML;
  await expect.poll(() => tree.every(({ key }) => shapes(key) !== '')).toBe(true);
  expect(shapes('purge-cache')).toBe(shapes('no-such-icon'));
  expect(shapes('rocket')).not.toBe(shapes('no-such-icon'));
});
