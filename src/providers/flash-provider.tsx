import { router } from '@inertiajs/react';
import { useEffect, useEffectEvent, useSyncExternalStore, type ReactNode } from 'react';
import { readFlash } from '../contract/shared-props.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { usePageSource } from './page-source.tsx';
import { Surface } from './surface.tsx';
import { loadToaster, showToast, toaster } from './toast.ts';

/** Outside React, so that neither StrictMode nor a remount delivers a message again. */
const delivered = new WeakSet<object>();

/** Late enough to leave the connection to the page, and early enough to be there when it drops. */
const TOASTER_DELAY = 1000;

/** Shows each flash message from the backend as a toast, once. */
export function FlashProvider({ children }: { children: ReactNode }): ReactNode {
  const { props, arrival, flash: pageFlash } = usePageSource('<FlashProvider>');
  const { labelAsync } = useTranslator();
  const loaded = useSyncExternalStore(toaster.subscribe, toaster.get, () => undefined);

  const deliver = useEffectEvent((delivery: object, flash: unknown) => {
    if (delivered.has(delivery)) return;
    delivered.add(delivery);
    for (const { message, ...options } of readFlash(flash)) {
      void labelAsync(message).then((text) => showToast({ ...options, message: text }));
    }
  });

  useEffect(() => {
    if (arrival?.hasNewFlash) deliver(arrival, props.flash);
    // Inertia announces the first page's own flash before anything can listen.
    if (arrival && pageFlash) deliver(pageFlash, pageFlash);
  }, [arrival, props.flash, pageFlash]);

  useEffect(() => router.on('flash', ({ detail: { flash } }) => deliver(flash, flash)), []);

  useEffect(() => {
    // A failure matters only once there is a toast to show, and `showToast` deals with that.
    const timer = setTimeout(() => void loadToaster().catch(() => {}), TOASTER_DELAY);
    return () => clearTimeout(timer);
  }, []);

  return (
    <>
      {children}
      {loaded && (
        <Surface>
          <loaded.Toaster />
        </Surface>
      )}
    </>
  );
}
