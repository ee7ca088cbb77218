import { holdsFile, type Dictionary } from '../../lib/values.ts';
import { inertiaHeaders } from '../exchange.ts';
import type { HttpRequest } from '../http.ts';
import type { InertiaPage, VisitRequest } from '../router.ts';
import { uploadOf } from '../upload.ts';
import { heldOnceProps } from './merge.ts';

/** A visit as Inertia's router would send it from `page`. */
export function httpRequestOf(page: InertiaPage, request: VisitRequest): HttpRequest {
  const { method = 'get', data = {}, only, background } = request;
  const url = new URL(request.url ?? page.url, location.href);
  url.hash = '';
  const once = heldOnceProps(page).join(',');
  const headers = {
    ...inertiaHeaders(page.version),
    ...(only && { 'X-Inertia-Partial-Component': page.component, 'X-Inertia-Partial-Data': only.join(',') }),
    ...(once && { 'X-Inertia-Except-Once-Props': once }),
    ...(background && { 'Cache-Control': 'no-cache' }),
  };

  if (holdsFile(data)) {
    const upload = uploadOf(method, data);
    const form = new FormData();
    for (const [name, value] of fieldsOf(upload.data)) form.append(name, value);
    return {
      method: upload.method,
      url: url.href,
      headers: { ...headers, ...upload.headers },
      data: form,
      onUploadProgress: ({ progress }) => request.onProgress?.(progress),
    };
  }
  if (method !== 'get') return { method, url: url.href, headers, data };
  for (const [name, value] of fieldsOf(data)) url.searchParams.set(name, value as string);
  return { method, url: url.href, headers };
}

/** Nested values under the bracketed names that PHP reads. */
function fieldsOf(data: object, outer?: string): [name: string, value: string | Blob][] {
  return Object.entries(data as Dictionary).flatMap(([key, value]): ReturnType<typeof fieldsOf> => {
    const name = outer === undefined ? key : `${outer}[${key}]`;
    if (value instanceof Blob || typeof value === 'string') return [[name, value]];
    if (value instanceof Date) return [[name, value.toISOString()]];
    if (typeof value === 'object' && value !== null) return fieldsOf(value, name);
    return [[name, value === null || value === undefined ? '' : String(Number(value))]];
  });
}
