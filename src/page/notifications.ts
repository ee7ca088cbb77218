import { useEffect, useEffectEvent } from 'react';
import { showNotification } from '../actions/notify.ts';
import { useRunner } from '../actions/runner.tsx';
import type { Notification } from '../contract/page.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { useClient } from '../providers/client-context.ts';
import { usePageSource } from '../providers/page-source.tsx';
import type { Arrival } from '../transport/router.ts';

/** What each arrival has shown, and what the one before it carried. Outside React, to outlive a remount. */
const createRecord = (): { shownAt: WeakMap<Arrival, Set<string>>; previous: readonly string[] } => ({
  shownAt: new WeakMap(),
  previous: [],
});

/** Shows a contract's notifications on arrival. A poll or a table's next page repeats them, and is not heeded. */
export function useNotifications(notifications: readonly Notification[]): void {
  const client = useClient();
  const { arrival } = usePageSource();
  const translator = useTranslator();
  const { run } = useRunner();

  const show = useEffectEvent((notification: Notification) =>
    showNotification(client, notification, translator, run),
  );

  useEffect(() => {
    const ids = notifications.map((notification) => JSON.stringify(notification));
    const record = client.stateOf(createRecord);
    const { shownAt } = record;
    const repeated = arrival?.isDeliberate ? [] : record.previous;
    record.previous = ids;
    if (!arrival) return;

    const shown = shownAt.get(arrival) ?? new Set(repeated);
    shownAt.set(arrival, shown);
    notifications.forEach((notification, index) => {
      const id = ids[index] ?? '';
      if (!shown.has(id)) void show(notification);
      shown.add(id);
    });
  }, [client, notifications, arrival]);
}
