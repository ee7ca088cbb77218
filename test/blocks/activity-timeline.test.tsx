import { expect, test } from 'vitest';
import { page } from 'vitest/browser';
import { drawBlock } from '../support/draw.tsx';

const entry = (id, more) => ({ id, actor: 'Ada', action: `did ${id}`, ...more });
const entries = () => page.getByRole('listitem');
const more = () => page.getByRole('button', { name: 'Show more' });
const shown = () =>
  entries()
    .elements()
    .map((item) => /did (\w)/.exec(item.textContent)[1]);

test('shows who did what and when', async () => {
  const timestamp = Math.floor(Date.now() / 1000) - 2.5 * 3600;
  const group = [
    entry('a', { actorHref: '/ada', detail: 'By import', timestamp }),
    entry('b', { actor: '' }),
  ];
  await drawBlock('activity_timeline', { groups: [{ label: 'Today', entries: group }] });
  await expect.element(page.getByRole('heading', { name: 'Today', level: 2 })).toBeVisible();
  await expect.element(entries().first()).toHaveTextContent(/Ada did a.*By import.*2 hours ago/);
  await expect.element(page.getByRole('link', { name: 'Ada' })).toHaveAttribute('href', '/ada');
  await expect.element(entries().last()).toHaveTextContent('System did b');
});

test.for(['entries', 'events'])('reads ungrouped %s', async (name) => {
  const item = { actor: 'Ada', action: 'closed', target: 'Quiz 2', details: 'Too late', tone: 'error' };
  await drawBlock('activity_timeline', { [name]: [item] });
  await expect.element(entries()).toHaveTextContent(/Ada closed Quiz 2.*Too late/);
  expect(entries().element().querySelector('[data-tone]').dataset.tone).toBe('danger');
});

test('asks once for more, keeps the address, and moves the focus to what came', async () => {
  const data = { entries: [entry('a')], hasMore: true, loadMoreHref: '/log?p=2' };
  const { requests, update } = await drawBlock('activity_timeline', data, {
    answer: () => new Promise(() => {}),
  });
  await more().dblClick();
  expect(requests).toEqual([{ url: '/log?p=2', only: ['subject'], preserveUrl: true }]);

  await update(data, { props: { subject: { entries: [entry('a'), entry('b')] } } });
  expect(shown()).toEqual(['a', 'b']);
  expect(more().query()).toBeNull();
  expect(entries().last().element().matches(':focus')).toBe(true);
});

test('ignores a prop of its name that is no timeline', async () => {
  await drawBlock('activity_timeline', { entries: [entry('a')] }, { props: { subject: { title: 'Other' } } });
  await expect.element(entries()).toHaveTextContent('did a');
});

test('joins appended pages, and keeps the later copy of an entry', async () => {
  const groups = [
    { label: 'May', entries: [entry('a', { read: false })] },
    { label: 'May', entries: [entry('b'), entry('c', { id: 'a' })] },
    { label: 'May', entries: [entry('a', { read: true })] },
  ];
  await drawBlock('activity_timeline', [], { props: { subject: { groups } } });
  await expect.element(page.getByRole('heading', { name: 'May' })).toBeVisible();
  expect(shown()).toEqual(['a', 'b', 'c']);
  expect(page.getByText('Unread').query()).toBeNull();
});

test('holds back entries beyond the limit, and shows them without a request', async () => {
  const groups = [
    { label: 'June', entries: [entry('a'), entry('b')] },
    { label: 'May', entries: [entry('c')] },
  ];
  const { requests } = await drawBlock('activity_timeline', { groups, limit: 1 });
  await expect.poll(shown).toEqual(['a']);
  await more().click();
  expect(shown()).toEqual(['a', 'b', 'c']);
  expect(requests).toEqual([]);
});

test('marks an unread entry as read', async () => {
  const list = [entry('a', { markReadHref: '/read/a' }), entry('b', { markReadHref: '/read/b', read: true })];
  const { requests } = await drawBlock('activity_timeline', { entries: list });
  await page.getByRole('button', { name: 'Mark as read' }).click();
  expect(requests).toEqual([
    { url: '/read/a', method: 'post', only: expect.arrayContaining(['subject', 'contract', 'flash']) },
  ]);
  await expect.poll(() => entries().first().element().matches(':focus')).toBe(true);
});

test.for([[[]], [{ groups: [{ label: 'Today', entries: [] }] }]])(
  'has an empty state for %j',
  async ([data]) => {
    await drawBlock('activity_timeline', data);
    await expect.element(page.getByText('No activity yet')).toBeVisible();
  },
);
