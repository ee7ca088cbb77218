import { userIdOf } from '../contract/auth.ts';
import type { Dictionary } from '../lib/values.ts';

/**
 * Where the page came from, until the server has vouched for it. `history` is Back or Forward while the login is
 * known. It is unknown in a document from the browser's `cache`, and in one that was `frozen` while the user was away.
 */
export type Origin = 'server' | 'history' | 'cache' | 'frozen';

const [load] = (globalThis.performance?.getEntriesByType?.('navigation') ??
  []) as PerformanceNavigationTiming[];

export const firstOrigin: Origin =
  load?.type !== 'back_forward' ? 'server' : load.transferSize ? 'history' : 'cache';

/** Whether this document is a new one, and no reload or return. */
export const isNewDocument = load?.type === 'navigate';

/** A page that may be a former user's is not drawn. A frozen one keeps its state, out of sight. */
export function concealmentOf(
  { session }: { session: { user?: string } },
  origin: Origin,
  props: Dictionary,
): 'absent' | 'invisible' | undefined {
  const user = userIdOf(props);
  if (user === undefined || origin === 'server') return undefined;
  if (origin === 'history') return user === session.user ? undefined : 'absent';
  return origin === 'cache' ? 'absent' : 'invisible';
}
