import { isSameOrigin } from '../lib/url.ts';

export interface HttpRequest {
  /** In lower case. */
  method: string;
  url: string;
  headers?: Record<string, unknown>;
  /** Sent as JSON, unless it is text or `FormData`. */
  data?: unknown;
  signal?: AbortSignal;
  /** The page that asks, where that is not the document. */
  referrer?: string;
  onUploadProgress?: (event: { progress: number; percentage: number; loaded: number; total: number }) => void;
}

export interface HttpResponse {
  status: number;
  /** By lower-case name. */
  headers: Record<string, string>;
  data: string;
  /** In place of `data`, when the server sent a file to save. */
  file?: Blob;
  /** Where the answer came from, if the request was redirected. */
  redirectedTo?: string;
}

/** Rejects only when no answer comes. The cookie and header are Inertia's way to carry a CSRF token. */
export async function sendHttp(
  request: HttpRequest,
  { xsrfCookieName = 'XSRF-TOKEN', xsrfHeaderName = 'X-XSRF-TOKEN' } = {},
): Promise<HttpResponse> {
  const { url, data, signal, referrer } = request;
  const method = request.method.toUpperCase();
  const named = Object.entries(request.headers ?? {}).filter(([, value]) => value !== undefined);
  const headers = new Headers(named as [string, string][]);
  const cookie = `; ${document.cookie}`.split(`; ${xsrfCookieName}=`)[1]?.split(';')[0];
  if (cookie && isSameOrigin(url)) headers.set(xsrfHeaderName, decodeURIComponent(cookie));

  const isUpload = data instanceof FormData;
  const body = isUpload || typeof data === 'string' ? data : data ? JSON.stringify(data) : undefined;
  if (isUpload) headers.delete('Content-Type');
  else if (body && !headers.has('Content-Type')) headers.set('Content-Type', 'application/json');
  // Only XHR tells how much has gone, and only fetch can name another referrer.
  if (isUpload && !referrer) return upload({ ...request, method }, headers, data);

  const response = await fetch(url, { method, headers, body, signal, referrer });
  return read(response, response.redirected ? response.url : undefined);
}

async function read(response: Response, redirectedTo?: string): Promise<HttpResponse> {
  const headers = Object.fromEntries(response.headers);
  const isFile = response.ok && /^\s*attachment/i.test(headers['content-disposition'] ?? '');
  const content = isFile ? { data: '', file: await response.blob() } : { data: await response.text() };
  return { status: response.status, headers, redirectedTo, ...content };
}

function upload(request: HttpRequest, headers: Headers, body: FormData): Promise<HttpResponse> {
  const { method, url, signal, onUploadProgress } = request;
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const xhr = new XMLHttpRequest();
    xhr.open(method, url);
    xhr.responseType = 'blob';
    headers.forEach((value, name) => xhr.setRequestHeader(name, value));
    xhr.upload.onprogress = ({ loaded, total }) =>
      onUploadProgress?.({
        progress: loaded / total,
        percentage: Math.round((loaded / total) * 100),
        loaded,
        total,
      });
    const stop = (): void => xhr.abort();
    signal?.addEventListener('abort', stop);
    // Once all has gone, the server acts on it, so its answer must be heard.
    xhr.upload.onload = () => signal?.removeEventListener('abort', stop);
    xhr.onabort = xhr.onerror = () => reject(new Error('Network error'));
    xhr.onload = () => {
      const { status, responseURL } = xhr;
      const lines = Array.from(xhr.getAllResponseHeaders().matchAll(/^(.+?): (.*)$/gm));
      const init = { status, headers: lines.map((line) => line.slice(1) as [string, string]) };
      const content = xhr.response as Blob | null;
      const response = new Response(content?.size ? content : null, init);
      // XHR does not tell of a redirect back to the same address, but a version conflict names it.
      const conflictAt = response.headers.get('x-inertia-location');
      const isRedirected = responseURL !== url || (conflictAt && new URL(conflictAt, url).href === url);
      resolve(read(response, isRedirected ? responseURL : undefined));
    };
    xhr.send(body);
  });
}
