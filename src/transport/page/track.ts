import type { Answer } from '../answer.ts';
import type { HttpRequest } from '../http.ts';
import { isChange, type InertiaPage, type Visited, type VisitRequest } from '../router.ts';
import { networkError, type InertiaClient, type InertiaRequest } from './http.ts';
import { storable } from './start.ts';
import type { InertiaVisit } from './visits.ts';

/** Leads from Inertia's HTTP request back to its visit. It is never sent. */
export const VISIT_ID = 'X-Lodger-Visit';

type InertiaResponse = Awaited<ReturnType<InertiaClient['request']>>;

interface Tracking {
  request: VisitRequest;
  load: (request: HttpRequest) => Promise<Answer>;
  /** Inertia is about to draw `page`, which is `sent` merged into what is showing. */
  onDraw: (page: InertiaPage, sent: InertiaPage) => void;
  showsFailures: () => boolean;
}

interface Tracked {
  /** Plays Inertia's HTTP client for this visit. */
  respond: (config: InertiaRequest) => Promise<InertiaResponse>;
  visited: Promise<Visited>;
}

/** Takes over the request of a visit that has just started. Inertia aborts a visit when another begins; this does not. */
export function track(visit: InertiaVisit, { request, load, onDraw, showsFailures }: Tracking): Tracked {
  const { onBeforeUpdate, onHttpException, onNetworkError, onFinish } = visit;
  const upload = new AbortController();
  request.signal?.addEventListener('abort', () => upload.abort());
  let answer: Answer | undefined;
  let isDrawn = false;
  let isFinished = false;
  let isLeftToApp = false;
  let onAnswer: (() => void) | undefined;

  /** An answer that is no page is Lodger's to deal with, unless the app's own handler has done that. */
  function offer(verdict: unknown): boolean {
    isLeftToApp = verdict === false || (!showsFailures() && answer?.failure !== undefined);
    return verdict !== false;
  }

  /** Lodger makes the full load, unless a listener has prevented that, or it is a failure that Lodger does not show. */
  function onLocation(event: Event): void {
    if (!answer?.page) offer(!event.defaultPrevented);
    if (!isLeftToApp) event.preventDefault();
  }

  const visited = new Promise<Visited>((resolve) => {
    const hooks: Partial<InertiaVisit> = {
      headers: { ...visit.headers, [VISIT_ID]: visit.id },
      onBeforeUpdate(page) {
        isDrawn = true;
        if (answer?.page) onDraw(page, answer.page);
        onBeforeUpdate?.(page);
      },
      onHttpException: (response) => offer(onHttpException?.(response)),
      onNetworkError(error) {
        if (isFinished) return false;
        // The code of the page did not load.
        if (isDrawn && !isChange(request)) answer = { failure: { kind: 'offline' } };
        return offer(onNetworkError?.(error));
      },
      onFinish(finished) {
        isFinished = true;
        onFinish?.(finished);
        if (finished.cancelled && request.adopted) upload.abort();
        const isOvertaken = !finished.completed || (isPage(answer) && !isDrawn);
        onAnswer = () => {
          const isDropped = isLeftToApp || (upload.signal.aborted && answer?.failure?.kind === 'offline');
          resolve(isDropped ? {} : { answer, isOvertaken: isOvertaken && !isDrawn });
        };
        if (isOvertaken && !isChange(request) && !isDrawn) resolve({});
        else if (answer) onAnswer();
      },
    };
    Object.assign(visit, hooks);
  });

  function respond(config: InertiaRequest): Promise<InertiaResponse> {
    const { [VISIT_ID]: _id, ...headers } = config.headers ?? {};
    const ownSignal = config.data instanceof FormData ? upload.signal : undefined;
    const signal = isChange(request) ? ownSignal : config.signal;
    return new Promise((resolve, reject) => {
      // Inertia counts a request as running until this settles.
      const drop = (): void => reject(networkError(config.url));
      config.signal?.addEventListener('abort', drop);
      if (config.signal?.aborted) drop();
      void load({ ...config, headers, signal }).then((loaded) => {
        answer = loaded;
        onAnswer?.();
        if (isFinished || loaded.failure?.kind === 'offline') return drop();
        // Only now, so as to come after the app's own listeners.
        if (locationOf(loaded)) document.addEventListener('inertia:location', onLocation, { once: true });
        resolve(forInertia(loaded));
      });
    });
  }

  return { respond, visited };
}

function locationOf({ location, failure }: Answer): string | undefined {
  return location ?? failure?.location;
}

function isPage(answer: Answer | undefined): boolean {
  return answer?.page !== undefined && !answer.location;
}

/** Inertia gets a page to draw. Of any other answer it only tells the app's listeners. */
function forInertia(answer: Answer): InertiaResponse {
  const { status = 409, data = '', headers = {} } = answer.response ?? {};
  // Inertia takes a parsed page too. It merges into the props, so it gets a copy.
  const page = answer.page && { ...storable(answer.page), props: { ...answer.page.props } };
  // An app's own page may count on the `BigInt`s that Inertia reads, where Lodger's blocks take text.
  const wantsBigInts = page && 'preserveBigIntegers' in page && !page.props.contract;
  if (isPage(answer)) return { status, headers, data: wantsBigInts ? data : (page as unknown as string) };
  const location = locationOf(answer);
  if (location) {
    const version = headers['x-inertia-version'] ?? '';
    return { status: 409, data, headers: { 'x-inertia-location': location, 'x-inertia-version': version } };
  }
  const plain = Object.entries(headers).filter(([name]) => !name.startsWith('x-inertia'));
  const response = { status, data, headers: Object.fromEntries(plain), lodger: answer };
  return response;
}

/** Lodger's reading of a response that one of Inertia's events holds. */
export function answerIn(response: object): Answer | undefined {
  return (response as { lodger?: Answer }).lodger;
}
