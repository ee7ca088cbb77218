import { restoreScrolling } from '../transport/page/claim.ts';
import { findMount, isRunning, mountsWithPage } from './first-page.ts';
import type { Mounted } from './options.ts';

/** Starts an app in each mount that has a first page, now or when the host inserts it, and ends it when it is removed. */
export function watchMounts(start: (mount: HTMLElement, isRestart: boolean) => Promise<Mounted>): void {
  const apps = new Map<HTMLElement, Promise<Mounted | void>>();
  const ended = new WeakSet<HTMLElement>();
  const open = (mount: HTMLElement): unknown =>
    apps.set(mount, start(mount, ended.has(mount)).catch(reportError));
  const isFree = (mount: HTMLElement): boolean => !apps.has(mount) && !isRunning(mount);

  function update(): void {
    for (const [mount, app] of apps) {
      // One that the host has only moved, as when a widget is dragged, is still connected.
      if (mount.isConnected) continue;
      apps.delete(mount);
      ended.add(mount);
      void app.then((running) => running?.unmount()).then(update);
    }
    // A further full page that has content is another Inertia app's.
    for (const mount of mountsWithPage())
      if (isFree(mount) && ('embedded' in mount.dataset || !mount.firstElementChild)) open(mount);
  }

  try {
    const mount = findMount();
    // Its content may be a placeholder, unless this script is here for an embedded page.
    const isAnothers =
      mount.firstElementChild && mountsWithPage().some(({ dataset }) => 'embedded' in dataset);
    if (isFree(mount) && !('embedded' in mount.dataset) && !isAnothers) open(mount);
  } catch (error) {
    // The host may yet insert one.
    console.warn(error);
  }

  // After the page's other modules, so that a plugin with a build of its own gets to its mounts first.
  const observer = new MutationObserver(update);
  function watch(): void {
    observer.observe(document, { childList: true, subtree: true });
    update();
    restoreScrolling();
  }
  if (document.readyState === 'complete') return watch();
  for (const event of ['DOMContentLoaded', 'load']) addEventListener(event, watch, { once: true });
}
