import { createInertiaApp } from '@inertiajs/react';
import { Fragment, StrictMode } from 'react';
import { createRoot } from 'react-dom/client';
import type { RouteResolver } from '../actions/address.ts';
import { RouteResolverContext } from '../actions/runner.tsx';
import { setHostSettings } from '../host/detect.ts';
import type { HostSettings } from '../host/settings.ts';
import { createI18n, type I18n } from '../i18n/core/create-i18n.ts';
import type { AnyTexts } from '../i18n/core/typed-keys.ts';
import type { AsyncStringResolver } from '../i18n/shell/host-strings.ts';
import { setStoragePrefix } from '../lib/preference.ts';
import type { Dictionary } from '../lib/values.ts';
import { initDir } from '../theme/direction.ts';
import { completePage, findMount, readFirstPage } from './first-page.ts';
import { CurrentPage, resolvePage, type AppPages, type PageComponent } from './pages.tsx';
import { Providers } from './providers.tsx';
import { registerDefaults } from './register-defaults.ts';
import { openShadowRoot } from './shadow-root.ts';
import { startI18n } from './start-i18n.ts';

export interface AppOptions<Texts = AnyTexts> {
  /** The element to draw in, or its id. @default the one that the host printed a first page for */
  mount?: string | HTMLElement;
  /** The first Inertia page object. @default read from the document */
  page?: { component: string; props: Dictionary; url?: string; version?: string | null };
  /** The app's own pages. Any other component name draws `props.contract`. */
  pages?: AppPages;
  /** Names the host, or changes part of it. @default detected */
  host?: HostSettings;
  /** The app's own messages and formats, from `createI18n`. It takes the page's locale. */
  i18n?: I18n<Texts>;
  /** Fetches the strings that `theme.strings` lacks. @default the host's own translation system */
  asyncResolver?: AsyncStringResolver;
  /** Gives the URL of an action whose target is a named route. */
  resolveRoute?: RouteResolver;
  /** CSS text for the app's own blocks and pages, which the page's stylesheets cannot reach. */
  styles?: string | readonly string[];
  /** Replaces `middag` in the storage keys for appearance and direction. */
  storagePrefix?: string;
  /** @default false */
  strictMode?: boolean;
}

let isStarted = false;

/** Starts Lodger in the host's page. Rejects with the cause when there is no mount or no first page. */
export async function createApp<Texts>(options: AppOptions<Texts> = {}): Promise<void> {
  if (document.readyState === 'loading') {
    await new Promise((resume) => document.addEventListener('DOMContentLoaded', resume, { once: true }));
  }
  const { pages = {}, asyncResolver, resolveRoute, styles = [], storagePrefix, strictMode } = options;
  const mount = findMount(options.mount);
  const firstPage = completePage(options.page ?? readFirstPage(mount));
  if (isStarted) throw new Error('createApp() was called twice. A page holds one Inertia app.');
  if (options.host) setHostSettings(options.host);
  isStarted = true;

  if (storagePrefix) setStoragePrefix(storagePrefix);
  initDir();
  registerDefaults();
  const i18n = options.i18n ?? createI18n<Texts>();
  const Mode = strictMode ? StrictMode : Fragment;

  await createInertiaApp({
    id: mount.id,
    page: firstPage,
    progress: false,
    async resolve(name, page) {
      const [component] = await Promise.all([
        resolvePage(pages, name, page?.props ?? {}),
        startI18n(i18n, page?.props ?? {}),
      ]);
      return component;
    },
    setup({ App, props: appProps }) {
      createRoot(openShadowRoot(mount, [styles].flat())).render(
        <Mode>
          <RouteResolverContext value={resolveRoute}>
            <App {...appProps}>
              {({ Component, props, key }) => (
                <Providers i18n={i18n} asyncResolver={asyncResolver}>
                  <CurrentPage Component={Component as PageComponent} props={props} visitKey={key} />
                </Providers>
              )}
            </App>
          </RouteResolverContext>
        </Mode>,
      );
    },
  });
}
