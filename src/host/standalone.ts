import { toText } from '../lib/values.ts';
import type { Host } from './host.ts';

export const standalone: Host = {
  detect: () => true,
  csrf: (props) => ({ headers: { 'X-CSRF-Token': toText(props.csrf_token) } }),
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
  barSelector: 'nav.navbar, [data-region="navbar"], [data-host-header]',
  overlayLayer: 1020,
};

export function cssVariable(name: string): string | undefined {
  return getComputedStyle(document.body).getPropertyValue(name).trim() || undefined;
}
