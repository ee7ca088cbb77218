import { createInertiaApp } from '@inertiajs/react';
import { Fragment, memo, StrictMode, type ComponentProps } from 'react';
import { createRoot } from 'react-dom/client';
import type { RouteResolver } from '../actions/address.ts';
import { RouteResolverContext } from '../actions/runner.tsx';
import { setHostSettings } from '../host/detect.ts';
import type { HostSettings } from '../host/settings.ts';
import { createI18n, type I18n } from '../i18n/core/create-i18n.ts';
import type { AnyTexts } from '../i18n/core/typed-keys.ts';
import type { AsyncStringResolver } from '../i18n/shell/host-strings.ts';
import { setStoragePrefix } from '../lib/preference.ts';
import { errorReporter, report } from '../lib/report.ts';
import { createStore } from '../lib/store.ts';
import type { Dictionary } from '../lib/values.ts';
import type { ShownPage, Surroundings } from '../plugins/services.ts';
import { ExtensionsContext, type Extensions } from '../registry/extensions.ts';
import type { Plugin } from '../registry/plugin.ts';
import { resolveBlock } from '../registry/registries.ts';
import { applyTheme, currentTheme } from '../theme/appearance.ts';
import { initDir } from '../theme/direction.ts';
import { preloadWhenIdle } from '../ui/on-demand.tsx';
import { ExtendedPage } from './extended-page.tsx';
import { completePage, findMount, readFirstPage } from './first-page.ts';
import { registerFrame } from './frame-defaults.ts';
import { CurrentPage, preloadBlocks, resolvePage, type AppPages, type PageComponent } from './pages.tsx';
import { Providers } from './providers.tsx';
import { openShadowRoot } from './shadow-root.ts';
import { startI18n } from './start-i18n.ts';

export interface AppOptions<Texts = AnyTexts> {
  /** The element to draw in, or its id. @default the one that the host printed a first page for */
  mount?: string | HTMLElement;
  /** The first Inertia page object. @default read from the document */
  page?: { component: string; props: Dictionary; url?: string; version?: string | null };
  /** The app's own pages. Any other component name draws `props.contract`. */
  pages?: AppPages;
  /** They start in the order of their dependencies, whatever the order here. */
  plugins?: readonly Plugin[];
  /** Gets each error that the page survives: from a block, a plugin, or a request. @default the console */
  onError?: (error: unknown) => void;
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

/** The blocks that the next page is most likely to hold. */
const COMMON_BLOCKS = [
  'dense_table',
  'form_panel',
  'metric_card',
  'detail_panel',
  'tabs',
  'status_strip',
  'card_grid',
  'chart',
];

let isStarted = false;

/** Draws the first page once `extend` has started the plugins. */
export async function launch<Texts, Result>(
  options: AppOptions<Texts>,
  extend: (surroundings: Surroundings, page: ShownPage) => Promise<Result>,
): Promise<Result> {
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
  errorReporter.set(options.onError);
  registerFrame();
  const i18n = options.i18n ?? createI18n<Texts>();
  const container = openShadowRoot(mount, [styles].flat());
  // While the root is empty, since marking the mount restyles all that is in it.
  applyTheme(currentTheme());
  const extensions = createStore<Extensions | undefined>(undefined);
  const root = container.getRootNode() as ShadowRoot;
  // The blocks' code loads meanwhile. Plugins start in the page's language.
  void preloadBlocks(firstPage.props.contract, options.plugins);
  await startI18n(i18n, firstPage.props);
  const result = await extend({ i18n: i18n as unknown as I18n, root, extensions }, firstPage);

  // Inertia draws its children at each answer. This follows `ExtendedPage` alone, which knows when nothing has changed.
  const ProvidedPage = memo((props: ComponentProps<typeof CurrentPage>) => (
    <Providers i18n={i18n} asyncResolver={asyncResolver}>
      <CurrentPage {...props} />
    </Providers>
  ));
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
      createRoot(container, { onCaughtError: report, onUncaughtError: report }).render(
        <Mode>
          <RouteResolverContext value={resolveRoute}>
            <ExtensionsContext value={extensions}>
              <App {...appProps}>
                {({ Component, key }) => (
                  <ExtendedPage>
                    <ProvidedPage Component={Component as PageComponent} visitKey={key} />
                  </ExtendedPage>
                )}
              </App>
            </ExtensionsContext>
          </RouteResolverContext>
        </Mode>,
      );
    },
  });
  preloadWhenIdle(...COMMON_BLOCKS.map(resolveBlock));
  return result;
}
