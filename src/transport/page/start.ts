import { createInertiaApp, router, usePage, type App } from '@inertiajs/react';
import type { InertiaPage } from '../router.ts';

type AppProps = Parameters<typeof App>[0];
type Resolve = (name: string, page?: InertiaPage) => Promise<unknown>;

/** Inertia's router starts once in a document and never stops, so these outlive an app. */
let listeners: [EventTarget, ...Parameters<EventTarget['addEventListener']>][] | undefined;
let resolveNow: Resolve | undefined;

/** Whether an earlier app in this document has started Inertia's router. */
export function hasStarted(): boolean {
  return listeners !== undefined;
}

/** Starts Inertia for one app. Once that has ended, the router hears no more of the document. */
export async function startInertia(
  page: InertiaPage,
  resolve: Resolve,
  ended: AbortSignal,
  render: (Component: typeof App, props: AppProps) => void,
): Promise<void> {
  const earlier = listeners;
  const added = (listeners ??= []);
  resolveNow = resolve;
  history.scrollRestoration = 'manual';
  if (!earlier) recordListeners(added);
  for (const [target, ...listener] of earlier ?? []) target.addEventListener(...listener);
  ended.addEventListener('abort', () => {
    for (const [target, ...listener] of added) target.removeEventListener(...listener);
    history.scrollRestoration = 'auto';
    resolveNow = undefined;
  });

  await createInertiaApp({
    page: storable(page) as ReturnType<typeof usePage>,
    progress: false,
    resolve: (name, next) => resolveNow?.(name, next) as Promise<() => null>,
    setup: ({ App: Component, props }) => render(Component as typeof App, props),
  });
  if (earlier)
    router.replace({
      rememberedState: {},
      onceProps: {},
      deferredProps: {},
      ...storable(page),
      flash: {},
      preserveState: true,
      preserveScroll: true,
    } as object);
}

/** A site on plain HTTP cannot encrypt, and Inertia would wait for that for ever. */
export function storable(page: InertiaPage): InertiaPage {
  return crypto.subtle ? page : { ...page, encryptHistory: false };
}

/** Inertia keeps no hold of the listeners that it adds as it starts. */
function recordListeners(added: NonNullable<typeof listeners>): void {
  const init = router.init.bind(router);
  router.init = (options) => {
    const restores = [window, document].map((target: EventTarget) => {
      const before = Object.getOwnPropertyDescriptor(target, 'addEventListener');
      const add = target.addEventListener.bind(target);
      target.addEventListener = (...listener) => {
        added.push([target, ...listener]);
        add(...listener);
      };
      return () =>
        before
          ? Object.defineProperty(target, 'addEventListener', before)
          : Reflect.deleteProperty(target, 'addEventListener');
    });
    init(options);
    restores.forEach((restore) => restore());
  };
}

/** The page of the Inertia app round the caller, if there is one. Call it while rendering. */
export function readInertiaPage(): InertiaPage | undefined {
  try {
    // oxlint-disable-next-line react/rules-of-hooks -- it only calls `use`, which may be called conditionally
    return usePage();
  } catch {
    return undefined;
  }
}
