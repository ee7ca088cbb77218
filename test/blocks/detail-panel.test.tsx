import { afterEach, expect, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { drawBlock } from '../support/draw.tsx';

const drawField = (field, options) =>
  drawBlock('detail_panel', { sections: [{ fields: [{ label: 'Field', ...field }] }] }, options);
const section = (title, more) => ({ title, fields: [{ label: 'Name', value: `In ${title}` }], ...more });

afterEach(() => vi.restoreAllMocks());

async function paste() {
  const box = document.body.appendChild(document.createElement('textarea'));
  box.focus();
  await userEvent.paste();
  box.remove();
  return box.value;
}

test.for([
  [{ value: 0 }, /^0$/],
  [{ value: false }, /^No$/],
  [{ value: null }, /^—$/],
  [{ value: '1', kind: 'boolean' }, /^Yes$/],
  [{ value: '2031-03-04', variant: 'datetime' }, /^Mar 4, 2031$/],
  [{ value: 1_930_392_000, kind: 'timestamp' }, /^Mar \d, 2031, /],
  [{ value: '<b>x</b>', variant: 'code' }, /^<b>x<\/b>$/],
  [{ value: { key: 'common.yes', domain: 'ui' } }, /^Yes$/],
])('shows %j', async ([field, expected]) => {
  await drawField(field);
  await expect.element(page.getByRole('definition')).toHaveTextContent(expected);
});

test.for([
  [{ value: 'Ada', href: '/people/1' }, '/people/1'],
  [{ value: 'Ada', entity: { type: 'person', id: 0 } }, '/people/0'],
  [{ value: 'Ada', entity: { type: 'ghost', id: 1 } }, undefined],
  [{ value: 'https://example.test/a', kind: 'link' }, 'https://example.test/a'],
  [{ value: 'Not set', kind: 'link' }, undefined],
  [{ value: 'Ada', kind: 'link', href: 'javascript:void 0' }, undefined],
  [{ value: 'ada?cc=x@example.test', kind: 'email' }, 'mailto:ada%3Fcc%3Dx@example.test'],
])('links %j to %s', async ([field, href]) => {
  await drawField(field, { contract: { entities: { person: '/people/{id}' } } });
  await expect.element(page.getByRole('definition')).toHaveTextContent(field.value);
  expect(page.getByRole('link').query()?.getAttribute('href')).toBe(href);
});

test('keeps an opened section open through a reload', async () => {
  const sections = [section('Main'), section('Advanced', { defaultCollapsed: true })];
  const { update } = await drawBlock('detail_panel', { sections });
  await expect.element(page.getByText('In Advanced')).not.toBeVisible();
  await page.getByRole('button', { name: 'Advanced', expanded: false }).click();
  await update({ sections: [section('New'), ...sections] });
  await expect.element(page.getByText('In Advanced')).toBeVisible();
});

test('reads items as fields and runs the actions of a section', async () => {
  const actions = [{ id: 'sync', label: 'Sync', href: '/sync', method: 'post' }];
  const { requests } = await drawBlock('detail_panel', {
    sections: [{ items: [{ label: 'Plan' }], actions }],
  });
  await expect.element(page.getByRole('term')).toHaveTextContent('Plan');
  await page.getByRole('button', { name: 'Sync' }).click();
  expect(requests).toEqual([{ url: '/sync', method: 'post' }]);
});

test.for([
  [1000, 1],
  [360, 2],
])('at %i px, two columns of fields take %i rows', async ([width, rows]) => {
  await drawBlock(
    'detail_panel',
    { columns: 2, sections: [{ fields: [{ label: 'A' }, { label: 'B' }] }] },
    { width },
  );
  await expect.element(page.getByRole('term').last()).toHaveTextContent('B');
  const tops = page
    .getByRole('term')
    .elements()
    .map((term) => term.getBoundingClientRect().top);
  expect(new Set(tops).size).toBe(rows);
});

test('copies a field', async () => {
  await drawField({ value: 'key-123', copyable: true });
  await page.getByRole('button', { name: 'Copy Field' }).click();
  await expect.element(page.getByRole('status')).toHaveTextContent('Copied');
  expect(await paste()).toBe('key-123');
});

test('copies meta.copyableText on a site without the clipboard API', async () => {
  vi.spyOn(navigator, 'clipboard', 'get').mockReturnValue(undefined);
  await drawField({}, { block: { meta: { copyableText: 'one\ntwo' } } });
  await page.getByRole('button', { name: 'Copy' }).click();
  await expect.element(page.getByRole('status')).toHaveTextContent('Copied');
  expect(await paste()).toBe('one\ntwo');
});

test('says so when the browser refuses to copy', async () => {
  vi.spyOn(navigator.clipboard, 'writeText').mockRejectedValue(new Error('Denied'));
  vi.spyOn(document, 'execCommand').mockReturnValue(false);
  await drawField({ value: 'key-123', copyable: true });
  await page.getByRole('button', { name: 'Copy Field' }).click();
  await expect.element(page.getByRole('status')).toHaveTextContent('Could not copy');
});

test('has an empty state', async () => {
  await drawBlock('detail_panel', []);
  await expect.element(page.getByText('Nothing here yet')).toBeVisible();
});
