import config from '../../playwright.config.ts';
import { contractOf, field, link } from '../support/contracts.ts';
import { expect, test } from './support/backend.ts';

// Playwright and the headless shell both switch the back/forward cache off.
test.use({
  launchOptions: {
    ...config.use.launchOptions,
    ignoreDefaultArgs: ['--disable-back-forward-cache'],
    args: ['--enable-bfcache'],
  },
});

test('a page that the browser kept alive shows what was changed on the host', async ({ page, open }) => {
  const data = { schema: [field('Name')], values: { Name: 'Library' } };
  const heading = { title: 'Room', actions: [link('Host', '/host')] };
  await open(({ path }) =>
    path === '/host'
      ? { status: 200, body: '<h1>The host</h1>' }
      : { props: { contract: contractOf([{ type: 'form_panel', key: 'room', data }], { page: heading }) } },
  );
  await page.evaluate(() => (window.wasKept = true));
  await page.getByRole('link', { name: 'Host' }).click();
  await page.getByRole('heading', { name: 'The host' }).waitFor();
  data.values = { Name: 'Atrium' };

  // Playwright's locators and `goBack` wait for a load, which a kept page does not have.
  const tab = await page.context().newCDPSession(page);
  const run = async (expression) =>
    (await tab.send('Runtime.evaluate', { expression, returnByValue: true })).result.value;
  await run('history.back()');
  await expect
    .poll(() =>
      run(
        `[window.wasKept, document.querySelector('.middag-root')?.shadowRoot?.querySelector('input')?.value]`,
      ),
    )
    .toEqual([true, 'Atrium']);
});
