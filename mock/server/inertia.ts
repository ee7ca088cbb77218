import {
  isInertia,
  pageReply,
  localPart,
  redirect,
  textReply,
  type Reply,
} from '../../src/cli/server/http.ts';
import { toText, type Dictionary } from '../../src/lib/values.ts';
import { LOCALES, type Locale } from '../i18n/translate.ts';
import { hostDocument, surroundingsOf } from '../surroundings/index.ts';
import type { Visit } from './visit.ts';

export interface PageAnswer {
  /** @default 'Page' */
  component?: string;
  /** The document's title. */
  title: string;
  /** A function is called only when its prop is sent. */
  props: Dictionary;
  /** Left out of a full answer and listed in `deferredProps`, for Inertia to fetch next. */
  deferred?: Dictionary;
  /** Sent only to a partial reload that names them. */
  optional?: Dictionary;
  /** Inertia's own flash, which goes with any answer. */
  flash?: Dictionary;
  /** @default 200 */
  status?: number;
}

/** The page object for an Inertia visit, or the host's document round it for a first load. */
export function renderPage(visit: Visit, answer: PageAnswer): Reply {
  const { component = 'Page', props, deferred = {}, optional, flash, status = 200 } = answer;
  const version = versionOf(visit);
  if (isInertia(visit) && visit.headers['x-inertia-version'] !== version) {
    // Before any prop is worked out, so that a flash survives the reload.
    return {
      status: 409,
      headers: { 'X-Inertia-Location': localPart(visit.url), 'X-Inertia-Version': version },
    };
  }

  const isWanted = partialFilter(visit, component);
  const sent = isWanted
    ? Object.entries({ ...props, ...deferred, ...optional }).filter(([name]) => isWanted(name))
    : Object.entries(props);
  const later = isWanted ? [] : Object.keys(deferred);
  const page = {
    component,
    props: Object.fromEntries(sent.map(([name, value]) => [name, evaluate(value)])),
    url: localPart(visit.url),
    version,
    deferredProps: later.length > 0 ? { default: later } : undefined,
    flash,
  };

  if (isInertia(visit)) return pageReply(page, status);
  const content = `${surroundingsOf(visit).mount(page)}<script type="module" src="${visit.assets.entry}"></script>`;
  return textReply(status, hostDocument(visit, { ...answer, content }), 'text/html');
}

/** Sends the browser to an address that Inertia cannot draw. */
export function leaveApp(visit: Visit, location: string): Reply {
  return isInertia(visit) ? { status: 409, headers: { 'X-Inertia-Location': location } } : redirect(location);
}

/** The strings that go in `theme.strings`: those whose keys begin with one of the prefixes. */
export function preloadedStrings(locale: Locale, prefixes: readonly string[]): Record<string, string> {
  return Object.fromEntries(
    Object.entries(LOCALES[locale].strings).filter(([key]) =>
      prefixes.some((prefix) => key.startsWith(prefix)),
    ),
  );
}

/** Other surroundings or another language need a new document, as new assets do. */
function versionOf({ assets, session }: Visit): string {
  return [assets.version, session.surroundings, session.locale].join('.');
}

/** Undefined unless this is a partial reload of the same component. */
function partialFilter({ headers }: Visit, component: string): ((name: string) => boolean) | undefined {
  if (headers['x-inertia-partial-component'] !== component) return undefined;
  const names = (header: string): string[] => toText(headers[header]).split(',').filter(Boolean);
  const [only, except] = [names('x-inertia-partial-data'), names('x-inertia-partial-except')];
  return (name) => (only.length === 0 || only.includes(name)) && !except.includes(name);
}

function evaluate(value: unknown): unknown {
  return typeof value === 'function' ? (value as () => unknown)() : value;
}
