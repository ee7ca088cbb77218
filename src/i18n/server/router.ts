import type { I18n } from '../core/create-i18n.ts';
import type { Scope } from '../core/scope.ts';
import { negotiateLocale } from './negotiate.ts';

export interface LocaleRouterOptions {
  /** When a path begins with its locale: `always`, `never`, or `unless-default`. @default 'unless-default' */
  prefix?: 'always' | 'unless-default' | 'never';
}

interface RoutedRequest<Texts> {
  /** Loaded, and fixed to this request's locale. */
  i18n: Scope<Texts>;
  /** Without the locale. */
  pathname: string;
  /** Where a GET should be sent, when its address does not follow `prefix`. */
  redirect?: string;
}

export interface LocaleRouter<Texts> {
  /** The locale is that of the path, else `preferred` (from a cookie or a profile), else of `Accept-Language`. */
  route: (request: Pick<Request, 'url' | 'headers'>, preferred?: string) => Promise<RoutedRequest<Texts>>;
  /** A path in a locale. */
  href: (path: string, locale: string) => string;
}

export function createLocaleRouter<Texts>(
  i18n: I18n<Texts>,
  { prefix = 'unless-default' }: LocaleRouterOptions = {},
): LocaleRouter<Texts> {
  const scopes = new Map<string, Scope<Texts>>();
  const known = (code = ''): string | undefined =>
    i18n.locales.find((tag) => tag.toLowerCase() === code.toLowerCase().replaceAll('_', '-'));

  function href(path: string, locale: string): string {
    const isShown = prefix === 'always' || (prefix === 'unless-default' && locale !== i18n.locales[0]);
    // A doubled first slash would name another site.
    const local = path.replace(/^[/\\]*/, '/');
    return isShown ? `/${locale}${local.replace(/^\/(?=$|[?#])/, '')}` : local;
  }

  return {
    href,
    async route(request, preferred) {
      const url = new URL(request.url);
      const [, first, rest = ''] = /^\/([^/]*)(.*)$/.exec(url.pathname) ?? [];
      const named = known(first);
      const [defaultLocale = 'en'] = i18n.locales;
      const locale = named ?? known(preferred) ?? negotiateLocale(request, i18n.locales) ?? defaultLocale;
      const pathname = named ? rest || '/' : url.pathname;

      const scope = scopes.get(locale) ?? (i18n.scope({ locale }) as unknown as Scope<Texts>);
      scopes.set(locale, scope);
      await scope.load();
      const proper = href(pathname, locale);
      return { i18n: scope, pathname, redirect: proper === url.pathname ? undefined : proper + url.search };
    },
  };
}
