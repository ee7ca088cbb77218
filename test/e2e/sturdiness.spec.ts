import { readFileSync } from 'node:fs';
import * as ofContent from '../../stories/support/content.ts';
import * as examples from '../../stories/support/examples.ts';
import { contractOf, field, metric } from '../support/contracts.ts';
import { expect, test } from './support/backend.ts';

const policy = /^Content-Security-Policy: (.*)$/m.exec(readFileSync('docs/limits.md', 'utf8'))[1];

test('every block runs under the manual’s Content-Security-Policy', async ({ page, open, consoleOutput }) => {
  expect(policy).not.toMatch(/unsafe-eval|script-src[^;]*unsafe/);
  const heavy = {
    type: 'form_panel',
    key: 'heavy',
    data: { schema: ['richtext', 'phone', 'autocomplete', 'document'].map((name) => field(name, name)) },
  };
  const contract = contractOf([...Object.values(examples), ...Object.values(ofContent), heavy]);
  await open(() => ({ props: { contract, lodgerPlugins: ['content'], flash: { success: 'Welcome' } } }), {
    host: { head: `<meta http-equiv="Content-Security-Policy" content="${policy}">` },
  });
  await expect(page.getByText('Welcome')).toBeVisible();
  await expect(page.locator('[contenteditable=true]')).toBeVisible();
  await expect(page.locator('[aria-busy=true], [data-block-notice]')).toHaveCount(0);
  expect(consoleOutput).toEqual([]);

  await expect(page.addScriptTag({ content: 'window.ran = true' })).rejects.toThrow(
    /Content Security Policy/,
  );
});

test('a poll that changes nothing redraws nothing, and one that changes something shows', async ({
  page,
  open,
}) => {
  let value = 1;
  const head = `<script>(window.lodger ||= []).push(({ registerBlock, useAuth, useTranslation }) =>
    registerBlock('counted', () => (useAuth(), useTranslation(), (window.draws = (window.draws ?? 0) + 1), null)))</script>`;
  const { requests } = await open(
    () => ({
      props: {
        errors: {},
        auth: { id: 1 },
        contract: contractOf([
          metric('m', value, { poll: { intervalMs: 100 } }),
          { type: 'counted', key: 'c' },
        ]),
      },
    }),
    { host: { head } },
  );
  const polls = (more) =>
    ((wanted) => expect.poll(() => requests.length).toBeGreaterThan(wanted))(requests.length + more);
  await polls(1);
  const draws = await page.evaluate('draws');
  await polls(4);
  expect(await page.evaluate('draws')).toBe(draws);
  value = 77;
  await expect(page.getByText('77')).toBeVisible();
});

test('code that has gone with a deploy gives a message and a reload, and input is kept', async ({
  page,
  open,
}) => {
  const form = { type: 'form_panel', key: 'f', data: { schema: [field('Name')] } };
  const tabs = [
    { label: 'Form', blocks: [form] },
    { label: 'Notes', blocks: [{ type: 'markdown_panel', key: 'm', data: { content: 'Arrived' } }] },
  ];
  await page.route('**/markdown-panel-*.js', (route) => route.fulfill({ status: 404 }));
  await open(() => ({
    props: { auth: { id: 1 }, contract: contractOf([{ type: 'tabs', key: 't', data: { tabs } }]) },
  }));
  await page.getByRole('textbox').fill('Ada');
  await page.getByRole('tab', { name: 'Notes' }).click();
  await expect(page.getByRole('alert')).toContainText('Its code did not load');
  await expect(page).toHaveURL(/t_tab=/);

  await page.unrouteAll();
  page.on('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Reload' }).click();
  await expect(page.getByText('Arrived')).toBeVisible();
  await page.getByRole('tab', { name: 'Form' }).click();
  await page.getByRole('button', { name: 'Restore' }).click();
  await expect(page.getByRole('textbox')).toHaveValue('Ada');
});
