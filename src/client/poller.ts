import type { Poll } from '../contract/block.ts';
import { createStore } from '../lib/store.ts';

interface Entry {
  poll: Poll;
  lazyProp: string | undefined;
  dueAt: number;
}

/** One timer for the whole page, so that requests never overlap however many blocks poll. */
export interface Poller {
  add: (blockKey: string, poll: Poll, lazyProp?: string) => () => void;
  /** Settles once the block, or with no key every block, has stopped polling. */
  whenStopped: (blockKey?: string) => Promise<void>;
}

/** `setTimeout` fires at once beyond this. */
const MAX_DELAY = 2 ** 31 - 1;

export function createPoller(reload: (props: string[], signal: AbortSignal) => Promise<unknown>): Poller {
  const entries = new Map<string, Entry>();
  const removals = createStore(0);
  let timer: ReturnType<typeof setTimeout> | undefined;
  let request: AbortController | undefined;

  const awake = (): Entry[] =>
    [...entries.values()].filter(({ poll }) => !(poll.pauseWhenHidden && document.hidden));
  const nextDue = (poll: Poll): number => Date.now() + poll.intervalMs;

  function schedule(): void {
    clearTimeout(timer);
    const dueAt = Math.min(...awake().map((entry) => entry.dueAt));
    if (request || dueAt === Infinity) return;
    timer = setTimeout(() => void tick(), Math.min(dueAt - Date.now(), MAX_DELAY));
  }

  async function tick(): Promise<void> {
    request = new AbortController();
    const lazyProps = awake().flatMap(({ lazyProp }) => lazyProp ?? []);
    await reload(['contract', ...lazyProps], request.signal);
    request = undefined;
    // The answer has refreshed every block, not only the one that was due.
    for (const entry of entries.values()) entry.dueAt = nextDue(entry.poll);
    schedule();
  }

  function remove(blockKey: string, entry: Entry): void {
    if (entries.get(blockKey) === entry) entries.delete(blockKey);
    if (entries.size === 0) {
      request?.abort();
      document.removeEventListener('visibilitychange', schedule);
    }
    schedule();
    // Later, because a block whose poll is retuned leaves and comes back at once.
    queueMicrotask(() => removals.set(removals.get() + 1));
  }

  return {
    add(blockKey, poll, lazyProp) {
      const entry = { poll, lazyProp, dueAt: nextDue(poll) };
      entries.set(blockKey, entry);
      document.addEventListener('visibilitychange', schedule);
      schedule();
      const stop = (): void => remove(blockKey, entry);
      const expiry = poll.stopAfterMs ? setTimeout(stop, Math.min(poll.stopAfterMs, MAX_DELAY)) : undefined;
      return () => {
        clearTimeout(expiry);
        stop();
      };
    },
    whenStopped: (blockKey) =>
      new Promise((resolve) => {
        const unsubscribe = removals.subscribe(check);
        function check(): void {
          if (blockKey === undefined ? entries.size > 0 : entries.has(blockKey)) return;
          unsubscribe();
          resolve();
        }
        check();
      }),
  };
}
