import { isSameOrigin, safeUrl } from '../lib/url.ts';
import { exchange } from './exchange.ts';
import type { HttpRequest } from './http.ts';
import { REFRESH, showAnswer, tellSender } from './outcome.ts';
import { dismissFailedReads, recover } from './recovery.ts';
import { isChange, isLink, type Visited, type VisitOutcome, type VisitRequest } from './router.ts';
import { newSubmission, submit, withKey, type Submission } from './submit.ts';
import { currentHost, resolveUrl, type Transport } from './transport.ts';
import { confirmLeaving } from './unsaved.ts';

/**
 * Makes a request and shows what comes of it. Every request for a page, and every change, goes through here. A page
 * that is asked for `after` a change carries that one's key, for its messages.
 */
export function visit(
  transport: Transport,
  request: VisitRequest,
  after?: Submission,
): Promise<VisitOutcome> {
  if (request.adopted || !isLink(request)) return run(transport, request, after);
  return new Promise((resolve) =>
    confirmLeaving(
      transport,
      () => resolve(follow(transport, request, after)),
      'page',
      () => resolve('cancelled'),
    ),
  );
}

async function follow(transport: Transport, link: VisitRequest, after?: Submission): Promise<VisitOutcome> {
  const url = resolveUrl(transport, link.url);
  if (isSameOrigin(url) && currentHost(transport).isAppUrl(url, resolveUrl(transport)))
    return run(transport, link, after);
  // Asking for one of the host's own pages through Inertia would run it twice.
  if (safeUrl(url.href)) location.assign(url);
  return 'done';
}

async function run(
  transport: Transport,
  given: VisitRequest,
  submission = newSubmission(transport),
): Promise<VisitOutcome> {
  const { foreground, ended } = transport;
  if (given.background && !given.adopted) while (foreground.get() > 0) await nextChange(transport);
  if (given.signal?.aborted || ended.aborted) return 'cancelled';

  const request = { ...given, url: resolveUrl(transport, given.url).href };
  const from = resolveUrl(transport).href;
  const { answer, isOvertaken = false } = await send(transport, request, submission);
  let outcome: VisitOutcome = 'cancelled';
  const { status = 0, redirectedTo } = answer?.response ?? {};
  // An error page that is not drawn tells nothing.
  const failure =
    answer?.page && !answer.location && isOvertaken && status >= 400
      ? { kind: 'error' as const, status }
      : answer?.failure;
  if (failure) {
    outcome = (await recover(transport, request, failure, !!redirectedTo))
      ? await run(transport, request, submission)
      : 'failed';
  } else if (answer) {
    outcome = tellSender(request, answer);
    // A page is drawn only by the latest visit. Any other answer is in time while the view is the same.
    const isLate =
      isOvertaken && (!!answer.page || foreground.get() > 0 || resolveUrl(transport).href !== from);
    const next = !ended.aborted && (await showAnswer(transport, answer, { request, outcome, isLate }));
    if (next === REFRESH) void refresh(transport);
    // The sender stays busy until the next page is there.
    else if (next) await visit(transport, next, submission);
  }
  transport.finished.set({ request, outcome });
  return outcome;
}

/** Fetches the page again, in place. It gives way to the user's visits, and comes after them. */
export async function refresh(transport: Transport): Promise<VisitOutcome> {
  const outcome = await run(transport, REFRESH);
  return outcome === 'cancelled' && transport.foreground.get() > 0 ? refresh(transport) : outcome;
}

async function send(transport: Transport, request: VisitRequest, submission: Submission): Promise<Visited> {
  const { router, foreground } = transport;
  const { background, adopted } = request;
  async function load(http: HttpRequest): ReturnType<typeof exchange> {
    const answer = await (isChange(request)
      ? submit(transport, http, submission)
      : exchange(transport, withKey(http, submission), background));
    return transport.amendAnswer?.(answer, request) ?? answer;
  }

  if (background) {
    // A late answer would put the old view back.
    const overtaken = new AbortController();
    const giveWay = (): void => overtaken.abort();
    const stop = foreground.subscribe(giveWay);
    request.signal?.addEventListener('abort', giveWay);
    return router.visit(adopted ? request : { ...request, signal: overtaken.signal }, load).finally(stop);
  }
  dismissFailedReads(transport);
  foreground.set(foreground.get() + 1);
  return router.visit(request, load).finally(() => foreground.set(foreground.get() - 1));
}

function nextChange({ foreground }: Transport): Promise<void> {
  return new Promise((resume) => {
    const stop = foreground.subscribe(() => resume(stop()));
  });
}
