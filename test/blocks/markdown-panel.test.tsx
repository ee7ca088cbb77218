import { expect, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import { drawBlock } from '../support/draw.tsx';

test.for([
  ['# One\n\n### Two', undefined, [2, 3]],
  ['#### One\n\n##### Two', undefined, [2, 3]],
  ['<h1>One</h1>\n\n## Two', 'Notes', [3, 4]],
])('fits the headings of %j under the title %s', async ([content, title, [first, second]]) => {
  await drawBlock('markdown_panel', { content }, { block: { title } });
  await expect.element(page.getByRole('heading', { name: 'One', level: first })).toBeVisible();
  await expect.element(page.getByRole('heading', { name: 'Two', level: second })).toBeVisible();
});

test('draws tables, task lists and code', async () => {
  const content = '| Plan |\n|---|\n| Gold |\n\n- [x] Packed\n- [ ] Sent\n\n```\n<h1>kept</h1>\n```';
  await drawBlock('markdown_panel', { content });
  await expect.element(page.getByRole('cell', { name: 'Gold' })).toBeVisible();
  await expect.element(page.getByRole('checkbox', { name: 'Packed' })).toBeChecked();
  await expect.element(page.getByRole('checkbox', { name: 'Sent' })).not.toBeChecked();
  await expect.element(page.getByRole('code')).toHaveTextContent('<h1>kept</h1>');
});

test('leaves nothing of an input that is no task mark', async () => {
  const { root } = await drawBlock('markdown_panel', { content: 'Name <input name="a">' });
  await expect.element(page.getByText('Name')).toBeVisible();
  expect(root.querySelector('[data-block=subject] input')).toBeNull();
});

test('follows a link as a visit, and keeps no script', async () => {
  const content =
    '[Guide](/guide) [Bad](javascript:void(0)) <b onclick="void 0">Bold</b><script>void 0</script>';
  const { requests, root } = await drawBlock('markdown_panel', { content });
  await page.getByRole('link', { name: 'Guide' }).click();
  expect(requests).toEqual([{ url: '/guide' }]);
  expect(root.querySelector('[data-block=subject]').innerHTML).not.toMatch(/script|onclick/);
});

test('scrolls by keyboard within maxHeight', async () => {
  await drawBlock(
    'markdown_panel',
    { content: 'Line\n\n'.repeat(40), maxHeight: '120' },
    { block: { title: 'Terms' } },
  );
  const scroller = page.getByRole('group', { name: 'Terms' });
  await expect.element(scroller).toHaveAttribute('tabindex', '0');
  expect(scroller.element().offsetHeight).toBe(120);
  scroller.element().focus();
  await userEvent.keyboard('{End}');
  await expect.poll(() => scroller.element().scrollTop).toBeGreaterThan(0);
});

test('keeps a wide table and long code inside a narrow page', async () => {
  const content = `${'| Heading '.repeat(12)}|\n${'|---'.repeat(12)}|\n\n    ${'x'.repeat(200)}`;
  const { mount } = await drawBlock('markdown_panel', { content }, { width: 360 });
  await expect.element(page.getByRole('table')).toBeVisible();
  expect(mount.scrollWidth).toBe(360);
});

test('has an empty state', async () => {
  await drawBlock('markdown_panel', []);
  await expect.element(page.getByText('Nothing here yet')).toBeVisible();
});
