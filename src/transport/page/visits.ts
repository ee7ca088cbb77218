import { router } from '@inertiajs/react';
import { holdsFile, type Dictionary } from '../../lib/values.ts';
import { isChange, isLink, type VisitRequest } from '../router.ts';
import { uploadOf } from '../upload.ts';

export type VisitOptions = NonNullable<Parameters<typeof router.visit>[1]>;
/** A visit as Inertia's events give it. Inertia reads it again later, so it can be changed at its start. */
export type InertiaVisit = Parameters<NonNullable<VisitOptions['onStart']>>[0] & VisitOptions;

/** The request that stands for a visit which the app's own code began. */
export function requestOf(visit: InertiaVisit): VisitRequest {
  const { url, method, only, except, async, preserveState } = visit;
  const isInPlace = only.length + except.length > 0 || (method === 'get' && preserveState === true);
  return {
    url: url.href,
    method,
    only: isInPlace ? only : undefined,
    background: async && method === 'get',
    adopted: { ...visit },
  };
}

export function optionsOf(request: VisitRequest): VisitOptions {
  const { method = 'get', data = {}, only, replace, preserveUrl, background = false } = request;
  const from = location.pathname + location.search;
  const keepsState = !isLink(request);
  // A change that comes back to the same page keeps the user's place; one that leads on starts at the top.
  const staysPut = ({ url }: { url: string }): boolean => url.split('#')[0] === from;
  const sent: { method: typeof method; data: Dictionary; headers?: object } = holdsFile(data)
    ? uploadOf(method, data)
    : { method, data };

  return {
    method: sent.method,
    // Values come from JSON and form controls, all of which Inertia can encode.
    data: sent.data as VisitOptions['data'],
    // As `router.reload` does: a cached answer would be no refresh.
    headers: { ...sent.headers, ...(background && { 'Cache-Control': 'no-cache' }) },
    only,
    replace,
    preserveUrl,
    async: background,
    preserveState: keepsState,
    preserveScroll: isChange(request) ? staysPut : keepsState,
  };
}
