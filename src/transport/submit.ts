import { userIdOf } from '../contract/auth.ts';
import { isSameOrigin } from '../lib/url.ts';
import type { Answer, Failure } from './answer.ts';
import { exchange, inertiaHeaders } from './exchange.ts';
import type { HttpRequest } from './http.ts';
import { sign } from './session.ts';
import { currentHost, resolveUrl, type Transport } from './transport.ts';

/** One change, through all its tries. */
export interface Submission {
  /** Who made it. It is sent as nobody else. */
  user: string | undefined;
  /** A server that knows this key runs the change once, however often it arrives. */
  key?: string;
}

export function newSubmission({ router }: Transport): Submission {
  return { user: userIdOf(router.page().props) };
}

/** Sends a change with its token and key. */
export async function submit(
  transport: Transport,
  request: HttpRequest,
  submission: Submission,
): Promise<Answer> {
  const { session, unsettled, router } = transport;
  if (!isSameOrigin(request.url)) return exchange(transport, request);

  const address = `${request.method} ${request.url}`;
  const body = fingerprint(request.data);
  const last = unsettled.get(address);
  // A button that is pressed again on newer data is meant anew.
  const isRepeat = last?.body === body && (body !== '{}' || last.props === router.page().props);
  const key = (submission.key ??= isRepeat ? last.key : newKey());
  unsettled.delete(address);

  const keyed = withKey(request, submission);
  async function send(unlessToken?: string): Promise<Answer | undefined> {
    const failure = await confirmLogin(transport, submission);
    if (failure) return { failure };
    return session.token === unlessToken ? undefined : exchange(transport, sign(transport, keyed));
  }

  transport.changes++;
  let answer = (await send()) ?? {};
  if (answer.failure) session.confirmedAt = 0;
  // The same user has signed in again, as through WordPress's own prompt. The refused try has changed nothing.
  if (answer.failure?.kind === 'expired' && submission.user !== undefined)
    answer = (await send(session.token)) ?? answer;
  transport.changes--;

  if (answer.failure) session.confirmedAt = 0;
  // The next page may take longer than the sender stays busy.
  if (answer.failure ? !answer.failure.isFinal : answer.location && !answer.page && !isRepeat)
    unsettled.set(address, { body, key, props: router.page().props });
  return answer;
}

export function withKey(request: HttpRequest, { key }: Submission): HttpRequest {
  return key ? { ...request, headers: { 'Idempotency-Key': key, ...request.headers } } : request;
}

/** Renews a token that is old or in doubt. Gives the reason if the change must not go. */
export async function confirmLogin(transport: Transport, { user }: Submission): Promise<Failure | undefined> {
  const { session } = transport;
  const { props, maxAgeMs } = currentHost(transport).token;
  const isKnown = user !== undefined;
  const isInDoubt = Date.now() - session.confirmedAt >= maxAgeMs || (isKnown && session.user !== user);
  if (!isInDoubt || !(session.token || isKnown)) return undefined;

  // A version 1 contract may name the user itself.
  const naming = 'auth' in transport.router.page().props ? 'auth' : 'contract';
  const { failure } = await reloadProps(transport, isKnown ? [...props, naming] : props);
  if (!isKnown) return undefined;
  // After any other failure the change goes with the old token, and its own answer says what is wrong.
  if (failure && ['offline', 'login', 'refused'].includes(failure.kind)) return failure;
  return session.user === undefined || session.user === user ? undefined : { kind: 'user' };
}

/** A partial reload, which any backend can answer. It is not drawn. */
async function reloadProps(transport: Transport, only: string[], version?: string): Promise<Answer> {
  const page = transport.router.page();
  const headers = {
    ...inertiaHeaders(version ?? page.version),
    'Cache-Control': 'no-cache',
    'X-Inertia-Partial-Component': page.component,
    'X-Inertia-Partial-Data': only.join(','),
  };
  const answer = await exchange(transport, { method: 'get', url: resolveUrl(transport).href, headers });
  const newVersion = answer.failure && answer.response?.headers['x-inertia-version'];
  return newVersion && !version ? reloadProps(transport, only, newVersion) : answer;
}

function fingerprint(data: unknown): string {
  return JSON.stringify(data instanceof FormData ? [...data] : (data ?? {}), (_, value: unknown) =>
    value instanceof File ? [value.name, value.size, value.lastModified] : value,
  );
}

/** Not `randomUUID`, which a site on plain HTTP lacks. */
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
