// `npm run bench` runs every suite; `npm run bench -- table` runs one.
import { cpus } from 'node:os';
import { messageOf, own } from '../src/lib/values.ts';

const SUITES: Record<string, () => Promise<{ run: () => Promise<void> }>> = {
  peers: () => import('./suites/peers.ts'),
  floor: () => import('./suites/floor.ts'),
  table: () => import('./suites/table.ts'),
  visits: () => import('./suites/visits.ts'),
  link: () => import('./suites/link.ts'),
  i18n: () => import('./suites/i18n.ts'),
  form: () => import('./suites/form.ts'),
  kanban: () => import('./suites/kanban.ts'),
  extract: () => import('./suites/extract.ts'),
  resource: () => import('./suites/resource.ts'),
};

const asked = process.argv.slice(2);
console.log(`${cpus().length} × ${cpus()[0]?.model}, Node ${process.version}`);
try {
  for (const name of asked.length > 0 ? asked : Object.keys(SUITES)) {
    const load = own(SUITES, name);
    if (!load)
      throw new Error(`There is no suite "${name}". Choose from: ${Object.keys(SUITES).join(', ')}.`);
    await (await load()).run();
  }
} catch (error) {
  console.error(messageOf(error));
  process.exitCode = 1;
}
