// The entry of dist/standalone: loading it starts Lodger.
import DenseTable from '../blocks/dense-table/index.tsx';
import MetricCard from '../blocks/metric-card/index.tsx';
import type { Plugins } from '../plugins/run-plugins.ts';
import type { PluginHost, ShownPage } from '../plugins/services.ts';
import { blocks } from '../registry/registries.ts';
import { refresh } from '../transport/visit.ts';
import { launch } from './launch.tsx';
import { registerBlocks } from './register-defaults.ts';
import { scriptPlugins, serveLaterScripts } from './script-queue.ts';
import { watchMounts } from './watch-mounts.ts';

// Most pages have these two, and in the entry they cost no second round trip.
blocks.registerDefaults({ dense_table: DenseTable, metric_card: MetricCard });
registerBlocks();

async function startPlugins(host: PluginHost, page: ShownPage): Promise<PluginHost> {
  const { client } = host;
  let plugins: Promise<Plugins> | undefined;
  // On demand, since most pages have no plugin.
  const getPlugins = (): Promise<Plugins> =>
    (plugins ??= import('./script-api.ts').then(({ runPlugins }) => runPlugins(host, client.router.page())));
  // A plugin with no build step cannot import `lodger/content`, so its backend asks for it.
  const wantsContent = [page.props.lodgerPlugins].flat().includes('content');
  const [queued, builtIn] = await Promise.all([
    scriptPlugins(client),
    wantsContent ? import('../content/plugin.ts').then(({ content }) => [content]) : [],
  ]);
  if (queued.length + builtIn.length > 0) await (await getPlugins()).addPlugins(...queued, ...builtIn);
  serveLaterScripts(client, queued, getPlugins);
  return host;
}

function start(): void {
  watchMounts(async (mount, isRestart) => {
    const app = await launch({ mount }, startPlugins);
    // The first page is as old as the host's.
    if (isRestart) setTimeout(() => void refresh(app.client));
    return app;
  });
}

if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', start, { once: true });
else start();
