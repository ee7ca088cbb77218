import { isRounded, own, toText, type Dictionary } from './values.ts';

const SAFE_PROTOCOLS = new Set(['http:', 'https:', 'mailto:', 'tel:', 'sms:']);
const PLACEHOLDER = /\$?\{(\w+)\}/g;

/** The URL as given, or undefined when it is empty, malformed or could run script. */
export function safeUrl(url: string | undefined): string | undefined {
  if (!url?.trim()) return undefined;
  // The browser's own parser, because it ignores the tabs and control characters that hide a scheme.
  const base = 'https://relative.invalid';
  return URL.canParse(url, base) && SAFE_PROTOCOLS.has(new URL(url, base).protocol) ? url : undefined;
}

export function safeImageUrl(url: string | undefined): string | undefined {
  return url?.startsWith('data:image/') ? url : safeUrl(url);
}

export function isSameOrigin(url: string | URL): boolean {
  return new URL(url, location.href).origin === location.origin;
}

/** A placeholder that a row cannot fill. Sent anyway, the address would name another record, or all of them. */
export interface Hole {
  field: string;
  cause: 'blank' | 'dots' | 'rounded';
}

export function holeIn(pattern: string, row: Dictionary = {}, rowKey?: string): Hole | undefined {
  for (const { 0: placeholder, 1: field = '', index } of pattern.matchAll(PLACEHOLDER)) {
    const value = own(row, field);
    const text = toText(value);
    const before = pattern.slice(0, index);
    const isParameter =
      /[?&][^?&=]+=$/.test(before) && /^([&#]|$)/.test(pattern.slice(index + placeholder.length));
    const mayBeBlank = isParameter && value !== undefined && field !== 'id' && field !== rowKey;
    if (!text && !mayBeBlank) return { field, cause: 'blank' };
    // Some hosts keep the path in the query.
    if (/^\.\.?$/.test(text) && /^[^?#]*$|(\/|%2f)$/i.test(before)) return { field, cause: 'dots' };
    if (isRounded(value)) return { field, cause: 'rounded' };
  }
  return undefined;
}

/**
 * Fills `{field}` from a row, or gives undefined if that would leave a hole. A placeholder at the very start holds an
 * address; any other holds text.
 */
export function fillUrl(pattern: string, row: Dictionary = {}, rowKey?: string): string | undefined {
  if (holeIn(pattern, row, rowKey)) return undefined;
  return pattern.replace(PLACEHOLDER, (_, field: string, position: number) => {
    const value = toText(own(row, field));
    return position === 0 ? value : encodeText(value);
  });
}

/** Fills `{field}` in a message. A missing field becomes nothing. */
export function fillText(pattern: string, row: Dictionary): string {
  return pattern.replace(/\{(\w+)\}/g, (_, field: string) => toText(own(row, field)));
}

function encodeText(text: string): string {
  // Half of a surrogate pair would make `encodeURIComponent` throw.
  return encodeURIComponent(text.replace(/\p{Surrogate}/gu, '\uFFFD')).replaceAll('%40', '@');
}

/** Whether `href` is the page or one of its ancestors. Some hosts keep the route in the query. */
export function leadsTo(href: string, pageUrl: string): boolean {
  if (href.startsWith('#') || !URL.canParse(href, pageUrl)) return false;
  const [link, page] = [new URL(href, pageUrl), new URL(pageUrl)];
  return (
    link.origin === page.origin &&
    isPathPrefix(link.pathname, page.pathname) &&
    [...link.searchParams].every(([name, value]) => isPathPrefix(value, page.searchParams.get(name) ?? '/'))
  );
}

function isPathPrefix(prefix: string, path: string): boolean {
  return `${path}/`.startsWith(prefix.endsWith('/') ? prefix : `${prefix}/`);
}
