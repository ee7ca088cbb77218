import { contractOf, field } from '../support/contracts.ts';
import { expect, gate, json, test, violationsOn } from './support/backend.ts';

const rows = [
  { id: 1, name: 'Oak' },
  { id: 'a/b', name: 'Elm' },
];
const edit = { id: 'edit', label: 'Edit', target: { kind: 'panel' } };
const data = { columns: [{ key: 'name', label: 'Name' }], rows, rowHref: '/never', rowActions: [edit] };
const pageWith = (props, type = 'dense_table') => ({
  props: { contract: contractOf([{ type, key: 'trees', data }]), ...props },
});
const button = (within, name) => within.getByRole('button', { name, exact: true });

test.describe('the inspector', () => {
  const inspector = { endpoint: '/trees/{id}' };
  const answerOf = (title) =>
    json({
      title,
      badge: 'Healthy',
      activityCount: 2,
      sections: [
        { id: 'overview', title: 'Size', fields: [{ key: 'h', label: 'Height', value: '20 m' }] },
        {
          id: 'activity',
          title: 'Care',
          fields: [{ key: 'p', label: 'Pruned', value: true, kind: 'boolean' }],
        },
      ],
    });

  for (const type of ['dense_table', 'card_grid']) {
    test(`opens from a ${type}, and gives the focus back`, async ({ page, open, consoleOutput }) => {
      const { requests } = await open(({ path }) =>
        path === '/' ? pageWith({ inspector }, type) : answerOf('An elm'),
      );
      await button(page, 'Elm').click();
      const panel = page.getByRole('complementary', { name: 'An elm' });
      await expect(panel).toContainText('20 m');
      await panel.getByRole('tab', { name: 'Activity (2)' }).click();
      await expect(panel.getByText('Pruned')).toBeVisible();
      expect(await violationsOn(page)).toEqual([]);
      await page.keyboard.press('Escape');
      await expect(button(page, 'Elm')).toBeFocused();
      expect(requests[1].path).toBe('/trees/a%2Fb');
      expect(consoleOutput).toEqual([]);
    });
  }

  test('shows the row chosen last, and can retry', async ({ page, open }) => {
    const slow = gate();
    const answers = [{ status: 500, body: '' }, answerOf('An elm')];
    const { requests } = await open(({ path }) => {
      if (path === '/') return pageWith({ inspector });
      return path === '/trees/1' ? slow.released.then(() => answerOf('An oak')) : answers.shift();
    });
    await button(page, 'Oak').click();
    await expect.poll(() => requests.length).toBe(2);
    await button(page, 'Elm').click();
    await expect(page.getByRole('alert')).toContainText('HTTP 500');
    slow.release();
    await button(page, 'Try again').click();
    await expect(page.getByRole('complementary', { name: 'An elm' })).toBeVisible();
  });
});

test.describe('the editable panel', () => {
  const descriptor = { title: 'Edit the tree', schema: [field('Name')], values: { Name: 'Oak' } };

  test('fetches its form, shows errors in it, and closes on success', async ({ page, open }) => {
    let errors = [];
    const { requests } = await open(({ method, path, body }) => {
      if (method === 'GET' && path === '/')
        return pageWith({ errors, editablePanel: { endpoint: '/trees/{id}', submitMethod: 'put' } });
      if (method === 'GET') return json(descriptor);
      errors = body.Name === 'Elm' ? { Name: 'Taken' } : [];
      return { redirect: '/' };
    });
    await button(page, 'Edit').first().click();
    const panel = page.getByRole('dialog', { name: 'Edit the tree' });
    await panel.getByRole('textbox').fill('Elm');
    await page.keyboard.press('Enter');
    await expect(panel.getByRole('textbox')).toHaveAccessibleDescription('Taken');
    await panel.getByRole('textbox').fill('Ash');
    await page.keyboard.press('Enter');
    await expect(panel).toBeHidden();
    await expect(button(page, 'Edit').first()).toBeFocused();

    expect(requests[1].headers).toMatchObject({
      accept: 'application/json',
      'x-requested-with': 'XMLHttpRequest',
    });
    expect(requests.findLast(({ method }) => method === 'PUT')).toMatchObject({
      path: '/trees/1',
      body: { Name: 'Ash' },
    });
  });

  test('with an inline descriptor starts from the row', async ({ page, open }) => {
    await open(() =>
      pageWith({ editablePanel: { descriptor: { schema: [field('name')] }, submitEndpoint: '/trees/{id}' } }),
    );
    await button(page, 'Edit').last().click();
    await expect(page.getByRole('textbox')).toHaveValue('Elm');
  });

  test('asks before it is closed with edits', async ({ page, open }) => {
    await open(() => pageWith({ editablePanel: { descriptor, submitEndpoint: '/trees/{id}' } }));
    await button(page, 'Edit').first().click();
    await page.getByRole('textbox').fill('Half');
    await page.keyboard.press('Escape');
    await button(page, 'Keep editing').click();
    await expect(page.getByRole('textbox')).toHaveValue('Half');
    await button(page, 'Cancel').click();
    await button(page, 'Discard').click();
    await expect(page.getByRole('dialog')).toBeHidden();
  });
});
