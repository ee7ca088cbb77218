import { http } from '@inertiajs/react';
import { sendHttp, type HttpRequest, type HttpResponse } from '../http.ts';

export type InertiaClient = ReturnType<typeof http.getClient>;
export type InertiaRequest = Parameters<InertiaClient['request']>[0];
type InertiaError = Parameters<typeof http.processError>[0];

/** Sends as Inertia would: through the app's own client if it has set one, and through its `http.on…` handlers. */
export async function sendAsInertia(client: InertiaClient, request: HttpRequest): Promise<HttpResponse> {
  const config = request as InertiaRequest;
  try {
    if (!('xsrfCookieName' in client)) return await client.request(config);
    // Inertia's own client reads every answer as text, which would ruin a file.
    const response = await sendHttp(await http.processRequest(config), client as object);
    if (response.status < 400) return { ...response, ...(await http.processResponse(response)) };
    const error = Object.assign(new Error(`HTTP ${response.status}`), { response, url: request.url });
    await http.processError(error as unknown as InertiaError);
    return response;
  } catch (error) {
    const { response } = error as { response?: HttpResponse };
    if (response) return response;
    if ('xsrfCookieName' in client && !request.signal?.aborted)
      await http.processError(networkError(request.url));
    throw error;
  }
}

/** In the shape of Inertia's `HttpNetworkError`, which its React package does not export. */
export function networkError(url: string): InertiaError {
  return Object.assign(new Error('Network error'), { name: 'HttpNetworkError', code: 'ERR_NETWORK', url });
}
