import { createDemo } from '../../mock/demo/index.ts';
import { violationsOn } from './support/backend.ts';
import { expect, heading, test } from './support/demo-host.ts';

const button = (page, name) => page.getByRole('button', { name, exact: true });
const PAGES = [
  '/',
  '/courses',
  '/courses/1',
  '/courses/new',
  '/lessons/1',
  '/learners',
  '/teachers',
  '/reports',
  '/tools',
  '/settings',
  '/automation/rules',
  '/automation/flow',
  '/automation/board',
];

for (const [fault, title] of [
  ['error', 'The server ran into a problem'],
  ['html', 'The server’s answer could not be read'],
  ['offline', 'The server could not be reached'],
]) {
  test(`the fault "${fault}" ends in a message and a way on, with input kept`, async ({
    page,
    serve,
    consoleOutput,
  }) => {
    await serve(createDemo(), `/automation/rules?fault=${fault}`);
    const value = page.getByRole('textbox', { name: 'Value' }).first();
    await value.fill('55');
    await button(page, 'Save').click();
    await expect(page.getByRole('alertdialog', { name: title })).toBeVisible();
    await button(page, 'Try again').click();
    await expect(page.getByText('Unsaved changes')).toHaveCount(0);
    await page.reload();
    await expect(value).toHaveValue('55');
    // The browser's own line about the failed request.
    expect(consoleOutput.splice(0).filter((line) => !line.startsWith('Failed to load resource'))).toEqual([]);
  });
}

test('a search that fails keeps its text, and Enter sends it again', async ({
  page,
  serve,
  consoleOutput,
}) => {
  await serve(createDemo(), '/courses?fault=error');
  const search = page.getByRole('searchbox');
  await search.fill('Portuguese');
  await expect(page.getByRole('alertdialog')).toBeVisible();
  await page.keyboard.press('Escape');
  await expect(page.locator('table')).toHaveAttribute('aria-busy', 'false');
  await expect(search).toHaveValue('Portuguese');
  await search.press('Enter');
  await expect(page.locator('tbody tr')).toHaveText([/Everyday Portuguese/]);
  expect(consoleOutput.splice(0)).toEqual([expect.stringContaining('500')]);
});

test('the focus stays in the table when its control is taken away', async ({ page, serve }) => {
  await serve(createDemo(), '/courses');
  const rows = page.locator('tbody tr');
  await rows.first().getByRole('checkbox').press('Space');
  await button(page, 'Clear selection').press('Enter');
  await expect(page.locator('[data-block] :focus')).toHaveCount(1);

  const following = await rows.nth(3).locator('td').nth(1).innerText();
  await rows.nth(2).getByRole('button', { name: 'Delete' }).press('Enter');
  await page.getByRole('alertdialog').getByRole('button').last().press('Enter');
  await expect(page.locator('tr:focus td').nth(1)).toHaveText(following, { useInnerText: true });
  await expect(page.locator('tr:focus')).toHaveCSS('outline-style', 'solid');
});

test('a slow answer shows progress, and loses to a later one', async ({ page, serve }) => {
  await serve(createDemo(), '/courses?fault=slow');
  const search = page.getByRole('searchbox');
  await search.fill('Data');
  await search.press('Enter');
  await expect(page.locator('#nprogress .bar')).toBeAttached();
  await search.fill('Portuguese');
  await search.press('Enter');
  await expect(page.locator('tbody tr')).toHaveText([/Everyday Portuguese/]);
  await page.waitForTimeout(1600);
  await expect(page.locator('tbody tr')).toHaveText([/Everyday Portuguese/]);
  await expect(search).toHaveValue('Portuguese');
});

test('the demo is walked by keyboard alone, and each visit puts the focus on its heading', async ({
  page,
  serve,
}) => {
  await serve(createDemo(), '/?host=bare');
  const focused = () =>
    page.evaluate(() => {
      const element = document.activeElement.shadowRoot?.activeElement;
      return (
        element && {
          name: element.ariaLabel ?? element.textContent,
          hasRing: getComputedStyle(element).outlineStyle !== 'none',
        }
      );
    });
  async function activate(name, key) {
    for (let presses = 0; !(await focused())?.name.startsWith(name); presses++) {
      expect(presses, `Reaching "${name}"`).toBeLessThan(60);
      await page.keyboard.press(key);
    }
    expect((await focused()).hasRing, `The ring of "${name}"`).toBe(true);
    await page.keyboard.press('Enter');
  }

  await heading(page).waitFor();
  for (const [link, key, title] of [
    ['Reports', 'Tab', 'Reports'],
    ['Lessons', 'Shift+Tab', 'Lessons'],
    ['Reading a chart', 'Tab', 'Reading a chart'],
    ['Create', 'Tab', 'Reading a chart'],
    ['My account', 'Shift+Tab', 'My account'],
  ]) {
    const url = page.url();
    await activate(link, key);
    await expect(page).not.toHaveURL(url);
    await expect(heading(page)).toHaveText(title);
    await expect(heading(page)).toBeFocused();
  }
});

test.describe('at 200% zoom, in forced colours', () => {
  test.use({ viewport: { width: 640, height: 400 }, deviceScaleFactor: 2, forcedColors: 'active' });

  test('no page scrolls sideways or fails axe', async ({ page, serve }) => {
    test.slow();
    await serve(createDemo(), '/?host=bare');
    for (const path of PAGES) {
      await page.goto(new URL(path, page.url()).href);
      await heading(page).waitFor();
      expect(await page.evaluate(() => document.documentElement.scrollWidth <= innerWidth), path).toBe(true);
      // The system chooses the colours, and axe reads the ones that it replaced.
      expect(
        (await violationsOn(page)).map(({ id }) => id).filter((id) => id !== 'color-contrast'),
        path,
      ).toEqual([]);
    }
  });
});

test('in forced colours, the current page is still marked and a bar still has its fill', async ({
  page,
  serve,
}) => {
  await page.emulateMedia({ forcedColors: 'active' });
  await serve(createDemo(), '/courses');
  await expect(page.locator('nav a[aria-current]').first()).toHaveCSS('outline-style', 'solid');
  await expect(page.locator('tbody [aria-hidden] > [style]').first()).not.toHaveCSS(
    'background-color',
    'rgb(255, 255, 255)',
  );
});
