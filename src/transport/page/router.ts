import { http, router } from '@inertiajs/react';
import { userIdOf } from '../../contract/auth.ts';
import { createStore } from '../../lib/store.ts';
import { safeUrl } from '../../lib/url.ts';
import type { Dictionary } from '../../lib/values.ts';
import { readAnswer } from '../answer.ts';
import { takeCarriedFlash } from '../carried-flash.ts';
import type { HttpResponse } from '../http.ts';
import { firstOrigin, isNewDocument } from '../origin.ts';
import { recover } from '../recovery.ts';
import { arrivalFor, isChange, isLink, type Arrival, type InertiaPage, type Router } from '../router.ts';
import { signAfresh } from '../submit.ts';
import { currentHost, queueFlash, type Transport } from '../transport.ts';
import { confirmLeaving, hasUnsaved } from '../unsaved.ts';
import { visit as visitWith } from '../visit.ts';
import { watchHistory, type StoredPage } from './history.ts';
import { sendAsInertia, type InertiaClient } from './http.ts';
import { answerIn, track, VISIT_ID } from './track.ts';
import { optionsOf, requestOf, type InertiaVisit } from './visits.ts';

export interface PageRouter extends Router {
  arrivalOf: (props: Dictionary) => Arrival | undefined;
  /** Takes on every visit in the document, the app's own included, until the transport ends. */
  connect: (transport: Transport) => void;
}

/** A full page. Inertia's router keeps the address and history and draws each page; the requests are Lodger's. */
export function createPageRouter(firstPage: InertiaPage, from = firstOrigin): PageRouter {
  let page = firstPage;
  /** What happened before a reload is unknown. */
  let revision = isNewDocument ? undefined : Math.random();
  let transport: Transport | undefined;
  /** The client that Inertia had: its own, or the app's. */
  let client = http.getClient();
  let ownClient: InertiaClient | undefined;
  /** The app's own visit, while it starts. */
  let adopting: InertiaVisit | undefined;
  const origin = createStore(from);
  const arrivals = new WeakMap<Dictionary, Arrival>();
  const responders = new Map<unknown, InertiaClient['request']>();
  const ownStarts = new WeakSet<object>();
  /** Inertia announces the flash of each answer, which the transport has already taken. */
  const takenFlashes = new WeakSet<object>([firstPage.flash ?? {}]);
  const outdate = (): void => void (revision = Math.random());
  const showsFailures = (): boolean => transport?.showsFailures === true;

  /** Stands in for Inertia's HTTP client. The app may wrap this one in its own, so each keeps what it replaced. */
  function takeOverClient(): void {
    if (http.getClient() === ownClient) return;
    const replaced = (client = http.getClient());
    ownClient = {
      async request(config) {
        const id = config.headers?.[VISIT_ID];
        const respond = responders.get(id);
        responders.delete(id);
        if (respond) return respond(config);
        if (!transport || config.method.toLowerCase() === 'get') return replaced.request(config);
        // A change of the app's own that is no visit, as from `useHttp`.
        outdate();
        return replaced.request((await signAfresh(transport, config)) as typeof config);
      },
    };
    http.setClient(ownClient);
  }

  const visit: Router['visit'] = (request, load) =>
    new Promise((resolve) => {
      const askedAt = revision;
      let isDrawn = false;
      function onDraw(next: StoredPage, sent: InertiaPage): void {
        next.revision = isChange(request) ? revision : askedAt;
        arrivals.set(next.props, arrivalFor(request, sent.props.errors));
        takenFlashes.add(next.flash ?? {});
        isDrawn = true;
      }
      function onStart(started: InertiaVisit): void {
        if (!ownStarts.delete(onStart)) return;
        takeOverClient();
        const { respond, visited } = track(started, { request, load, onDraw, showsFailures });
        responders.set(started.id, respond);
        const isWhole = started.only.length + started.except.length === 0;
        // A retry of the app's own visit, whose form must be busy again.
        if (started.onStart === onStart) (request.adopted as InertiaVisit | undefined)?.onStart?.(started);
        // Only once it is drawn, or the concealed page would show meanwhile.
        resolve(visited.finally(() => isDrawn && isWhole && origin.set('server')));
      }

      ownStarts.add(onStart);
      const started = adopting;
      adopting = undefined;
      if (started) return onStart(started);
      if (request.mayLeave) router.clearHistory();
      const { adopted, signal } = request;
      router.visit(request.url ?? '', {
        ...(adopted ?? optionsOf(request)),
        onStart,
        ...(!adopted && {
          onProgress: (event) => request.onProgress?.(event?.progress ?? 0),
          onCancelToken: ({ cancel }) => isChange(request) || signal?.addEventListener('abort', cancel),
        }),
      });
      // A visit that a listener prevented never starts, so it never finishes either.
      if (ownStarts.delete(onStart)) resolve({});
    });

  function connect(given: Transport): void {
    transport = given;
    takeOverClient();
    if (from === 'server') {
      arrivals.set(firstPage.props, arrivalFor({}, firstPage.props.errors));
      queueFlash(given, ...takeCarriedFlash(), firstPage.props.flash, firstPage.flash);
    }
    const follow = ({ detail }: { detail: { page: InertiaPage } }): void => {
      page = detail.page;
    };
    const stops = [
      router.on('before', ({ detail: { visit: next } }) => {
        if (next.prefetch || !isLink(requestOf(next)) || !hasUnsaved(given)) return true;
        confirmLeaving(given, () => router.visit(next.url, next));
        return false;
      }),
      router.on('start', ({ detail }) => {
        const started = detail.visit as InertiaVisit;
        const { url, method, async, prefetch, onStart } = started;
        // Inertia drops stale deferred props by path alone, but some hosts keep the route in the query.
        if (
          !async &&
          method === 'get' &&
          url.pathname === location.pathname &&
          url.search !== location.search
        )
          router.cancelAll({ sync: false, prefetch: false });
        if (prefetch || (onStart && ownStarts.has(onStart))) return;
        adopting = started;
        void visitWith(given, requestOf(started));
      }),
      router.on('beforeUpdate', ({ detail: { page: next } }) => {
        // A page that the app prefetched comes with no visit.
        if (!arrivals.has(next.props)) {
          arrivals.set(next.props, arrivalFor({}, next.props.errors));
          if (next.props.flash !== page.props.flash) queueFlash(given, next.props.flash);
        }
        // Without its key, what Inertia has encrypted of the former user's pages cannot be read.
        if (![undefined, userIdOf(next.props)].includes(userIdOf(page.props))) router.clearHistory();
        page = next;
      }),
      router.on('navigate', follow),
      router.on('clientVisit', follow),
      router.on('flash', ({ detail: { flash } }) =>
        takenFlashes.has(flash) ? undefined : queueFlash(given, flash),
      ),
      router.on('location', ({ detail }) => safeUrl(detail.url.href) !== undefined),
      router.on('networkError', () => !showsFailures()),
      router.on('httpException', ({ detail }) => {
        const answer = answerIn(detail.response);
        if (answer || !showsFailures()) return !answer || (!showsFailures() && answer.failure !== undefined);
        // An error page is drawn. Any other answer is one that the app prefetched, and that came with no visit.
        const asked = { method: 'get', url: location.href, host: currentHost(given) };
        const { failure } = readAnswer(detail.response as HttpResponse, asked);
        if (failure) void recover(given, { only: [] }, { ...failure, isFinal: true }, false);
        return !failure;
      }),
      watchHistory(given, { origin, outdate, isCurrent: (stored) => stored.revision === revision }),
    ];
    given.ended.addEventListener('abort', () => {
      stops.forEach((stop) => stop());
      router.cancelAll();
      if (http.getClient() === ownClient) http.setClient(client);
    });
  }

  return {
    page: () => page,
    visit,
    update: (change) =>
      new Promise((resolve) => {
        // Inertia would otherwise clear the history, and load the deferred props, once more.
        const kept = { preserveState: true, preserveScroll: true, clearHistory: false, deferredProps: {} };
        router.replace({ ...(change as object), ...kept, onFinish: () => resolve() });
      }),
    back: () => history.back(),
    async http(request) {
      if (!isChange(request)) return sendAsInertia(client, request);
      // At both ends, so that no page which is asked for in between counts as current.
      outdate();
      return sendAsInertia(client, request).finally(outdate);
    },
    arrivalOf: (props) => arrivals.get(props),
    origin,
    connect,
  };
}
