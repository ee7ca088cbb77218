import { join } from 'node:path';
import { checkTypescriptProject } from '../hosts/typescript.ts';
import { test } from './fixtures.ts';

test('a plugin from `lodger init --typescript` runs as it is, builds its block, and watches', async ({
  page,
  site,
  enter,
}) => {
  test.setTimeout(300_000);
  await enter('', { plugin: 'typed-desk' });
  await checkTypescriptProject(page, join(site.plugins, 'typed-desk'));
});
