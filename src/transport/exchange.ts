import { isSameOrigin, safeUrl } from '../lib/url.ts';
import { firstPageIn, readAnswer, type Answer, type Asked } from './answer.ts';
import type { HttpRequest, HttpResponse } from './http.ts';
import { isChange } from './router.ts';
import { notePage } from './session.ts';
import { currentHost, resolveUrl, type Transport } from './transport.ts';
import { takeTurn, unlessErrorsWereTaken } from './turns.ts';

/** What every Inertia request says. */
export function inertiaHeaders(version: string | null | undefined): Record<string, string> {
  return {
    Accept: 'text/html, application/xhtml+xml',
    'X-Requested-With': 'XMLHttpRequest',
    'X-Inertia': 'true',
    ...(version && { 'X-Inertia-Version': version }),
  };
}

/** Runs `send` when it cannot take, or lose, the outcome of a change. */
export async function inTurn<Result>(
  transport: Transport,
  kind: Parameters<typeof takeTurn>[0],
  request: HttpRequest,
  send: (request: HttpRequest) => Promise<Result>,
): Promise<Result> {
  if (currentHost(transport).keyedChanges) return send(request);
  const release = await takeTurn(kind, request.signal);
  // A read that is given up may still reach the server, so it keeps its turn until it is answered.
  if (kind !== 'change') return send({ ...request, signal: transport.ended }).finally(release);
  // A task later, so that no poll slips in before a full load that the answer leads to.
  return send(request).finally(() => setTimeout(release));
}

/** Makes one Inertia request, with all that the server leads it on to. It never rejects. */
export async function exchange(
  transport: Transport,
  request: HttpRequest,
  isPoll?: boolean,
): Promise<Answer> {
  const kind = isChange(request) ? 'change' : isPoll ? 'poll' : 'visit';
  const takesResults = transport.applyResult !== undefined;
  const send = (ready: HttpRequest): Promise<Answer> => {
    const answer = follow(transport, ready, takesResults);
    return currentHost(transport).keyedChanges ? answer : unlessErrorsWereTaken(answer, kind === 'change');
  };
  return inTurn(transport, kind, request, send).catch(() => ({
    failure: { kind: 'offline' },
  }));
}

type Get = (url: string, headers?: object) => Promise<HttpResponse>;

/** As many as a browser follows. */
const MOST_REDIRECTS = 20;

async function follow(transport: Transport, request: HttpRequest, takesResults: boolean): Promise<Answer> {
  const { http, page } = transport.router;
  const { version } = page();
  const asked = { ...request, host: currentHost(transport), version, takesResults };
  const { session } = transport;
  const number = ++session.requests;
  const get: Get = (url, headers) =>
    http({ ...request, method: 'get', url, data: undefined, headers: { ...request.headers, ...headers } });

  let response = await http(request);
  let target: URL | undefined;
  // Inertia's redirect to an address with a fragment, which a browser would follow without telling.
  for (let left = MOST_REDIRECTS; left > 0 && response.status === 409; left--) {
    const sent = safeUrl(response.headers['x-inertia-redirect']);
    if (!sent) break;
    target = resolveUrl(transport, sent);
    if (!isSameOrigin(target)) return { response, location: target.href };
    response = await get(target.href);
    response.redirectedTo ??= target.href;
  }

  let answer = readAnswer(response, asked);
  if (isChange(request)) answer = await acrossVersions(answer, asked, get);

  if (answer.page && target) answer.page.url = answer.page.url.replace(/#.*|$/s, () => target.hash);
  // A read that another request has overtaken may tell of a login that has ended since.
  if (isChange(request) || number > session.toldBy) {
    session.toldBy = number;
    if (answer.page)
      notePage(transport, answer.page, 'X-Inertia-Partial-Component' in { ...request.headers });
    if (answer.failure?.kind === 'login') session.user = undefined;
  }
  return answer;
}

/** A change has run, and the page after it is of a newer version. Only that page says how it went. */
async function acrossVersions(answer: Answer, asked: Asked, get: Get): Promise<Answer> {
  const { response, failure } = answer;
  const location = failure?.kind === 'outdated' ? failure.location : answer.location;
  const url = response?.redirectedTo;
  // Older backends do not name their version, and only send the address back.
  if (!url || !location || !(failure ?? location === url)) return answer;

  const version = response.headers['x-inertia-version'];
  const retold = await get(url, version ? { 'X-Inertia-Version': version } : { 'X-Inertia': undefined });
  const read = readAnswer(retold, { ...asked, takesResults: false });
  const page = version ? read.page : firstPageIn(retold.data, url);
  // One of the host's own pages tells nothing more.
  if (page ?? (!version && retold.status < 400)) return { page, response, location };
  return { response: { ...retold, redirectedTo: url }, failure: read.failure ?? { kind: 'unexpected' } };
}
