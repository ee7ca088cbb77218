import { runPlugins, type Plugins } from '../plugins/run-plugins.ts';
import { launch, type AppOptions } from './launch.tsx';
import { builtInBlocks } from './register-defaults.ts';
import { runQueuedScripts, serveLaterScripts } from './script-queue.ts';

/** Starts Lodger in the host's page. Rejects with the cause when there is no mount or no first page. */
export function createApp<Texts>(options: AppOptions<Texts> = {}): Promise<Plugins> {
  return createBareApp({ ...options, plugins: [...builtInBlocks(), ...(options.plugins ?? [])] });
}

/** As `createApp`, with no blocks but those in `plugins`. The built-in ones are in `lodger/blocks`. */
export function createBareApp<Texts>(options: AppOptions<Texts>): Promise<Plugins> {
  return launch(options, async (surroundings, page) => {
    const plugins = runPlugins(surroundings, page);
    // One of the app's plugins may require one that a script brings, so they start together.
    const queued = await runQueuedScripts();
    await plugins.addPlugins(...(options.plugins ?? []), ...queued);
    serveLaterScripts(async () => plugins);
    return plugins;
  });
}
