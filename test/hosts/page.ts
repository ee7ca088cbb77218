import { expect } from '@playwright/test';

export const lodger = (page) => page.locator('.middag-root[id$="-app"]');
export const root = (page) => lodger(page).locator('.middag-root').first();
export const heading = (page) => lodger(page).getByRole('heading', { level: 1 });
export const toasts = (page) => page.locator('[data-sonner-toast]');
export const rows = (page) => lodger(page).locator('tbody').getByRole('row');
export const row = (page, name) => rows(page).filter({ hasText: name });
export const button = (scope, name) => scope.getByRole('button', { name, exact: true });
/** The rows may have a button of the same name. */
export const bulkButton = (page, name) => button(lodger(page), name).and(page.locator(':not(tbody *)'));
export const dialog = (page, name) => page.getByRole('alertdialog', { name });
export const edges = (locator) => locator.evaluate((element) => element.getBoundingClientRect().toJSON());

/** What an embedded app must leave as it is. */
export const documentState = (page) =>
  page.evaluate(() => [
    location.href,
    document.title,
    history.length,
    history.state,
    history.scrollRestoration,
  ]);

/** Counts full loads from now on. */
export function countLoads(page) {
  const loads = [];
  page.on('request', (request) => request.isNavigationRequest() && loads.push(request.url()));
  return loads;
}

/** Changes the first page before Lodger reads it. `change` runs in the browser. */
export function changeFirstPage(page, change, argument) {
  return page.addInitScript(`document.addEventListener('readystatechange', () => {
    const script = document.querySelector('script[data-page]');
    if (!script || document.readyState !== 'interactive') return;
    const first = JSON.parse(script.text);
    (${change})(first, ${JSON.stringify(argument)});
    script.text = JSON.stringify(first);
  });`);
}

/** What a starter plugin from `lodger init` must do, on its page. */
export async function checkStarter(page) {
  const note = lodger(page).getByRole('textbox', { name: 'Note' });
  await expect(lodger(page).locator('[data-block=users]')).toHaveText(/Users\s*\d+/);
  await note.fill(' ');
  await button(lodger(page), 'Save').click();
  await expect(note).toHaveAccessibleDescription(/required/);

  const text = `It's <b>"due"</b> at C:\\temp </script> ${Date.now()}`;
  await note.fill(text);
  await button(lodger(page), 'Save').click();
  await expect(toasts(page)).toHaveText(['Note saved.']);
  await page.reload();
  await expect(note).toHaveValue(text);
  await expect(lodger(page).getByRole('alert')).toHaveCount(0);
}
