// Playwright drives only its own build of Firefox, so Puppeteer drives the installed one.
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { expect, test } from '@playwright/test';
import { launch } from 'puppeteer-core';
import { createDemo } from '../../mock/demo/index.ts';
import { buildAssets } from '../../mock/server/assets.ts';
import { startHost } from '../../mock/server/host.ts';

let browser, host, page, errors;

test.beforeAll(async () => {
  const onPath = process.env.PATH.split(delimiter).flatMap((folder) =>
    ['firefox-esr', 'firefox'].map((name) => join(folder, name)),
  );
  const executablePath = process.env.FIREFOX_PATH ?? onPath.find(existsSync);
  if (!executablePath) throw new Error('Install Firefox, or set FIREFOX_PATH.');
  host = await startHost(createDemo(), await buildAssets(), 0);
  browser = await launch({
    browser: 'firefox',
    executablePath,
    defaultViewport: { width: 1400, height: 1000 },
  });
});
test.afterAll(async () => {
  await browser?.close();
  host?.close();
});
test.beforeEach(async () => {
  page = await (await browser.createBrowserContext()).newPage();
  errors = [];
  page.on('pageerror', (error) => errors.push(String(error)));
  page.on('console', (message) => message.type() === 'error' && errors.push(message.text()));
});
test.afterEach(async () => {
  await page.browserContext().close();
  expect(errors).toEqual([]);
});

const open = (path) => page.goto(new URL(path, host.url).href);
const named = (name) => `[aria-label="${name}"]`;
const find = (selector) => page.locator(`.middag-root >>> ${selector}`);
const textOf = (selector) =>
  expect.poll(() =>
    find(selector)
      .map((element) => element.textContent)
      .wait(),
  );
const press = (text, within = '') => find(`${within} :is(button, a)::-p-text(${text})`).click();
// Its answer is a redirect, and the page comes after that.
const posted = () =>
  page
    .waitForResponse((response) => response.request().method() === 'POST')
    .then(() => page.waitForNetworkIdle({ idleTime: 200 }));
async function type(selector, text) {
  await find(selector).click();
  await page.keyboard.type(text);
}

test('a table is reached, searched and deleted from, and Back returns to it', async () => {
  await open('/?host=moodle');
  await find('nav a[href="/courses"]').click();
  await type('[type=search]', 'kana');
  await textOf('tbody').toMatch(/^Japanese Kana/);
  await find(`tbody ${named('Delete')}`).click();
  await press('Delete', 'dialog');
  await textOf('[data-sonner-toast]').toContain('Japanese Kana');
  await find('nav a[href="/reports"]').click();
  await textOf('h1').toBe('Reports');
  await page.evaluate(() => history.back());
  await expect
    .poll(() =>
      find('[type=search]')
        .map(({ value }) => value)
        .wait(),
    )
    .toBe('kana');
});

test('a long table scrolls to its last row', async () => {
  await open('/enrolments');
  await find('tr[data-index="0"] button').click();
  await textOf('[data-inspector]').toMatch(/\d%/);
  await page.keyboard.press('Escape');
  const table = await find('.lodger-table').waitHandle();
  const rowsLeft = () =>
    table.evaluate((element) => {
      element.scrollTop = element.scrollHeight;
      return (
        element.firstChild.ariaRowCount - [...element.querySelectorAll('tr[data-index]')].at(-1).ariaRowIndex
      );
    });
  await expect.poll(rowsLeft).toBe(0);
});

test('a form with rich text guards its edits, and saves them', async () => {
  await open('/lessons/1?host=wordpress');
  await type('[contenteditable=true]', 'Ebb and flow');
  await find('nav a[href="/reports"]').click();
  await press('Keep editing');
  await Promise.all([posted(), press('Save the draft')]);
  await open('/lessons/1');
  await textOf('[contenteditable=true]').toContain('Ebb and flow');
});

test('a card is dragged to another column, and stays there', async () => {
  await open('/automation/board');
  const card = '[data-item][data-name="Data Ethics"]';
  const [from, to] = await Promise.all(
    [card, named('Ready')].map(async (selector) => (await find(selector).waitHandle()).boundingBox()),
  );
  const answered = posted();
  await page.mouse.move(from.x + 6, from.y + 20);
  await page.mouse.down();
  await page.mouse.move(to.x + 40, to.y + 12, { steps: 8 });
  await page.mouse.up();
  await answered;
  await page.reload();
  await textOf(named('Ready')).toContain('Data Ethics');
});

test('the host’s dark mode and direction are followed', async () => {
  await open('/?host=moodle&lang=ar&dark=1');
  const look = find('h1').map((heading) => [
    getComputedStyle(heading).direction,
    getComputedStyle(heading).colorScheme,
  ]);
  expect(await look.wait()).toEqual(['rtl', 'dark']);
});
