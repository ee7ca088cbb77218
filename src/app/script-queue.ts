import type { Client } from '../client/client.ts';
import { createStore } from '../lib/store.ts';
import type { Plugins } from '../plugins/run-plugins.ts';
import type { Plugin } from '../registry/plugin.ts';

/**
 * `window.lodger`: functions from scripts that have no build step. They are the document's, so each copy of Lodger
 * calls each once, leaves it there for the others, and gives its plugins to all its apps.
 */
let queue: unknown[] | undefined;
let taken = 0;
let defined: Promise<readonly Plugin[]> = Promise.resolve([]);
const pushes = createStore(0);

function openQueue(): unknown[] {
  const holder = globalThis as { lodger?: unknown };
  // An element with the id "lodger" is a global too.
  const found: unknown[] = Array.isArray(holder.lodger) ? holder.lodger : (holder.lodger = []);
  if (found === queue) return found;
  const push = found.push.bind(found);
  found.push = (...scripts) => {
    queueMicrotask(() => pushes.set(pushes.get() + 1));
    return push(...scripts);
  };
  taken = 0;
  return (queue = found);
}

/** The plugins of all the scripts so far. Their API loads only for a page that has any. */
export function scriptPlugins({ report }: Client): Promise<readonly Plugin[]> {
  const scripts = openQueue().slice(taken);
  taken = openQueue().length;
  if (scripts.length === 0) return defined;
  return (defined = defined.then(async (earlier) => {
    try {
      const { runScripts } = await import('./script-api.ts');
      return [...earlier, ...runScripts(scripts, report)];
    } catch (error) {
      report(error);
      return earlier;
    }
  }));
}

/** Until the app ends, it gets the plugins of a script soon after that is pushed. It has those in `given`. */
export function serveLaterScripts(
  client: Client,
  given: readonly Plugin[],
  getPlugins: () => Promise<Plugins>,
): void {
  let count = given.length;
  async function serve(): Promise<void> {
    const fresh = (await scriptPlugins(client)).slice(count);
    count += fresh.length;
    if (fresh.length > 0) await (await getPlugins()).addPlugins(...fresh);
  }
  const onPush = (): void => void serve().catch(client.report);
  client.ended.addEventListener('abort', pushes.subscribe(onPush));
  onPush();
}
