import type { AsyncStringResolver } from '../i18n/shell/host-strings.ts';
import type { Site } from '../i18n/shell/translator.ts';
import type { Dictionary } from '../lib/values.ts';

/** The query parameters that carry a table's view. */
export interface TableParams {
  page: string;
  perPage: string;
  sort: string;
  direction: string;
  search: string;
  /** Sent as `filter[<key>]`. */
  filter: string;
}

/** How the CSRF token travels. It goes back in the header, in the query parameter, or in both. */
interface TokenPlaces {
  /** The shared props that may hold it. */
  props: string[];
  header?: string;
  param?: string;
  /** An older token is renewed before it is used. */
  maxAgeMs: number;
}

interface HostMessage {
  key: string;
  source: string;
  locale: string;
  /** A Moodle component or a text domain. Empty for the page's own. */
  domain?: string;
  /** Those that came with the page. */
  strings: Readonly<Record<string, string>>;
}

/** All that differs between Moodle, WordPress and a standalone app. */
export interface Host {
  name: 'moodle' | 'wordpress' | 'standalone';
  /** Whether the page and its shared props are this host's. */
  detect: (props: Dictionary) => boolean;
  token: TokenPlaces;
  /** The token in the host's own page, for a backend that shares none. */
  pageToken?: () => string | undefined;
  /** Whether an address of this origin may be the app's. Any other gets a full load, with no request before it. */
  isAppUrl: (url: URL, page: URL) => boolean;
  /** Tells apart the apps whose pages share a path. */
  appId: (page: URL) => string;
  /** The backend runs a change once for its key, and gives its outcome to that request alone. */
  keyedChanges?: boolean;
  /** The site is being worked on, so a page reports its unknown keys and names. */
  debug?: boolean;
  /** These two know the host's login form, where an expired login ends up. */
  isLoginUrl?: (url: URL) => boolean;
  isLoginPage?: (html: string) => boolean;
  /** Asks the host's own translation system. */
  resolveString?: AsyncStringResolver;
  /** The host's translation of a message from the source code, as ICU. */
  findMessage?: (message: HostMessage) => string | undefined;
  /** The host's language code, for a backend that sends no `locale`. */
  language: () => string | undefined;
  /** An IANA name or an offset. The reader's own zone applies without one. */
  timeZone?: () => string | undefined;
  /** The site's formats, currency and country, as they were sent. */
  site?: Omit<Site, 'timeZone'>;
  /** The host's accent, as a CSS colour. */
  brandColor: () => string | undefined;
  /** Marks the page that is showing in the host's own menu. */
  markMenu?: (pageUrl: string) => void;
  tableParams: TableParams;
  /** The number that a request gives a table's first page. */
  firstPage: number;
  /** The bar that stays on top of the page. */
  barSelector: string;
  /** The menu that stays beside the page. */
  menuSelector?: string;
  /** A `z-index` above the host's page, and below its menu and bar. */
  overlayLayer: number;
}
