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
  const { session, unsettled: last, router } = transport;
  if (!isSameOrigin(request.url)) return exchange(transport, request);

  const change = fingerprint(request);
  const hasNoInput = change.endsWith('{}]');
  // A button that is pressed again on newer data is meant anew, and so is anything after another change.
  const isRepeat = last?.change === change && (!hasNoInput || last.props === router.page().props);
  const key = (submission.key ??= isRepeat ? last.key : newKey());
  transport.unsettled = undefined;
  const send = (): Promise<Answer> => exchange(transport, sign(transport, withKey(request, submission)));

  transport.changes++;
  const obstacle = await confirmLogin(transport, submission);
  let answer: Answer = obstacle ? { failure: obstacle } : await send();
  const { kind, status } = answer.failure ?? {};
  if (answer.response && submission.user !== undefined && (kind === 'expired' || status === 403)) {
    const refusedToken = session.token;
    session.confirmedAt = 0;
    const failure = await confirmLogin(transport, submission);
    if (failure?.kind === 'user') answer = { failure };
    // The same user has signed in again, as through WordPress's own prompt. The refused try has changed nothing.
    else if (kind === 'expired' && session.token !== refusedToken) answer = await send();
  }
  transport.changes--;

  const { failure, location, page, response } = answer;
  if (failure) session.confirmedAt = 0;
  // The handler itself gave that answer, and would only give it again for this key.
  if (failure && response?.headers['x-lodger-reason'] === 'answered') submission.key = undefined;
  // The next page may take longer than the sender stays busy.
  else if (failure ? !failure.isFinal : location && !page && !isRepeat)
    transport.unsettled = { change, key, props: router.page().props };
  return answer;
}

export function withKey(request: HttpRequest, { key }: Submission): HttpRequest {
  return key ? { ...request, headers: { 'Idempotency-Key': key, ...request.headers } } : request;
}

/** Signs a request that is no visit. Rejects if it would go as another user. */
export async function signAfresh(transport: Transport, request: HttpRequest): Promise<HttpRequest> {
  const failure = isSameOrigin(request.url) && (await confirmLogin(transport, newSubmission(transport)));
  if (failure && failure.kind === 'user')
    throw new Error('The signed-in user has changed.', { cause: failure });
  return sign(transport, request);
}

/** Renews a token that is old or in doubt. Gives the reason if the change must not go. */
async function confirmLogin(transport: Transport, { user }: Submission): Promise<Failure | undefined> {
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

function fingerprint({ method, url, data = {} }: HttpRequest): string {
  return JSON.stringify([method, url, data instanceof FormData ? [...data] : data], (_, value: unknown) =>
    value instanceof File ? [value.name, value.size, value.lastModified] : value,
  );
}

/** Not `randomUUID`, which a site on plain HTTP lacks. */
function newKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join('-');
}
