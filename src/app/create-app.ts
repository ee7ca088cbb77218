import { runPlugins, type Plugins } from '../plugins/run-plugins.ts';
import { launch } from './launch.tsx';
import type { AppOptions, Mounted } from './options.ts';
import { builtInBlocks } from './register-defaults.ts';
import { scriptPlugins, serveLaterScripts } from './script-queue.ts';

/** Starts Lodger in the host's page. Rejects with the cause when there is no mount or no first page. */
export function createApp<Texts>(options: AppOptions<Texts> = {}): Promise<Plugins & Mounted> {
  return createBareApp({ ...options, plugins: [...builtInBlocks(), ...(options.plugins ?? [])] });
}

/** As `createApp`, with no blocks but those in `plugins`. The built-in ones are in `lodger/blocks`. */
export function createBareApp<Texts>(options: AppOptions<Texts>): Promise<Plugins & Mounted> {
  return launch(options, async (host, page) => {
    const plugins = runPlugins(host, page);
    // One of the app's plugins may require one that a script brings, so they start together.
    const queued = await scriptPlugins(host.client);
    await plugins.addPlugins(...(options.plugins ?? []), ...queued);
    serveLaterScripts(host.client, queued, async () => plugins);
    return plugins;
  });
}
