import { useEffect, useEffectEvent, useSyncExternalStore, type ReactNode } from 'react';
import { readFlash } from '../contract/shared-props.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { loadToaster, showToast, toaster } from '../toasts/toast.ts';
import { useClient, useStore } from './client-context.ts';
import { InSight } from './in-sight.tsx';
import { Surface } from './surface.tsx';

/** Late enough to leave the connection to the page, and early enough to be there when it drops. */
const TOASTER_DELAY = 1000;

/** Shows each flash message from the backend as a toast, once. */
export function FlashProvider({ children }: { children: ReactNode }): ReactNode {
  const client = useClient('<FlashProvider>');
  const { labelAsync } = useTranslator();
  const loaded = useSyncExternalStore(toaster.subscribe, toaster.get, () => undefined);

  const deliver = useEffectEvent(() => {
    // Taken from the client, so that neither StrictMode nor a remount delivers a message again.
    const flashes = client.flashes.get();
    if (flashes.length > 0) client.flashes.set([]);
    for (const { message, ...options } of flashes.flatMap(readFlash))
      void labelAsync(message).then((text) => showToast(client, { ...options, message: text }));
  });
  const waiting = useStore(client.flashes);
  useEffect(() => deliver(), [waiting]);

  useEffect(() => {
    // A failure matters only once there is a toast to show, and `showToast` deals with that.
    const timer = setTimeout(() => void loadToaster().catch(() => {}), TOASTER_DELAY);
    return () => {
      clearTimeout(timer);
      if (client.ended.aborted) toaster.get()?.clearToasts(client.toasterId);
    };
  }, [client]);

  return (
    <>
      {children}
      {loaded && (
        <InSight>
          <Surface>
            <loaded.Toaster id={client.toasterId} />
          </Surface>
        </InSight>
      )}
    </>
  );
}
