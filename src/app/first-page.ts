import { parseJson } from '../lib/json.ts';
import { asDictionary, isDictionary, messageOf } from '../lib/values.ts';
import type { InertiaPage } from '../transport/router.ts';

const PAGE_SCRIPT = 'script[type="application/json"][data-page]';

/** On the mount, since every copy of Lodger must see it. */
const RUNNING = Symbol.for('lodger.mount');

export function isRunning(mount: HTMLElement): boolean {
  return RUNNING in mount;
}

export function claimMount(mount: HTMLElement, ended: AbortSignal): void {
  if (isRunning(mount))
    throw new Error(
      `createApp() was called twice for the mount "${mount.id}". Give each app a mount of its own, or unmount() the first.`,
    );
  Reflect.set(mount, RUNNING, true);
  ended.addEventListener('abort', () => Reflect.deleteProperty(mount, RUNNING));
}

/** The element named, else the first that a host has left a page for: a free one of the kind wanted, if there is any. */
export function findMount(wanted?: string | HTMLElement, isEmbedded = false): HTMLElement {
  if (typeof wanted === 'object') return wanted;
  const cost = (mount: HTMLElement): number =>
    2 * Number(isRunning(mount)) + Number('embedded' in mount.dataset !== isEmbedded);
  const mount = wanted
    ? document.getElementById(wanted)
    : (mountsWithPage().sort((a, b) => cost(a) - cost(b))[0] ??
      document.querySelector<HTMLElement>('.middag-root, #app'));
  if (mount) return mount;
  throw new Error(
    wanted
      ? `Lodger found no element with the id "${wanted}" to mount on.`
      : 'Lodger found nothing to mount on. The page needs <div id="app"> and <script type="application/json" data-page="app">.',
  );
}

export function readFirstPage(mount: HTMLElement): unknown {
  // A host that prints a widget twice repeats its id, so the script beside the mount comes first.
  const scripts = pageScripts().filter(({ dataset }) => dataset.page === mount.id);
  const script = scripts.find((found) => found === mount.nextElementSibling) ?? scripts[0];
  const json = script?.text ?? mount.dataset.page;
  if (json === undefined) {
    throw new Error(
      `Lodger found no first page. Print it as JSON in <script type="application/json" data-page="${mount.id}">.`,
    );
  }
  try {
    return parseJson(json);
  } catch (error) {
    throw new Error(`The first page for "${mount.id}" is not valid JSON: ${messageOf(error)}`, {
      cause: error,
    });
  }
}

/** Fills in what Inertia takes for granted and PHP may leave out, or send as `[]`. */
export function completePage(page: unknown): InertiaPage {
  if (!isDictionary(page) || typeof page.component !== 'string') {
    throw new Error('The first page is no Inertia page object: it needs "component" and "props".');
  }
  const defaults = { url: location.pathname + location.search, version: null };
  return { ...defaults, ...page, props: asDictionary(page.props) } as InertiaPage;
}

function pageScripts(): HTMLScriptElement[] {
  return Array.from(document.querySelectorAll<HTMLScriptElement>(PAGE_SCRIPT));
}

/** Hosts also use `data-page` for page numbers, so only an attribute that holds an object counts. */
export function mountsWithPage(): HTMLElement[] {
  const byScript = pageScripts().flatMap(({ dataset: { page = '' }, previousElementSibling: before }) =>
    before?.id === page ? (before as HTMLElement) : (document.getElementById(page) ?? []),
  );
  return [...byScript, ...document.querySelectorAll<HTMLElement>('[data-page^="{"]')];
}
