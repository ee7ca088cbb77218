import { LODGER, serveApp } from '../support/apps.ts';
import { heapOf } from '../support/browser.ts';
import { compare } from '../support/compare.ts';
import { dashboard } from '../support/dashboard.ts';
import { median, printSamples, printTarget } from '../support/report.ts';
import { interact } from './peers.ts';

const ROUNDS = 5;

export async function run(): Promise<void> {
  const servers = {
    'Lodger, 10,000': await serveApp(LODGER, dashboard(10_000)),
    'Lodger, 100,000': await serveApp(LODGER, dashboard(100_000)),
  };
  const samples = await compare(servers, { rounds: ROUNDS, ready: 'tbody td' }, async (page, paint) => {
    await page.waitForLoadState('networkidle');
    const opened = { 'paint, ms': paint, 'heap, MB': await heapOf(page) };
    return { ...opened, ...(await interact(page)) };
  });
  printSamples('Four metrics and an 8-column table, all rows sent at once', samples);

  const of = (name: keyof typeof servers, what: string): number => median(samples[name]?.[what]);
  printTarget('Heap with 10,000 rows, MB', of('Lodger, 10,000', 'heap, MB'), { most: 30 });
  for (const what of Object.keys(samples['Lodger, 10,000'] ?? {}))
    printTarget(`100,000 ÷ 10,000 rows: ${what}`, of('Lodger, 100,000', what) / of('Lodger, 10,000', what), {
      most: 10,
    });
}
