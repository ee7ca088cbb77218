import type { Host } from './host.ts';

export const standalone: Host = {
  name: 'standalone',
  detect: () => true,
  token: { props: ['csrf_token'], header: 'X-CSRF-Token', maxAgeMs: 30 * 60_000 },
  isAppUrl: () => true,
  appId: () => '',
  brandColor: () => cssVariable('--middag-brand') ?? cssVariable('--bs-primary'),
  language: () => document.documentElement.lang,
  tableParams: {
    page: 'page',
    perPage: 'per_page',
    sort: 'sort',
    direction: 'direction',
    search: 'search',
    filter: 'filter',
  },
  firstPage: 1,
  barSelector: 'nav.navbar, [data-region="navbar"], [data-host-header]',
  overlayLayer: 1010,
};

export function cssVariable(name: string): string | undefined {
  return getComputedStyle(document.body).getPropertyValue(name).trim() || undefined;
}

/** Whether an address names a PHP file, as the hosts' own pages do. */
export function isScript({ pathname }: { pathname: string }): boolean {
  return /\.php(?:\/|$)/.test(pathname);
}
