// `npm run pictures` draws the stories' example of each block for the catalogue in docs/blocks.md.
import { LODGER, serveApp } from '../../bench/support/apps.ts';
import { withBrowser } from '../../bench/support/browser.ts';
import * as examples from './examples.ts';

await withBrowser(async (browser) => {
  const page = await browser.newPage({ viewport: { width: 880, height: 900 }, reducedMotion: 'reduce' });
  for (const block of Object.values(examples)) {
    const isMetric = block.type === 'metric_card';
    const layout = isMetric
      ? { template: 'dashboard', regions: { metrics: [block] } }
      : { regions: { content: [block] } };
    const { url, close } = await serveApp(LODGER, { page: { key: 'picture', title: 'Picture' }, layout });
    await page.goto(url, { waitUntil: 'networkidle' });
    const box = await page.locator('[data-block]').first().boundingBox();
    if (!box) throw new Error(`${block.type} was not drawn.`);
    const clip = { x: box.x - 12, y: box.y - 12, width: box.width + 24, height: box.height + 24 };
    await page.screenshot({ path: `docs/images/${block.type}.png`, clip, fullPage: true });
    close();
  }
});
