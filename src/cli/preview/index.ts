import { unescape } from 'node:querystring';
import { findingsOf, type FilePage } from '../../check/findings.ts';
import {
  isInertia,
  jsonReply,
  localPart,
  pageReply,
  redirect,
  referrerOf,
  textReply,
  type HttpRequest,
  type Reply,
} from '../server/http.ts';
import { documentOf, indexPage, pageOfFile } from './pages.ts';
import { pictureReply, wantsPicture } from './pictures.ts';
import { openSource } from './source.ts';

const MAX_SHOWN_BODY = 200;

/** Answers for JSON files, with no backend behind them. Throws when there is nothing to show. */
export function createPreview(paths: readonly string[]): (request: HttpRequest, entry: string) => Reply {
  const source = openSource(paths);
  /** What the last request would have sent, until the page that follows our redirect shows it. */
  let unsent: string | undefined;

  /** All that a shown page sends, apart from a reload of itself and a full load of the index or a file. */
  function needsBackend(request: HttpRequest, from: URL): boolean {
    const { method, url, headers } = request;
    if (method !== 'GET') return true;
    if (!isInertia(request)) return url.pathname !== '/' && !source.jsonAt(url);
    const isReload = headers['x-inertia-partial-data'] !== undefined || unsent !== undefined;
    return url.pathname !== from.pathname || !isReload;
  }

  function show(request: HttpRequest, shown: FilePage, entry: string): Reply {
    const { component, props } = shown;
    const only = request.headers['x-inertia-partial-data']?.toString().split(',');
    // After a redirect the file's own flash has been shown already.
    const all = Object.entries(unsent ? { ...props, flash: {} } : props);
    const page = {
      component,
      props: Object.fromEntries(all.filter(([name]) => only?.includes(name) ?? true)),
      url: localPart(request.url),
      version: null,
      flash: unsent ? { info: `No backend here. This would send ${unsent}` } : undefined,
    };
    unsent = undefined;
    if (isInertia(request)) return pageReply(page);
    const findings = findingsOf(shown);
    return textReply(200, documentOf(page, entry, source.list() !== undefined, findings), 'text/html');
  }

  return (request, entry) => {
    const { method, url, headers } = request;
    if (wantsPicture(request)) return pictureReply(source.fileAt(url));

    const from = referrerOf(request);
    if (from && source.jsonAt(from)) {
      // A search from an entity picker, say.
      if (!isInertia(request) && headers.accept?.includes('json')) return jsonReply([]);
      if (needsBackend(request, from)) {
        unsent = describe(request);
        return redirect(localPart(from));
      }
    }

    const file = source.jsonAt(url);
    if (method === 'GET' && file) return show(request, pageOfFile(file), entry);
    if (method === 'GET' && url.pathname === '/') return show(request, indexPage(source.list() ?? []), entry);
    return textReply(404, `The preview has no file at ${url.pathname}, and no backend to answer for it.`);
  };
}

function describe({ method, url, body }: HttpRequest): string {
  const json = Object.keys(body).length > 0 ? JSON.stringify(body) : '';
  const shown = json.length > MAX_SHOWN_BODY ? `${json.slice(0, MAX_SHOWN_BODY)}…` : json;
  return `${method} ${unescape(localPart(url))} ${shown}`.trim();
}
