import type { Host } from '../host/host.ts';
import { parseJson } from '../lib/json.ts';
import { safeUrl } from '../lib/url.ts';
import { asDictionary, isDictionary, type Dictionary } from '../lib/values.ts';
import type { HttpResponse } from './http.ts';
import type { InertiaPage } from './router.ts';

/** Why a request brought no page. */
export interface Failure {
  kind:
    | 'offline'
    | 'login'
    | 'outdated'
    | 'expired'
    | 'refused'
    | 'missing'
    | 'error'
    | 'unexpected'
    | 'user'
    | 'unknown';
  status?: number;
  /** The server's own words. */
  message?: string;
  /** Where the server wanted the browser to go. */
  location?: string;
  /** The server has said that the same request would only get the same answer. */
  isFinal?: boolean;
}

/** What a response means. It has one of `page`, `result`, `file`, `location` and `failure`. */
export interface Answer {
  response?: HttpResponse;
  page?: InertiaPage;
  /** An action result: JSON in place of a redirect. */
  result?: Dictionary;
  file?: Blob;
  /** To be loaded in full. Beside `page`, that page is of a newer version than this code. */
  location?: string;
  failure?: Failure;
}

const KINDS: Readonly<Record<number, Failure['kind']>> = {
  401: 'login',
  403: 'refused',
  404: 'missing',
  410: 'missing',
  419: 'expired',
};

export interface Asked {
  method: string;
  url: string;
  host: Host;
  version?: string | null;
  /** A contract is showing, to which an action result can be applied. */
  takesResults?: boolean;
}

export function readAnswer(response: HttpResponse, asked: Asked): Answer {
  return { response, ...meaningOf(response, asked) };
}

function meaningOf(response: HttpResponse, asked: Asked): Answer {
  const { status, headers, file } = response;
  if (file) return { file };
  if (status === 409 && 'x-inertia-location' in headers) return readLocation(response, asked);

  const body = jsonOf(response);
  // PHP may print a warning before the page, or die in the middle of it.
  if ('x-inertia' in headers && typeof body.component === 'string') {
    const page = {
      url: response.redirectedTo ?? asked.url,
      ...body,
      props: asDictionary(body.props),
    } as InertiaPage;
    return asked.takesResults && page.component === 'Fragment' ? { result: resultOf(page) } : { page };
  }
  // The kit has made the change before, and could not keep an answer of that size.
  if (body.error === 'answer_not_kept') return { result: { success: true, message: body.message } };
  // WordPress's own JSON errors have `success` too, and nothing else of a result.
  const isResult = typeof body.success === 'boolean' && (status < 400 || body.errors || body.notifications);
  return asked.takesResults && isResult
    ? { result: body }
    : { failure: failureOf(response, body, asked.host) };
}

function jsonOf({ data }: { data: unknown }): Dictionary {
  try {
    // An app's own HTTP client may have parsed it.
    const body = typeof data === 'string' ? parseJson(data) : data;
    return asDictionary(body);
  } catch {
    return {};
  }
}

/** The page at `url` in the host's HTML for it. */
export function firstPageIn(html: string, url: string): InertiaPage | undefined {
  const holders = new DOMParser()
    .parseFromString(html, 'text/html')
    .querySelectorAll<HTMLElement>('[data-page]');
  return Array.from(holders, (holder) =>
    jsonOf({ data: holder.matches('script') ? holder.textContent : holder.dataset.page }),
  ).find((page) => isDictionary(page.props) && url.endsWith(String(page.url))) as InertiaPage | undefined;
}

function readLocation({ headers }: HttpResponse, { method, url, host, version }: Asked): Answer {
  const sent = safeUrl(headers['x-inertia-location']);
  if (!sent) return { failure: { kind: 'unexpected', isFinal: true } };
  const target = new URL(sent, url);
  const location = target.href;
  if (headers['x-lodger-reason'] === 'login' || host.isLoginUrl?.(target))
    return { failure: { kind: 'login', location } };
  const newVersion = headers['x-inertia-version'];
  // Older backends do not name their version, and only send the address back.
  const isOutdated = (newVersion && newVersion !== version) || (method === 'get' && location === url);
  return isOutdated ? { failure: { kind: 'outdated', location } } : { location };
}

function failureOf({ status, headers, data }: HttpResponse, body: Dictionary, host: Host): Failure {
  const text = typeof data === 'string' ? data : '';
  if (host.isLoginPage?.(text)) return { kind: 'login' };
  if (status < 400) return { kind: 'unexpected' };
  if (body.error === 'csrf_check_failed') return { kind: 'expired' };
  // Moodle answers 404 whatever went wrong.
  if (text.includes('data-rel="fatalerror"')) return { kind: 'error', status };
  const message = (typeof body.message === 'string' && body.message) || undefined;
  const isRefused = message && status < 500 && body.error !== 'in_progress';
  const isFinal = headers['x-lodger-reason'] === 'crashed';
  return { kind: KINDS[status] ?? (isRefused ? 'refused' : 'error'), status, message, isFinal };
}

/** A `Fragment` page belongs in the page that is showing, as an action result's fragments do. */
function resultOf({ props: { contract, errors, flash }, flash: pageFlash }: InertiaPage): Dictionary {
  const success = Object.keys(errors ?? {}).length === 0;
  return { success, errors, flashes: [flash, pageFlash], fragments: [contract ?? []].flat() };
}
