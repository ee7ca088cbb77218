import type { Host } from '../host/host.ts';
import { isDictionary } from '../lib/values.ts';

/** Why a request brought no page. */
export interface Failure {
  kind: 'offline' | 'login' | 'outdated' | 'expired' | 'refused' | 'missing' | 'error' | 'unexpected';
  status?: number;
  /** The server's own words. */
  message?: string;
  /** Where the server wanted the browser to go. */
  location?: string;
  /** The server did not say why. */
  isInferred?: boolean;
}

const KINDS: Readonly<Record<number, Failure['kind']>> = {
  401: 'login',
  403: 'refused',
  404: 'missing',
  410: 'missing',
  419: 'expired',
};

/** Reads an answer that is no Inertia page. */
export function failureOf({ status, data }: { status: number; data: unknown }, host?: Host): Failure {
  if (typeof data === 'string' && host?.isLoginPage?.(data)) return { kind: 'login' };
  if (status < 400) return { kind: 'unexpected' };

  const { message, error } = isDictionary(data) ? data : {};
  if (error === 'csrf_check_failed') return { kind: 'expired' };
  // Moodle answers 404 whatever went wrong.
  const isErrorPage = typeof data === 'string' && data.includes('data-rel="fatalerror"');
  if (isErrorPage) return { kind: 'error', status };
  const words = typeof message === 'string' && message !== '' ? message : undefined;
  return { kind: KINDS[status] ?? (words && status < 500 ? 'refused' : 'error'), status, message: words };
}
