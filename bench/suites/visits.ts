import { createDemo } from '../../mock/demo/index.ts';
import { buildAssets } from '../../mock/server/assets.ts';
import { startHost } from '../../mock/server/host.ts';
import { buildContestants, serveEach } from '../support/apps.ts';
import { heapOf, withBrowser, withPage } from '../support/browser.ts';
import { dashboard } from '../support/dashboard.ts';
import { mapValues, printTarget } from '../support/report.ts';

interface Heaps {
  'after 20': number;
  'after 200': number;
}

const breadcrumbs = ['/0', '/1', undefined].map((href) => ({ label: 'Shop', href }));

/** Each is the body of a loop over `step`, and ends once the visit has been painted. */
const TO_THE_DASHBOARD = `
  const [path, cell] = ['/' + (step % 2), () => root().querySelector('tbody tr:nth-child(20) td')];
  const before = cell();
  if (window.visit) visit(path);
  else root().querySelector('a[href="' + path + '"]').click();
  await paintedAt(() => cell() && cell() !== before, 10_000);`;
const ROUND_THE_DEMO = `
  const path = ['/courses', '/reports', '/settings', '/learners', '/'][step % 5];
  const link = () => root().querySelector('nav a[href="' + path + '"]');
  link().click();
  await paintedAt(() => link()?.hasAttribute('aria-current') && !root().querySelector('[aria-busy=true]'), 10_000);`;

/** The heap holds the code that the engine compiles as a page warms up. Without its compilers, only data can grow. */
const ENGINES = { '': '', ', compilers off': '--jitless' };

export async function run(): Promise<void> {
  const servers = await serveEach(buildContestants(), dashboard(25, [], { breadcrumbs }));
  const demo = await startHost(createDemo(), await buildAssets(), 0);
  const heaps: Record<string, Heaps> = {};
  try {
    for (const [name, { url }] of Object.entries(servers)) {
      for (const [suffix, flags] of Object.entries(ENGINES))
        if (name === 'Lodger' || !flags) heaps[name + suffix] = await heapsOf(url, TO_THE_DASHBOARD, flags);
    }
    for (const [suffix, flags] of Object.entries(ENGINES))
      heaps[`Lodger round the demo${suffix}`] = await heapsOf(demo.url, ROUND_THE_DEMO, flags);
  } finally {
    for (const { close } of [...Object.values(servers), demo]) close();
  }

  const growth = (heap: Heaps): number => heap['after 200'] / heap['after 20'];
  console.log('\nHeap after visits, MB');
  console.table(
    mapValues(heaps, (heap) =>
      mapValues({ ...heap, ratio: growth(heap) }, (value) => Number(value.toFixed(2))),
    ),
  );
  for (const [name, heap] of Object.entries(heaps))
    if (name.startsWith('Lodger')) printTarget(`${name}: after 200 ÷ after 20`, growth(heap), { most: 1.1 });
}

function heapsOf(url: string, visit: string, engineFlags: string): Promise<Heaps> {
  return withBrowser(
    (browser) =>
      withPage(browser, { url, ready: 'h1, td' }, async (page) => {
        async function after(count: number): Promise<number> {
          await page.evaluate(`(async () => { for (let step = 0; step < ${count}; step++) { ${visit} } })()`);
          // What loads when idle belongs to both figures.
          await page.waitForTimeout(2000);
          return heapOf(page);
        }
        return { 'after 20': await after(20), 'after 200': await after(180) };
      }),
    engineFlags,
  );
}
