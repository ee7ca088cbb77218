import type { Method } from '../contract/action.ts';
import type { Dictionary } from '../lib/values.ts';

/** A body that holds a file, as PHP can read it: before 8.4, from a POST alone. */
export function uploadOf(
  method: Method,
  data: Dictionary,
): { method: Method; data: Dictionary; headers: Record<string, string> } {
  // Multipart has no empty list, and a key that is left out would read as unchanged.
  const fields = Object.fromEntries(
    Object.entries(data).map(([key, value]) => [
      key,
      Array.isArray(value) && value.length === 0 ? '' : value,
    ]),
  );
  if (method === 'post') return { method, data: fields, headers: {} };
  const meant = method.toUpperCase();
  // In a header too, since PHP drops the last fields of a long form.
  return {
    method: 'post',
    data: { ...fields, _method: meant },
    headers: { 'X-HTTP-Method-Override': meant },
  };
}
