// The entry of dist/standalone: loading it starts Lodger.
import type { Plugins } from '../plugins/run-plugins.ts';
import { connection } from '../transport/connection.ts';
import { launch } from './launch.tsx';
import { registerDefaults } from './register-defaults.ts';
import { runQueuedScripts, serveLaterScripts } from './script-queue.ts';

registerDefaults();

launch({}, async (surroundings, page) => {
  let plugins: Promise<Plugins> | undefined;
  // On demand, since most pages have no plugin.
  const getPlugins = (): Promise<Plugins> =>
    (plugins ??= import('./script-api.ts').then(({ runPlugins }) =>
      runPlugins(surroundings, connection.get() ?? page),
    ));
  const queued = await runQueuedScripts();
  if (queued.length > 0) await (await getPlugins()).addPlugins(...queued);
  serveLaterScripts(getPlugins);
}).catch(reportError);
