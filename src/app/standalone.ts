// The entry of dist/standalone: loading it starts Lodger.
import DenseTable from '../blocks/dense-table/index.tsx';
import MetricCard from '../blocks/metric-card/index.tsx';
import type { Plugins } from '../plugins/run-plugins.ts';
import { blocks } from '../registry/registries.ts';
import { connection } from '../transport/connection.ts';
import { launch } from './launch.tsx';
import { registerDefaults } from './register-defaults.ts';
import { runQueuedScripts, serveLaterScripts } from './script-queue.ts';

// Most pages have these two, and in the entry they cost no second round trip.
blocks.registerDefaults({ dense_table: DenseTable, metric_card: MetricCard });
registerDefaults();

launch({}, async (surroundings, page) => {
  let plugins: Promise<Plugins> | undefined;
  // On demand, since most pages have no plugin.
  const getPlugins = (): Promise<Plugins> =>
    (plugins ??= import('./script-api.ts').then(({ runPlugins }) =>
      runPlugins(surroundings, connection.get() ?? page),
    ));
  // A plugin with no build step cannot import `lodger/content`, so its backend asks for it.
  const wantsContent = [page.props.lodgerPlugins].flat().includes('content');
  const queued = (
    await Promise.all([
      runQueuedScripts(),
      wantsContent ? import('../content/plugin.ts').then(({ content }) => content) : [],
    ])
  ).flat();
  if (queued.length > 0) await (await getPlugins()).addPlugins(...queued);
  serveLaterScripts(getPlugins);
}).catch(reportError);
