import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { chromium } from '@playwright/test';
import { expect, onTestFinished, test } from 'vitest';
import { chromiumPath } from '../support/chromium.ts';
import { contractOf } from '../support/contracts.ts';

test('what the standalone build hands to a script on `window.lodger`', async () => {
  const { entry } = JSON.parse(readFileSync('dist/standalone/manifest.json', 'utf8'));
  const first = { component: 'Page', url: '/', props: { contract: contractOf() } };
  const body = `<div id="app"></div><script type="application/json" data-page="app">${JSON.stringify(first)}</script>
    <script type="module" src="/${entry}"></script>`;
  const browser = await chromium.launch({ executablePath: await chromiumPath() });
  onTestFinished(() => browser.close());
  const page = await browser.newPage();
  await page.route('**', (route) => {
    const file = basename(new URL(route.request().url()).pathname);
    return route.fulfill(file ? { path: `dist/standalone/${file}` } : { contentType: 'text/html', body });
  });
  await page.goto('http://127.0.0.1/');

  const names = await page.evaluate(async () => {
    const api = await new Promise((resolve) => (window.lodger ||= []).push(resolve));
    return [...Object.keys(api), ...Object.keys(api.schema).map((name) => `schema.${name}`)];
  });
  await expect(`${names.map(String).sort().join('\n')}\n`).toMatchFileSnapshot('../../api/script.txt');
});
