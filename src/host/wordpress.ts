import { fromGettextForms, toGettextKey } from '../i18n/hosts/gettext.ts';
import { own } from '../lib/values.ts';
import type { Host } from './host.ts';
import { cssVariable, isScript, standalone } from './standalone.ts';
import { markAdminMenu } from './wordpress-menu.ts';

/** The parts of `window.wp` in use. Each is there only if its script was enqueued. */
interface WordPressGlobals {
  wp?: {
    i18n?: {
      __: (text: string, domain?: string) => string;
      _x: (text: string, context?: string, domain?: string) => string;
      _nx: (singular: string, plural: string, count: number, context?: string, domain?: string) => string;
    };
    date?: { getSettings?: () => { timezone?: { string?: string } } };
  };
}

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
  name: 'wordpress',
  detect: (props) => 'csrfToken' in props || document.querySelector('body.wp-admin, #wpadminbar') !== null,
  token: { ...standalone.token, props: ['csrfToken', 'csrf_token'], header: 'X-WP-Nonce' },
  isAppUrl: (url, page) => (isScript(page) ? pluginOf(url) === pluginOf(page) : !isScript(url)),
  appId: ({ searchParams }) => searchParams.get('page') ?? '',
  isLoginUrl: ({ pathname, search }) =>
    pathname.endsWith('/wp-login.php') && !/action=|loggedout=/.test(search),
  isLoginPage: (html) => html.includes('id="loginform"'),
  resolveString: async (key, domain) => (globalThis as WordPressGlobals).wp?.i18n?.__(key, domain) ?? key,
  findMessage({ key, source, locale, domain }) {
    const i18n = (globalThis as WordPressGlobals).wp?.i18n;
    if (!i18n || !domain) return undefined;
    const { context, singular, plural, name } = toGettextKey(key, source);
    if (!plural || !name) return i18n._x(singular, context, domain);
    const formFor = (count: number): string => i18n._nx(singular, plural, count, context, domain);
    return formFor(1) === singular && formFor(2) === plural
      ? undefined
      : fromGettextForms(name, locale, formFor);
  },
  timeZone: () => (globalThis as WordPressGlobals).wp?.date?.getSettings?.().timezone?.string,
  markMenu: markAdminMenu,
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
  overlayLayer: 9980,
};

/** A plugin's menu slugs usually share their first word: `shop`, `shop-orders`. Core's own screens have none. */
function pluginOf({ search }: { search: string }): string | undefined {
  return new URLSearchParams(search).get('page')?.split(/[-_]/)[0];
}
