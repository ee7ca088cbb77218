import { currentHost, type Transport } from './transport.ts';
import { takeTurn } from './turns.ts';

/** No event tells that an address turned out to be a file, so the wait for the next page must end by itself. */
const LONGEST_WAIT = 8000;

export function loadInFull(url = location.href): void {
  const { origin, pathname, search } = new URL(url, location.href);
  // Assigning the same address with a hash would only scroll.
  if (origin + pathname + search === location.href.split('#')[0]) location.reload();
  else location.assign(url);
}

/** Loads `url` in full. Settles only if this page stays after all, so whoever sent a change stays busy. */
export async function leaveFor(transport: Transport, url: string): Promise<void> {
  // The next page has yet to take the change's message from the session.
  const turn = currentHost(transport).keyedChanges ? undefined : takeTurn('change');
  loadInFull(url);
  const waiting = new AbortController();
  await new Promise((resume) => {
    const timer = setTimeout(resume, url.startsWith('http') ? LONGEST_WAIT : 0);
    waiting.signal.addEventListener('abort', () => clearTimeout(timer));
    transport.ended.addEventListener('abort', resume, waiting);
    addEventListener('pagehide', resume, waiting);
  });
  waiting.abort();
  (await turn)?.();
}
