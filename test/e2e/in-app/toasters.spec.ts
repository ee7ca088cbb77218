import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { contractOf } from '../../support/contracts.ts';
import { ownApp, sealedApp } from '../apps/builds.ts';
import { expect, test, violationsOn } from '../support/backend.ts';
import { button, lasting, pupils, toasts } from '../support/pupils.ts';

/** Starts another copy of Lodger below the first. */
async function addSecondApp(page, props) {
  await page.route('**/second/*', (route) =>
    route.fulfill({ path: join(sealedApp, basename(route.request().url())) }),
  );
  const { entry } = JSON.parse(readFileSync(join(sealedApp, 'manifest.json'), 'utf8'));
  await page.evaluate(
    async ([url, first]) => {
      window.appOptions = { mount: document.body.appendChild(document.createElement('div')), page: first };
      await import(url);
    },
    [`/second/${entry}`, { component: 'Page', props: { contract: contractOf(), ...props } }],
  );
}

test('the toasts of two copies stack, and are pressed above either’s dialog', async ({ page, open }) => {
  await open(pupils({ flash: lasting('First') }));
  await expect(toasts(page)).toHaveCount(1);
  await addSecondApp(page, { flash: lasting('Second') });
  const [first, second] = ['First', 'Second'].map((hasText) => toasts(page).filter({ hasText }));
  await expect(second).toBeVisible();
  await button(page, 'Edit').click();
  await page.getByLabel('Last').waitFor();
  for (const toast of [first, second]) await button(toast, /^Close/).click({ trial: true });
  const [lower, upper] = [await first.boundingBox(), await second.boundingBox()];
  expect(upper.y + upper.height).toBeLessThan(lower.y);

  await button(first, /^Close/).click();
  await expect.poll(async () => (await second.boundingBox()).y).toBe(lower.y);
  await button(second, /^Close/).click();
  await expect(toasts(page)).toHaveCount(0);

  await button(page, 'Cancel').click();
  await expect(page.locator('[data-toasts] [aria-live]')).toHaveCount(2);
  const repeated = (await violationsOn(page, ['landmark-unique'])).flatMap(({ nodes }) => nodes);
  expect(repeated.filter(({ html }) => html.includes('aria-live'))).toEqual([]);
});

test('an app in the host’s DOM has styled toasts, which restyle no toaster of the host’s', async ({
  page,
  open,
}) => {
  const before = '<style>::backdrop { background: red }</style><ol id="theirs" data-sonner-toaster></ol>';
  await open(pupils({ flash: lasting('Welcome') }), { assets: ownApp, host: { before } });
  await expect(toasts(page)).toHaveCSS('padding', '16px');
  await expect(page.locator('#theirs')).toHaveCSS('position', 'static');
  const backdrop = (layer) => getComputedStyle(layer, '::backdrop').display;
  expect(await page.locator('[data-toasts]').evaluate(backdrop)).toBe('none');
  await button(page, 'Edit').click();
  await page.getByLabel('Last').waitFor();
  await button(toasts(page), /^Close/).click();
  await expect(toasts(page)).toHaveCount(0);
});

test('sonner’s own toast() shows', async ({ page, open }) => {
  await open(pupils(), { assets: sealedApp });
  await page.evaluate(async () => void (await window.app.loadSonner()).toast('From the app'));
  await expect(toasts(page)).toHaveText('From the app');
  await expect(toasts(page)).toHaveCSS('padding', '16px');
});
