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

/** All that differs between Moodle, WordPress and a standalone app. */
export interface Host {
  /** Whether the page and its shared props are this host's. */
  detect: (props: Dictionary) => boolean;
  /** Where the CSRF token goes in a request that changes something. */
  csrf: (props: Dictionary) => { headers?: Record<string, string>; query?: Record<string, string> };
  /** The host's accent, as a CSS colour. */
  brandColor: () => string | undefined;
  /** The host's language code, for a backend that sends no `locale`. */
  language: () => string | undefined;
  tableParams: TableParams;
  /** The bar that stays on top of the page. */
  barSelector: string;
  /** The menu that stays beside the page. */
  menuSelector?: string;
  /** A `z-index` above the host's page and menu, and below its bar. */
  overlayLayer: number;
}
