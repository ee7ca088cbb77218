import type { Transport } from './transport.ts';

/** No event tells that an address turned out to be a file, so the wait for the next page must end by itself. */
const LONGEST_WAIT = 15_000;

export function loadInFull(url = location.href): void {
  const { origin, pathname, search } = new URL(url, location.href);
  // Assigning the same address with a hash would only scroll.
  if (origin + pathname + search === location.href.split('#')[0]) location.reload();
  else location.assign(url);
}

/** Loads `url` in full. Settles only if this page stays after all, so whoever sent a change stays busy. */
export function leaveFor({ ended }: Transport, url: string): Promise<void> {
  loadInFull(url);
  return new Promise((resolve) => {
    const waiting = new AbortController();
    const { signal } = waiting;
    const timer = setTimeout(stay, url.startsWith('http') ? LONGEST_WAIT : 0);
    function stay(): void {
      clearTimeout(timer);
      waiting.abort();
      resolve();
    }
    ended.addEventListener('abort', stay, { signal });
    addEventListener('pageshow', stay, { signal });
    (globalThis as { navigation?: Navigation }).navigation?.addEventListener('navigateerror', stay, {
      signal,
    });
  });
}
