import type { Client } from '../client/client.ts';
import type { Translator } from '../i18n/shell/translator.ts';
import type { Hole } from '../lib/url.ts';
import { showToast } from '../toasts/toast.ts';

export function describeHole({ field, cause }: Hole, { ui }: Translator): string {
  return ui(`action.hole.${cause}`, { field });
}

/** Says why nothing was sent. A toast, since a tooltip reaches neither a keyboard nor a finger. */
export function refuse(client: Client, hole: Hole, translator: Translator): 'failed' {
  showToast(client, { severity: 'error', message: describeHole(hole, translator), duration: 10_000 });
  return 'failed';
}
