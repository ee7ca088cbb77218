import { expect } from '@playwright/test';
import { hostPage } from '../e2e/support/backend.ts';
import { hostStyles, lodgerStyles, pinMount, restyled } from '../support/isolation.ts';
import { bulkButton, changeFirstPage, dialog, rows, toasts } from './page.ts';

const WIDTH = 1100;

/** Compares every computed style: the host with and without Lodger, and Lodger in the host and on a blank page. */
export async function expectIsolation(page, host) {
  const url = host.url(host.list.route);
  const mount = page.locator('div[id$="-app"]');
  const asset = /lodger\/assets\//;
  await changeFirstPage(page, (first) => {
    first.flash = { toast: { severity: 'success', message: 'Saved', duration: 0 } };
    for (const action of first.props.contract.layout.regions.content[0].data.bulkActions)
      action.confirmation = { message: 'Sure?' };
  });
  const openDialog = async () => {
    await pinMount(mount, WIDTH);
    await toasts(page).waitFor();
    await rows(page).first().getByRole('checkbox').press('Space');
    await bulkButton(page, host.bulk.action).press('Enter');
    await dialog(page).waitFor();
    // The mount matches a host's own `:focus` rules while the focus is inside it.
    await mount.evaluate(({ shadowRoot }) => shadowRoot.activeElement.blur());
  };

  await page.route(asset, (route) => route.fulfill({ contentType: 'text/javascript', body: '' }));
  await page.goto(url, { waitUntil: 'networkidle' });
  await pinMount(mount, WIDTH);
  const withoutLodger = await hostStyles(mount);
  await page.unroute(asset);

  await page.goto(url, { waitUntil: 'networkidle' });
  await openDialog();
  const [withLodger, inHost] = [await hostStyles(mount), await lodgerStyles(mount)];

  const parts = await mount.evaluate(({ id, shadowRoot }) => {
    const style = shadowRoot.querySelector('.middag-root').style;
    return {
      mount: `<div id="${id}"></div>${document.querySelector('script[data-page]').outerHTML}`,
      entry: document.querySelector('script[src*="lodger/assets"]').src,
      bar: style.getPropertyValue('--host-header-height'),
      menu: style.getPropertyValue('--host-sidebar-width'),
    };
  });
  // All that Lodger reads from a host: its accent, and the size of its bar and menu.
  const before = `<nav id="wpadminbar" class="navbar" style="position: fixed; top: 0; height: ${parts.bar}"></nav>
    <div id="adminmenuwrap" style="width: ${parts.menu}"></div>`;
  const body = hostPage(parts, { before, mount: parts.mount, body: await host.accentAttributes(page) });
  await page.route(page.url(), (route) => route.fulfill({ contentType: 'text/html', body }));
  await page.reload();
  await expect(page.locator(host.ownElement)).toHaveCount(0);
  await openDialog();

  expect(Object.keys(withoutLodger).length).toBeGreaterThan(100);
  expect(Object.keys(inHost).length).toBeGreaterThan(100);
  expect.soft(restyled(withoutLodger, withLodger), "The host's elements").toEqual([]);
  expect.soft(restyled(await lodgerStyles(mount), inHost), "Lodger's elements").toEqual([]);
}
