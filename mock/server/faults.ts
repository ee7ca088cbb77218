import { setTimeout as sleep } from 'node:timers/promises';
import { isInertia, textReply, type HttpRequest, type Reply } from '../../src/cli/server/http.ts';

export const FAULTS = ['error', 'html', 'slow', 'offline'] as const;
export type Fault = (typeof FAULTS)[number];

const SLOW_MS = 1500;

/** Spoils the next Inertia request, once. A slow answer is overtaken by any that is asked for after it. */
export async function withFault(
  visit: HttpRequest & { session: { fault?: Fault } },
  answer: () => Reply,
): Promise<Reply> {
  const { fault } = visit.session;
  if (!fault || !isInertia(visit)) return answer();
  visit.session.fault = undefined;
  if (fault === 'slow') return sleep(SLOW_MS, answer());
  // A browser repeats a request whose connection closes at once, so this one breaks off in its body.
  if (fault === 'offline')
    return { status: 200, headers: { 'Content-Length': '99', Connection: 'close' }, body: '{' };
  return textReply(fault === 'error' ? 500 : 200, '<h1>Fatal error</h1>', 'text/html');
}
