import { writeFileSync } from 'node:fs';
import type { Page } from '@playwright/test';
import { buildApp, LODGER, serveApp, serveEach } from '../support/apps.ts';
import { withBrowser, withPage } from '../support/browser.ts';
import { compare } from '../support/compare.ts';
import { dashboard, ready } from '../support/dashboard.ts';
import { printRatios, printSamples } from '../support/report.ts';

const RECORDING = 'node_modules/.cache/bench/recording.json';

const KEEP_CSS = `{
  const { replaceSync } = CSSStyleSheet.prototype;
  CSSStyleSheet.prototype.replaceSync = function (css) { window.css ??= css; replaceSync.call(this, css); };
}`;

/** The page as arguments for `createElement`. */
const RECORD = `{
  const propOf = ({ name, value, ownerElement: { style } }) => name === 'style'
    ? [name, Object.fromEntries(Array.from(style, (property) => [property, style.getPropertyValue(property)]))]
    : [{ class: 'className', value: 'defaultValue' }[name] ?? name, value];
  const markupOf = (node) => node.data
    ?? [node.localName, Object.fromEntries(Array.from(node.attributes, propOf)), Array.from(node.childNodes, markupOf)];
  JSON.stringify({ css, markup: markupOf(root().querySelector('.middag-root')) });
}`;

/** Splits the time to paint into what the page's look costs and what Lodger's code does. */
export async function run(): Promise<void> {
  const plain = buildApp('apps/plain');
  writeFileSync(RECORDING, await onPage(LODGER, (page) => page.evaluate<string>(RECORD)));
  const folders = { Lodger: LODGER, replica: buildApp('apps/replica', { RECORDING }), plain };
  const pictureOf = (folder: string): Promise<Buffer> => onPage(folder, (page) => page.screenshot());
  if (!(await pictureOf(LODGER)).equals(await pictureOf(folders.replica)))
    throw new Error('The replica does not paint the pixels that Lodger does.');

  const samples = await compare(
    await serveEach(folders, dashboard(25)),
    { rounds: 41, ready },
    async (_, paint) => ({
      'paint, ms': paint,
    }),
  );
  printSamples('Four metrics and 25 rows, beside a replica with none of Lodger’s code', samples);
  printRatios(samples, 'paint, ms');
}

async function onPage<Result>(folder: string, work: (page: Page) => Promise<Result>): Promise<Result> {
  const { url, close } = await serveApp(folder, dashboard(25));
  try {
    return await withBrowser((browser) =>
      withPage(browser, { url, ready, prepare: (page) => page.addInitScript(KEEP_CSS) }, work),
    );
  } finally {
    close();
  }
}
