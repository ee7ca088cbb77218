import { useEffect, useEffectEvent } from 'react';
import { showNotification } from '../actions/notify.ts';
import { useRunner } from '../actions/runner.tsx';
import type { Notification } from '../contract/page.ts';
import { useTranslator } from '../i18n/react/context.ts';
import type { Arrival } from '../providers/arrivals.ts';
import { usePageSource } from '../providers/page-source.tsx';

/** What each arrival has shown, and what the one before it carried. Outside React, to outlive a remount. */
const shownAt = new WeakMap<Arrival, Set<string>>();
let previous: { stream: object; ids: readonly string[] } | undefined;

/** Shows a contract's notifications on arrival. A poll or a table's next page repeats them, and is not heeded. */
export function useNotifications(notifications: readonly Notification[]): void {
  const { arrival, visit: stream } = usePageSource();
  const translator = useTranslator();
  const { run } = useRunner();

  const show = useEffectEvent((notification: Notification) =>
    showNotification(notification, translator, run),
  );

  useEffect(() => {
    const ids = notifications.map((notification) => JSON.stringify(notification));
    const repeated = previous?.stream === stream && !arrival?.isDeliberate ? previous.ids : [];
    previous = { stream, ids };
    if (!arrival) return;

    const shown = shownAt.get(arrival) ?? new Set(repeated);
    shownAt.set(arrival, shown);
    notifications.forEach((notification, index) => {
      const id = ids[index] ?? '';
      if (!shown.has(id)) void show(notification);
      shown.add(id);
    });
  }, [notifications, arrival, stream]);
}
