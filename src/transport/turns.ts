import { STORAGE_KEYS } from '../lib/storage-keys.ts';
import { storedKeys, writeStored } from '../lib/stored.ts';
import type { Answer } from './answer.ts';

/**
 * Most backends keep a change's errors and message in the session, and give them to whichever request comes
 * next. So requests take turns, among all the apps and tabs of an origin: each announces itself, then waits
 * while another is in its way.
 */
type Kind = 'change' | 'visit' | 'poll';

/** For how many ms since it began a request holds others up. The user is never kept waiting for long. */
const READ_HOLDS_CHANGE = 1000;
const CHANGE_HOLDS_USER = 2500;
const CHANGE_HOLDS_POLL = 60_000;

const RECHECK_AFTER = 15;

/** Settles when the request may go, with the function to call once it is answered. */
export async function takeTurn(kind: Kind, signal?: AbortSignal): Promise<() => void> {
  for (;;) {
    signal?.throwIfAborted();
    const name = `${STORAGE_KEYS.turn}${Date.now()} ${kind} ${Math.random()}`;
    const release = await announce(name);
    const isBlocked = async (): Promise<boolean> =>
      (await announced()).some((other) => isInTheWay(other, name, kind));
    // A change keeps its place, so that polls cannot starve it. A read steps back.
    if (kind === 'change') while (await isBlocked()) await pause();
    else if (await isBlocked()) {
      release();
      await pause();
      continue;
    }
    return release;
  }
}

function isInTheWay(other: string, own: string, kind: Kind): boolean {
  const [, since, otherKind] = other.split(' ');
  const age = Date.now() - Number(since);
  // Its tab was closed, or it hangs.
  if (age > CHANGE_HOLDS_POLL) writeStored(other);
  if (otherKind !== 'change') return kind === 'change' && age < READ_HOLDS_CHANGE;
  return (
    (kind !== 'change' || other < own) && age < (kind === 'poll' ? CHANGE_HOLDS_POLL : CHANGE_HOLDS_USER)
  );
}

function pause(): Promise<void> {
  return new Promise((resume) => setTimeout(resume, RECHECK_AFTER));
}

/** A lock goes with its tab. A site on plain HTTP has no locks, and uses storage. */
function announce(name: string): Promise<() => void> {
  return new Promise((resolve) => {
    const store = (): void => {
      writeStored(name, {});
      resolve(() => writeStored(name));
    };
    if (navigator.locks) navigator.locks.request(name, () => new Promise<void>(resolve)).catch(store);
    else store();
  });
}

async function announced(): Promise<string[]> {
  const locks = await navigator.locks?.query().catch(() => undefined);
  const names = locks?.held?.map(({ name = '' }) => name) ?? storedKeys(STORAGE_KEYS.turn);
  return names.filter((name) => name.startsWith(STORAGE_KEYS.turn));
}

/**
 * The user is not kept waiting for a slow change, so a later request may yet take its errors. Whoever gets errors says
 * so, and a change that was under way and has heard nothing itself does not count as made.
 */
export async function unlessErrorsWereTaken(pending: Promise<Answer>, isChange: boolean): Promise<Answer> {
  const channel = new BroadcastChannel(STORAGE_KEYS.turn);
  let wereTaken = false;
  channel.onmessage = () => (wereTaken = isChange);
  try {
    const answer = await pending;
    const { props, flash } = answer.page ?? {};
    const [hasErrors, ...hasMessages] = [props?.errors, props?.flash, flash].map(
      (part) => Object.keys(part ?? {}).length > 0,
    );
    if (hasErrors) channel.postMessage(0);
    const isSilent = props && !hasErrors && !hasMessages.includes(true);
    return wereTaken && isSilent ? { failure: { kind: 'unknown', isFinal: true } } : answer;
  } finally {
    channel.close();
  }
}
