import type { usePage } from '@inertiajs/react';
import { isDictionary, messageOf } from '../lib/values.ts';

export type InertiaPage = ReturnType<typeof usePage>;

const PAGE_SCRIPT = 'script[type="application/json"][data-page]';

/** The element named, else the one that a host has left a first page for. */
export function findMount(wanted?: string | HTMLElement): HTMLElement {
  if (typeof wanted === 'object') return wanted;
  const mount = wanted
    ? document.getElementById(wanted)
    : (mountsWithPage()[0] ?? document.querySelector<HTMLElement>('.middag-root, #app'));
  if (mount) return mount;
  throw new Error(
    wanted
      ? `Lodger found no element with the id "${wanted}" to mount on.`
      : 'Lodger found nothing to mount on. The page needs <div id="app"> and <script type="application/json" data-page="app">.',
  );
}

export function readFirstPage(mount: HTMLElement): unknown {
  const script = pageScripts().find(({ dataset }) => dataset.page === mount.id);
  const json = script?.text ?? mount.dataset.page;
  if (json === undefined) {
    throw new Error(
      `Lodger found no first page. Print it as JSON in <script type="application/json" data-page="${mount.id}">.`,
    );
  }
  try {
    return JSON.parse(json);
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
  return { ...defaults, ...page, props: isDictionary(page.props) ? page.props : {} } as InertiaPage;
}

function pageScripts(): HTMLScriptElement[] {
  return Array.from(document.querySelectorAll<HTMLScriptElement>(PAGE_SCRIPT));
}

/** Hosts also use `data-page` for page numbers, so only an attribute that holds an object counts. */
function mountsWithPage(): HTMLElement[] {
  const byScript = pageScripts().flatMap(({ dataset }) => document.getElementById(dataset.page ?? '') ?? []);
  return [...byScript, ...document.querySelectorAll<HTMLElement>('[data-page^="{"]')];
}
