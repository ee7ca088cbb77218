import { basename } from 'node:path';
import { unescape } from 'node:querystring';
import { isDictionary, type Dictionary } from '../../src/lib/values.ts';
import {
  jsonReply,
  localPart,
  redirect,
  referrerOf,
  textReply,
  type App,
  type Reply,
  type Visit,
} from '../server/http.ts';
import { isInertia, preloadedStrings, renderPage } from '../server/inertia.ts';
import { take } from '../server/session.ts';
import { pictureReply, wantsPicture } from './pictures.ts';
import type { ViewedPage } from './read-page.ts';
import { indexPage, openSource, pageOfFile } from './source.ts';

const MAX_SHOWN_BODY = 200;

/** Shows a JSON file, or a folder of them. Throws when there is nothing to show. */
export function createViewer(path: string): App {
  const source = openSource(path);

  function answer(visit: Visit): Reply {
    const { method, url, headers, session, t } = visit;
    if (wantsPicture(visit)) return pictureReply(source.fileAt(url));

    const from = referrerOf(visit);
    if (from && source.jsonAt(from)) {
      // A search from an entity picker, say.
      if (!isInertia(visit) && headers.accept?.includes('json')) return jsonReply([]);
      if (needsBackend(visit, from)) {
        session.flash.info = t('viewer.unsent', { request: describe(visit) });
        return redirect(localPart(from));
      }
    }

    const file = source.jsonAt(url);
    if (method === 'GET' && file) return show(visit, basename(file), pageOfFile(t, file));
    if (method === 'GET' && url.pathname === '/') return show(visit, basename(path), indexPage(path));
    return textReply(404, `The viewer has no file at ${url.pathname}, and no backend to answer for it.`);
  }

  /** All that a viewed page sends, apart from a reload of itself and a full load of the index or a file. */
  function needsBackend(visit: Visit, from: URL): boolean {
    const { method, url, headers, session } = visit;
    if (method !== 'GET') return true;
    if (!isInertia(visit)) return url.pathname !== '/' && !source.jsonAt(url);
    // A waiting toast marks the request that follows our own redirect.
    const isReload = headers['x-inertia-partial-data'] !== undefined || session.flash.info !== undefined;
    return url.pathname !== from.pathname || !isReload;
  }

  function show(visit: Visit, title: string, { component, props }: ViewedPage): Reply {
    const flash = take(visit.session, 'flash');
    const isAnswer = flash.info !== undefined;
    return renderPage(visit, {
      component,
      title,
      // The file's own flash has been shown already.
      props: { ...inLanguage(visit, props), ...(isAnswer && { flash: {} }) },
      flash: isAnswer ? flash : undefined,
      barLink: source.isFolder ? { label: visit.t('viewer.files'), href: '/' } : undefined,
    });
  }

  return { surroundings: 'bare', answer };
}

/** The file's own language holds until the reader chooses another. */
function inLanguage({ session: { locale } }: Visit, props: Dictionary): Dictionary {
  if (locale === 'en') return props;
  const theme = isDictionary(props.theme) ? props.theme : {};
  const strings = {
    ...preloadedStrings(locale, ['middag.ui.']),
    ...(isDictionary(theme.strings) && theme.strings),
  };
  return { ...props, locale, theme: { ...theme, strings } };
}

function describe({ method, url, body }: Visit): string {
  const address = new URL(url);
  if (method !== 'GET') address.searchParams.delete('sesskey');
  const json = Object.keys(body).length > 0 ? JSON.stringify(body) : '';
  const shown = json.length > MAX_SHOWN_BODY ? `${json.slice(0, MAX_SHOWN_BODY)}…` : json;
  return `${method} ${unescape(localPart(address))} ${shown}`.trim();
}
