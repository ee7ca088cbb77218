import type { Client } from '../client/client.ts';
import type { Action } from '../contract/action.ts';
import type { Notification } from '../contract/page.ts';
import type { Translator } from '../i18n/shell/translator.ts';
import { showToast } from '../toasts/toast.ts';

export async function showNotification(
  client: Client,
  { level, title, message, timeout, dismissible, action }: Notification,
  { labelAsync }: Translator,
  run: (action: Action) => Promise<unknown>,
): Promise<void> {
  const texts = [title ?? '', message, action?.label ?? ''].map(labelAsync);
  const [heading = '', body = '', actionLabel = ''] = await Promise.all(texts);
  showToast(client, {
    severity: level,
    message: heading || body,
    description: heading ? body : undefined,
    duration: timeout,
    dismissible,
    action: action && { label: actionLabel, onClick: () => void run(action) },
  });
}
