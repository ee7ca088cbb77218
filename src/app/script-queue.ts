import { report } from '../lib/report.ts';
import type { Plugins } from '../plugins/run-plugins.ts';
import type { Plugin } from '../registry/plugin.ts';

/** `window.lodger`: functions from scripts that have no build step. Each is called with Lodger's API. */
function queue(): unknown[] {
  const holder = globalThis as { lodger?: unknown };
  // An element with the id "lodger" is a global too.
  return Array.isArray(holder.lodger) ? holder.lodger : (holder.lodger = []);
}

/** Calls those that wait, and gives the plugins that they defined. The API loads only for a page that has any. */
export async function runQueuedScripts(): Promise<Plugin[]> {
  if (queue().length === 0) return [];
  try {
    const { runScripts } = await import('./script-api.ts');
    return runScripts(queue().splice(0));
  } catch (error) {
    report(error);
    return [];
  }
}

/** From now on a script runs soon after it is pushed. */
export function serveLaterScripts(getPlugins: () => Promise<Plugins>): void {
  async function serve(): Promise<void> {
    const defined = await runQueuedScripts();
    if (defined.length > 0) await (await getPlugins()).addPlugins(...defined);
  }
  const waiting = queue();
  waiting.push = (...scripts) => {
    queueMicrotask(() => void serve().catch(report));
    return Array.prototype.push.apply(waiting, scripts);
  };
  waiting.push();
}
