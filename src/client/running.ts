import { leadsTo } from '../lib/url.ts';
import { sendJson } from '../transport/fetch-json.ts';
import { currentHost, resolveUrl } from '../transport/transport.ts';
import { createIdleClient, type Client } from './client.ts';

/** The apps in this document, for the one public function that is called outside any of them. */
const running = new Set<Client>();

/** Until the returned function is called, `postJson` may send as this app. */
export function addRunning(client: Client): () => void {
  running.add(client);
  return () => void running.delete(client);
}

/** POSTs JSON with the CSRF token, and gives the JSON answer. The page stays as it is. Rejects on any failure. */
export async function postJson(
  url: string,
  data: Record<string, unknown>,
  signal?: AbortSignal,
): Promise<unknown> {
  // The token is that of the app whose address this is. Among equals, the full page's.
  const fit = (client: Client): number => {
    const [target, page] = [resolveUrl(client, url), resolveUrl(client)];
    const isOwn = currentHost(client).isAppUrl(target, page);
    return (isOwn ? 4 : 0) + (leadsTo(page.href, target.href) ? 2 : 0) + (client.router.isEmbedded ? 0 : 1);
  };
  const [best] = [...running].sort((a, b) => fit(b) - fit(a));
  return sendJson(best ?? createIdleClient({}), url, data, signal);
}
