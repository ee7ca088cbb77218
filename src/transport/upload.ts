import type { Method } from '../contract/action.ts';
import type { Dictionary } from '../lib/values.ts';

/** A body that holds a file, as PHP can read it: before 8.4, from a POST alone. */
export function uploadOf(
  method: Method,
  data: Dictionary,
): { method: Method; data: Dictionary; headers: Record<string, string> } {
  const fields = withEmptyAsText(data) as Dictionary;
  if (method === 'post') return { method, data: fields, headers: {} };
  const meant = method.toUpperCase();
  // In a header too, since PHP drops the last fields of a long form.
  return {
    method: 'post',
    data: { ...fields, _method: meant },
    headers: { 'X-HTTP-Method-Override': meant },
  };
}

/** Multipart has no empty list or object, and a key that is left out would read as unchanged. */
function withEmptyAsText(value: unknown): unknown {
  if (typeof value !== 'object' || !value || value instanceof Blob || value instanceof Date) return value;
  const entries = Object.entries(value).map(([key, item]) => [key, withEmptyAsText(item)] as const);
  if (entries.length === 0) return '';
  return Array.isArray(value) ? entries.map(([, item]) => item) : Object.fromEntries(entries);
}
