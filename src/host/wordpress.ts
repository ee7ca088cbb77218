import { own, toText } from '../lib/values.ts';
import type { Host } from './host.ts';
import { cssVariable, standalone } from './standalone.ts';

/** Each admin colour scheme's accent, for versions that set no `--wp-admin-theme-color`. */
const SCHEME_ACCENTS: Readonly<Record<string, string>> = {
  fresh: '#2271b1',
  light: '#0085ba',
  modern: '#3858e9',
  blue: '#096484',
  coffee: '#46403c',
  ectoplasm: '#523f6d',
  midnight: '#e14d43',
  ocean: '#627c83',
  sunrise: '#dd823b',
};

export const wordpress: Host = {
  ...standalone,
  detect: (props) => 'csrfToken' in props || document.querySelector('body.wp-admin, #wpadminbar') !== null,
  csrf: (props) => ({ headers: { 'X-WP-Nonce': toText(props.csrfToken ?? props.csrf_token) } }),
  brandColor() {
    const scheme = /\badmin-color-(\S+)/.exec(document.body.className)?.[1] ?? '';
    return (
      cssVariable('--middag-brand') ?? cssVariable('--wp-admin-theme-color') ?? own(SCHEME_ACCENTS, scheme)
    );
  },
  // `page` is the menu slug; `paged` is what WordPress's own lists use.
  tableParams: { ...standalone.tableParams, page: 'paged' },
  barSelector: '#wpadminbar',
  menuSelector: '#adminmenuwrap',
  overlayLayer: 9995,
};
