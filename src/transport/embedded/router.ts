import { userIdOf } from '../../contract/auth.ts';
import { createStore, type Store } from '../../lib/store.ts';
import type { Answer } from '../answer.ts';
import { sendHttp } from '../http.ts';
import { concealmentOf, firstOrigin, type Origin } from '../origin.ts';
import {
  arrivalFor,
  isChange,
  isLink,
  type Arrival,
  type InertiaPage,
  type Progress,
  type Router,
  type VisitRequest,
} from '../router.ts';
import { currentHost, queueFlash, resolveUrl, type Transport } from '../transport.ts';
import { refresh, visit as visitWith } from '../visit.ts';
import { mergePage, valueAt } from './merge.ts';
import { httpRequestOf } from './request.ts';

/** A page that is ready to draw. */
interface Shown<Component> {
  page: InertiaPage;
  Component: Component;
  arrival?: Arrival;
  /** New for each visit that starts the page afresh. */
  key: number;
  /** There is a page to go back to. */
  hasFormer: boolean;
}

export interface EmbeddedRouter<Component> extends Router {
  shown: Store<Shown<Component> | undefined>;
  /** Readies the first page. */
  connect: (transport: Transport) => Promise<void>;
}

/** Inertia's protocol with the address in memory. `resolve` readies all that a page needs before it is shown. */
export function createEmbeddedRouter<Component>(
  firstPage: InertiaPage,
  resolve: (name: string, page: InertiaPage) => Promise<Component>,
  draw: (change: () => void) => void,
): EmbeddedRouter<Component> {
  const shown = createStore<Shown<Component> | undefined>(undefined);
  const progress = createStore<Progress>('completed');
  const page = (): InertiaPage => shown.get()?.page ?? firstPage;
  let transport: Transport | undefined;
  /** The addresses that links have led away from. Going back fetches one again, so it is never stale. */
  let former: { url: string; scrollY: number }[] = [];
  const origin = createStore<Origin>(firstOrigin === 'cache' ? 'cache' : 'server');
  /** The visit that the user began last. */
  let latest: AbortController | undefined;
  let isGoingBack = false;

  function show(next: Omit<Shown<Component>, 'hasFormer'>): void {
    draw(() => shown.set({ ...next, hasFormer: former.length > 0 }));
  }

  const visit: Router['visit'] = async (request, load) => {
    const overtaken = new AbortController();
    const isBack = isGoingBack;
    isGoingBack = false;
    if (!request.background) {
      latest?.abort();
      latest = overtaken;
      progress.set('running');
    }
    const http = httpRequestOf(page(), request);
    const isRead = !isChange(request);
    const stopped = new AbortController();
    const { signal } = stopped;
    const isUpload = http.data instanceof FormData;
    for (const cause of isRead
      ? [overtaken.signal, request.signal, transport?.ended]
      : [isUpload ? request.signal : undefined])
      cause?.addEventListener('abort', () => stopped.abort(), { signal });

    // A read that is given up need not be waited for.
    let answer = await new Promise<Answer | undefined>((settle) => {
      if (isRead) signal.addEventListener('abort', () => settle(undefined));
      void load({ ...http, signal }).then(settle);
    });
    const sent = answer?.location || overtaken.signal.aborted ? undefined : answer?.page;
    const Component =
      sent && (await resolve(sent.component, mergePage(page(), sent, request.only)).catch(() => undefined));
    // The code of the page did not load.
    if (sent && !Component && isRead) answer = { failure: { kind: 'offline' } };
    // An upload that tells no progress may have arrived whole, so stopping it leaves it in doubt.
    const isDropped = signal.aborted && (isRead || (answer?.failure !== undefined && !referrer()));
    const isOvertaken = overtaken.signal.aborted;
    // Takes the listeners off.
    stopped.abort();

    if (latest === overtaken) progress.set(answer?.failure ? 'failed' : 'completed');
    if (isDropped) return {};
    if (sent && Component && !isOvertaken) arrive(request, sent, Component, isBack);
    return { answer, isOvertaken };
  };

  function arrive(request: VisitRequest, sent: InertiaPage, Component: Component, isBack: boolean): void {
    const last = page();
    const next = withEqualProps(last, mergePage(last, sent, request.only));
    const { pathname, search, hash } = new URL(sent.url, location.href);
    const asked = new URL(request.url ?? '', location.href);
    const fragment = hash || (asked.pathname + asked.search === pathname + search ? asked.hash : '');
    next.url = request.preserveUrl ? last.url : pathname + search + fragment;

    const left = isBack ? former.at(-1) : undefined;
    const returnsTo = next.url === firstPage.url ? 0 : former.findLastIndex(({ url }) => url === next.url);
    // A table's view is no page of its own, and a form that has been saved is done with.
    const isOnward = isLink(request) ? !request.replace : isChange(request) && former.length === 0;
    if (sent.clearHistory || userIdOf(next.props) !== userIdOf(last.props)) former = [];
    else if (returnsTo >= 0 || isBack) former = former.slice(0, returnsTo);
    else if (isOnward && next.url !== last.url) former = [...former, { url: last.url, scrollY }];

    const key = (shown.get()?.key ?? 0) + Number(isLink(request));
    show({ page: next, Component, key, arrival: arrivalFor(request, sent.props.errors) });
    if (left) scrollTo({ top: left.scrollY, behavior: 'instant' });
    if (request.only) return;
    origin.set('server');
    loadDeferred(next);
  }

  /** The browser's Back has brought the host's page from its cache, with data that may be old, or a former user's. */
  async function revalidate(given: Transport): Promise<void> {
    const isUnexplained = (await refresh(given)) === 'failed' && !given.warning.get();
    if (isUnexplained && concealmentOf(given, origin.get(), page().props))
      await visitWith(given, { replace: true });
  }

  /** A backend that leads back by `Referer` must get the app's page, and not the host's. */
  function referrer(): string | undefined {
    return transport && !currentHost(transport).keyedChanges ? resolveUrl(transport).href : undefined;
  }

  function loadDeferred({ deferredProps = {} }: InertiaPage): void {
    async function loadGroup(names: string[]): Promise<void> {
      const only = names.filter((name) => valueAt(page().props, name) === undefined);
      if (
        !transport ||
        transport.ended.aborted ||
        only.length === 0 ||
        page().deferredProps !== deferredProps
      )
        return;
      // It gives way to a sort, after which it is still needed.
      if ((await visitWith(transport, { only, background: true })) === 'cancelled') await loadGroup(names);
    }
    for (const names of Object.values(deferredProps)) void loadGroup(names);
  }

  return {
    isEmbedded: true,
    origin,
    shown,
    watchProgress: (onChange) => progress.subscribe(() => onChange(progress.get())),
    page,
    visit,
    async update({ url, props }) {
      const now = shown.get();
      if (!now) return;
      const change = (from: InertiaPage): InertiaPage => ({
        ...from,
        url: url ?? from.url,
        props: props?.(from.props) ?? from.props,
      });
      const next = change(now.page);
      const Component = props ? await resolve(next.component, next) : now.Component;
      if (shown.get()?.key !== now.key) return;
      // Another answer may have come while the blocks' code loaded.
      const { page: current } = shown.get() ?? now;
      show({ ...now, page: change(current), Component, arrival: props ? undefined : now.arrival });
    },
    back() {
      isGoingBack = true;
      // With nowhere to go back to, the page starts afresh.
      if (transport) void visitWith(transport, { url: former.at(-1)?.url ?? page().url });
    },
    http: (request) => sendHttp({ ...request, referrer: referrer() }),
    async connect(given) {
      transport = given;
      if (origin.get() === 'server') queueFlash(given, firstPage.props.flash, firstPage.flash);
      const Component = await resolve(firstPage.component, firstPage);
      shown.set({
        page: firstPage,
        Component,
        key: 0,
        arrival: arrivalFor({}, firstPage.props.errors),
        hasFormer: false,
      });
      if (origin.get() === 'server') loadDeferred(firstPage);
      else void revalidate(given);
      function onPageShow({ persisted }: PageTransitionEvent): void {
        if (!persisted) return;
        origin.set('frozen');
        void revalidate(given);
      }
      addEventListener('pageshow', onPageShow, { signal: given.ended });
    },
  };
}

/** A prop that has not changed keeps its identity, so that what shows it is not drawn again. */
function withEqualProps(last: InertiaPage, next: InertiaPage): InertiaPage {
  const entries = Object.entries(next.props).map(([name, value]) => {
    const old = last.props[name];
    return [name, old === value || JSON.stringify(old) === JSON.stringify(value) ? old : value] as const;
  });
  return { ...next, props: Object.fromEntries(entries) };
}
