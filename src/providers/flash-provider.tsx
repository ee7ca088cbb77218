import { useEffect, useEffectEvent, useSyncExternalStore, type ReactNode } from 'react';
import type { Client } from '../client/client.ts';
import { readFlash, type FlashMessage } from '../contract/shared-props.ts';
import { useTranslator } from '../i18n/react/context.ts';
import type { Translator } from '../i18n/shell/translator.ts';
import { loadToaster, showToast, toaster } from '../toasts/toast.ts';
import { useClient, useStore } from './client-context.ts';
import { InSight } from './in-sight.tsx';
import { Surface } from './surface.tsx';

/** Late enough to leave the connection to the page, and early enough to be there when it drops. */
const TOASTER_DELAY = 1000;

/** Long enough to read the message, and then to reach its button. */
const LEAST_WITH_ACTION = 10_000;

async function showFlash(
  client: Client,
  { severity, message, duration, action, data }: FlashMessage,
  { labelAsync, ui }: Translator,
): Promise<void> {
  const [text, label] = await Promise.all([labelAsync(message), labelAsync(action?.label ?? '')]);
  if (!action) return showToast(client, { severity, duration, message: text });
  const onClick = (): void =>
    client.runAction
      ? void client.runAction(action, { data })
      : showToast(client, { severity: 'error', message: ui('action.failed') });
  showToast(client, {
    severity,
    message: text,
    duration: (duration ?? 1) > 0 ? Math.max(duration ?? 0, LEAST_WITH_ACTION) : 0,
    action: { label: label || action.id, onClick },
  });
}

/** Shows each flash message from the backend as a toast, once. */
export function FlashProvider({ children }: { children: ReactNode }): ReactNode {
  const client = useClient('<FlashProvider>');
  const translator = useTranslator();
  const loaded = useSyncExternalStore(toaster.subscribe, toaster.get, () => undefined);

  const deliver = useEffectEvent(() => {
    // Taken from the client, so that neither StrictMode nor a remount delivers a message again.
    const flashes = client.flashes.get();
    if (flashes.length > 0) client.flashes.set([]);
    for (const flash of flashes.flatMap(readFlash)) void showFlash(client, flash, translator);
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
