import { describe, expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { contractOf, link, request } from '../support/contracts.ts';
import { drawBlock, drawPage } from '../support/draw.tsx';

const drawAction = (action, options) =>
  drawPage(contractOf([], { page: { actions: [{ label: 'Run', ...action }] } }), options);
const button = (name) => page.getByRole('button', { name, exact: true });

test.for([
  [{ target: { kind: 'request', endpoint: '/x' } }, 'post'],
  [{ target: { kind: 'request', href: '/x', method: 'PATCH' } }, 'patch'],
  [{ target: { kind: 'request', endpoint: '/x', method: 'get' } }, 'get'],
  [{ key: 'old', href: '/x', method: 'delete' }, 'delete'],
  [{ endpoint: '/x' }, 'post'],
  [{ actionUrl: '/x', actionMethod: 'put' }, 'put'],
  [{ href: '/x', method: 'post', capability: 'not/shared' }, 'post'],
])('%j sends a %s request', async ([action, method]) => {
  const { requests } = await drawAction(action);
  await button('Run').click();
  expect(requests).toEqual([{ url: '/x', method }]);
});

test.for([{ target: { kind: 'link', href: '/x' } }, { href: '/x' }, { href: '/x', method: 'GET' }])(
  '%j is a link',
  async (action) => {
    const { requests } = await drawAction(action);
    await expect.element(page.getByRole('link', { name: 'Run' })).toHaveAttribute('href', '/x');
    await page.getByRole('link', { name: 'Run' }).click();
    expect(requests).toEqual([{ url: '/x' }]);
  },
);

test('an external link opens a new tab, and says so', async () => {
  await drawAction({ target: { kind: 'link', href: '/x', external: true } });
  const { target, rel } = page.getByRole('link', { name: 'Run (opens in a new tab)' }).element();
  expect([target, rel]).toEqual(['_blank', 'noopener noreferrer']);
});

test.for([
  ['disabled', link('Run', '/x', { disabled: true })],
  ['loading', request('Run', '/x', { loading: true })],
  ['without an address', { id: 'old' }],
  ['a route with no resolver', { target: { kind: 'route', route: 'home' } }],
  ['a script link', link('Run', ' java\tscript:alert(1)')],
  ['a script request', request('Run', 'JavaScript:alert(1)')],
  ['a data link', link('Run', 'data:text/html,<script>alert(1)</script>')],
])('an action that is %s cannot be run', async ([, action]) => {
  const { requests } = await drawAction(action);
  await expect.element(button('Run')).toBeDisabled();
  button('Run').element().click();
  expect(requests).toEqual([]);
});

describe('a confirmation', () => {
  const confirmation = {
    title: 'Sure?',
    message: '<b>No undo</b>',
    variant: 'danger',
    confirmLabel: 'Do it',
    cancelLabel: 'Keep',
  };

  test('sends nothing when declined, and gives the focus back', async () => {
    const { requests, root } = await drawAction(request('Run', '/x', { confirmation }));
    for (const decline of [() => button('Keep').click(), () => userEvent.keyboard('{Escape}')]) {
      await button('Run').click();
      await expect
        .element(page.getByRole('alertdialog', { name: 'Sure?' }))
        .toHaveTextContent('<b>No undo</b>');
      expect(root.activeElement.textContent).toBe('Keep');
      await decline();
      await expect.element(page.getByRole('alertdialog')).not.toBeInTheDocument();
      expect(root.activeElement.textContent).toBe('Run');
    }
    expect(requests).toEqual([]);
  });

  test('sends once, and stays busy until the answer', async () => {
    let finish;
    const { requests } = await drawAction(request('Run', '/x', { confirmation }), {
      answer: () => new Promise((resolve) => (finish = resolve)),
    });
    await button('Run').click();
    await button('Do it').dblClick();
    await expect.element(button('Do it')).toHaveAttribute('aria-busy', 'true');
    finish();
    await expect.element(page.getByRole('alertdialog')).not.toBeInTheDocument();
    expect(requests).toEqual([{ url: '/x', method: 'post' }]);
  });

  test.for([
    [{ requiresConfirmation: true }, 'Do you want to continue?'],
    [{ confirmMessage: 'Really?' }, 'Really?'],
    [{ confirmText: 'Truly?' }, 'Truly?'],
  ])('is read from %j, and guards a link too', async ([older, message]) => {
    const { requests } = await drawAction({ href: '/x', ...older });
    await button('Run').click();
    await expect.element(page.getByRole('alertdialog', { name: 'Run' })).toHaveTextContent(message);
    await button('Confirm').click();
    await expect.poll(() => requests).toEqual([{ url: '/x' }]);
  });

  test('does not outlive its page', async () => {
    const { update } = await drawAction(request('Run', '/x', { confirmation }));
    await button('Run').click();
    await update(contractOf(), { url: '/elsewhere' });
    await expect.element(page.getByRole('alertdialog')).not.toBeInTheDocument();
  });
});

describe('a row action', () => {
  const drawRow = (row, rowActions) =>
    drawBlock('dense_table', {
      columns: [{ key: 'name', label: 'Name' }],
      rows: [{ name: 'Row', ...row }],
      rowActions,
    });

  test.for([
    ['/rows/{id}/edit', { id: 0 }, '/rows/0/edit'],
    ['/rows/${id}', { id: 4 }, '/rows/4'],
    ['/find?q={id}&x={blank}', { id: 'a&b #/?', blank: null }, '/find?q=a%26b%20%23%2F%3F&x='],
    ['{url}', { url: '/whole?a=1&b=2' }, '/whole?a=1&b=2'],
    ['mailto:{mail}', { mail: 'a@example.org?bcc=b' }, 'mailto:a@example.org%3Fbcc%3Db'],
  ])('fills %s from %j', async ([href, row, expected]) => {
    await drawRow(row, [link('Open', href)]);
    await expect.element(page.getByRole('link', { name: 'Open' })).toHaveAttribute('href', expected);
  });

  test('cannot be given a script by its row', async () => {
    await drawRow({ url: 'javascript:alert(1)' }, [link('Open', '{url}')]);
    await expect.element(button('Open')).toBeDisabled();
  });

  test('fills its confirmation, and reloads only what may have changed', async () => {
    const { requests } = await drawRow({ id: 3 }, [
      request('Drop', '/rows/{id}', { confirmation: { title: 'Drop', message: 'Drop {name}{absent}?' } }),
    ]);
    await button('Drop').click();
    await expect.element(page.getByText('Drop Row?')).toBeVisible();
    await button('Confirm').click();
    await expect
      .poll(() => requests)
      .toEqual([
        { url: '/rows/3', method: 'post', only: ['subject', 'contract', 'flash', 'errors', 'navigation'] },
      ]);
  });

  test('shows under each condition that holds, and no other', async () => {
    const row = { n: '10', on: true, off: false, zero: 0, none: null, list: [], word: 'Draft' };
    const holding = [
      ['n', 'equals', 10],
      ['n', 'eq', '10'],
      ['on', 'equals', '1'],
      ['on', 'equals', 'true'],
      ['off', 'equals', ''],
      ['off', 'equals', 'false'],
      ['none', 'equals', ''],
      ['zero', 'not_equals', ''],
      ['word', 'neq', 'draft'],
      ['n', 'in', [9, 10]],
      ['n', 'not_in', ['1']],
      ['n', 'gt', '9'],
      ['n', 'gte', 10],
      ['n', 'lt', 11],
      ['n', 'lte', 10],
      ['on', 'truthy'],
      ['zero', 'falsy'],
      ['zero', 'exists'],
      ['list', 'empty'],
      ['word', 'matches', '^Dr'],
      ['word', 'matches', '/^dr/i'],
      ['word', 'unheard-of'],
    ];
    const failing = [
      ['n', 'equals', '1'],
      ['on', 'not_equals', '1'],
      ['n', 'in', []],
      ['word', 'gt', 1],
      ['none', 'exists'],
      ['zero', 'empty'],
      ['word', 'matches', '('],
    ];
    const { root } = await drawRow(
      row,
      [...holding, ...failing].map(([field, operator, value]) =>
        request(JSON.stringify([field, operator, value]), '/x', { visible_when: { field, operator, value } }),
      ),
    );
    const shown = () => [...root.querySelectorAll('tbody button')].map(({ textContent }) => textContent);
    await expect
      .poll(shown)
      .toEqual(holding.map(([field, operator, value]) => JSON.stringify([field, operator, value])));
  });

  test('is disabled with its reason, or busy, under its conditions', async () => {
    const when = { field: 'locked', operator: 'truthy' };
    await drawRow({ locked: true, why: 'In use' }, [
      request('Drop', '/x', { disabled_when: when, disabled_reason_field: 'why' }),
      request('Sync', '/x', { loading_when: when }),
    ]);
    await expect.element(button('Drop')).toBeDisabled();
    await expect.element(button('Drop')).toHaveAttribute('title', 'In use');
    await expect.element(button('Sync')).toHaveAttribute('aria-busy', 'true');
  });
});
