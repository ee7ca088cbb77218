import { http, router } from '@inertiajs/react';
import { readFlash } from '../contract/shared-props.ts';
import { isDictionary, type Dictionary } from '../lib/values.ts';
import { cameThroughHistory } from '../transport/stale-history.ts';

/**
 * How a set of props reached the page. Inertia keeps `props.flash` in history and through partial
 * reloads, and reuses an equal value, so the props alone cannot tell a new message from an old one.
 */
export interface Arrival {
  /** The server sent a flash with this answer. */
  hasNewFlash: boolean;
  /** The reader went somewhere or changed something, as opposed to a poll or a table's next page. */
  isDeliberate: boolean;
  /** A poll or a table's next page, which must not disturb what the reader is doing. */
  isRefresh: boolean;
}

const arrivals = new WeakMap<Dictionary, Arrival>();
let isWatching = false;

/** Undefined for props that came back from history, which deliver nothing. */
export function arrivalOf(props: Dictionary): Arrival | undefined {
  if (!isWatching && typeof document !== 'undefined') watchFrom(props);
  return arrivals.get(props);
}

/** Starts at the first render and never stops, since providers may be remounted by any visit. */
function watchFrom(firstProps: Dictionary): void {
  isWatching = true;
  if (!cameThroughHistory)
    arrivals.set(firstProps, { hasNewFlash: true, isDeliberate: true, isRefresh: false });

  let shownFlash = firstProps.flash;
  let wasFlashResent = false;
  let isDeliberate = false;

  router.on('start', ({ detail: { visit } }) => {
    if (!visit.prefetch) isDeliberate = visit.method !== 'get' || (visit.only.length === 0 && !visit.async);
  });
  router.on('navigate', ({ detail: { page } }) => void (shownFlash = page.props.flash));

  http.onResponse((response) => {
    // Only a flash already on the page can be mistaken, so most answers are not parsed twice.
    wasFlashResent = readFlash(shownFlash).length > 0 && holdsFlash(response.data);
    return response;
  });

  router.on('beforeUpdate', ({ detail: { page } }) => {
    arrivals.set(page.props, {
      hasNewFlash: wasFlashResent || page.props.flash !== shownFlash,
      isDeliberate,
      isRefresh: !isDeliberate,
    });
    shownFlash = page.props.flash;
    wasFlashResent = false;
    isDeliberate = false;
  });
}

function holdsFlash(body: unknown): boolean {
  try {
    const page: unknown = typeof body === 'string' ? JSON.parse(body) : body;
    return isDictionary(page) && isDictionary(page.props) && 'flash' in page.props;
  } catch {
    return false;
  }
}
