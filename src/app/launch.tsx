import { Fragment, memo, StrictMode, type ComponentProps, type ReactNode } from 'react';
import { createRoot, type Root } from 'react-dom/client';
import { RouteResolverContext } from '../actions/runner.tsx';
import { createClient } from '../client/client.ts';
import { addRunning } from '../client/running.ts';
import { readHostSettings } from '../host/detect.ts';
import { activate } from '../i18n/core/active.ts';
import { createI18n, type I18n } from '../i18n/core/create-i18n.ts';
import { setStoragePrefix } from '../lib/preference.ts';
import { createStore } from '../lib/store.ts';
import type { PluginHost, ShownPage } from '../plugins/services.ts';
import { ClientContext } from '../providers/client-context.ts';
import { ExtensionsContext, type Extensions } from '../registry/extensions.ts';
import { resolveBlock } from '../registry/registries.ts';
import { applyTheme, currentTheme } from '../theme/appearance.ts';
import { initDir } from '../theme/direction.ts';
import { claimDocument } from '../transport/page/claim.ts';
import { preloadWhenIdle } from '../ui/on-demand.tsx';
import { ExtendedPage } from './extended-page.tsx';
import { claimMount, completePage, findMount, readFirstPage } from './first-page.ts';
import { registerFrame } from './frame-defaults.ts';
import { fullPage, type Routing, type RoutingSettings } from './full-page.tsx';
import type { AppOptions, Mounted } from './options.ts';
import { CurrentPage, preloadBlocks, resolvePage } from './pages.tsx';
import { Providers } from './providers.tsx';
import { openShadowRoot } from './shadow-root.ts';
import { followLanguage } from './start-i18n.ts';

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

/** By the time that a change is answered, an update of the plugin may have taken this code away. */
const RESULTS = { preload: () => import('../actions/results/apply-result.ts').catch(() => {}) };

type Extend<Result> = (host: PluginHost, page: ShownPage) => Promise<Result>;

/** Draws the first page once `extend` has started the plugins. */
export async function launch<Texts, Result>(
  options: AppOptions<Texts>,
  extend: Extend<Result>,
): Promise<Result & Mounted> {
  if (document.readyState === 'loading') {
    await new Promise((resume) => document.addEventListener('DOMContentLoaded', resume, { once: true }));
  }
  const life = new AbortController();
  const unmount = (): void => life.abort();
  try {
    return { ...(await start(options as AppOptions, extend, life.signal)), unmount };
  } catch (error) {
    unmount();
    throw error;
  }
}

/** All that this sets up is undone when `ended` aborts. */
async function start<Result>(
  options: AppOptions,
  extend: Extend<Result>,
  ended: AbortSignal,
): Promise<Result> {
  const {
    pages = {},
    asyncResolver,
    resolveRoute,
    styles = [],
    storagePrefix,
    strictMode,
    onError,
  } = options;
  let reactRoot: Root | undefined;
  // First, so that the components go while their plugins still run.
  ended.addEventListener('abort', () => reactRoot?.unmount());
  const mount = findMount(options.mount, options.embedded);
  const firstPage = completePage(options.page ?? readFirstPage(mount));
  const host = options.host && readHostSettings(options.host);
  claimMount(mount, ended);
  const isEmbedded = (options.embedded ?? 'embedded' in mount.dataset) || !claimDocument(ended);

  if (storagePrefix) setStoragePrefix(storagePrefix);
  if (!isEmbedded) initDir();
  registerFrame();
  const i18n = options.i18n ?? createI18n();
  const container = openShadowRoot(mount, [styles].flat(), ended);
  // While the root is empty, since marking the mount restyles all that is in it.
  applyTheme(currentTheme());
  // The blocks' code loads meanwhile.
  void preloadBlocks(firstPage.props.contract, options.plugins);

  // Inertia draws its children at each answer. This follows `ExtendedPage` alone, which knows when nothing has changed.
  const ProvidedPage = memo((props: ComponentProps<typeof CurrentPage>) => (
    <Providers i18n={i18n} asyncResolver={asyncResolver}>
      <CurrentPage {...props} />
    </Providers>
  ));
  const settings: RoutingSettings = {
    mount,
    firstPage,
    hasShell: options.shell ?? 'shell' in mount.dataset,
    async resolve(name, { props } = firstPage) {
      const [component] = await Promise.all([
        resolvePage(pages, name, props),
        followLanguage(i18n, props, client.hostOf(props)),
      ]);
      return component;
    },
    draw: (Component, visitKey) => (
      <ExtendedPage>
        <ProvidedPage Component={Component} visitKey={visitKey} />
      </ExtendedPage>
    ),
  };
  const routing: Routing = isEmbedded
    ? (await import('./embedded-page.tsx')).embeddedPage(settings)
    : fullPage(settings);
  const client = createClient(routing.router, { ended, host, onError });
  ended.addEventListener('abort', addRunning(client));

  // Plugins start in the page's language. The module-level `t` is the full page's, or that of an app which brings texts.
  await followLanguage(i18n, firstPage.props, client.hostOf(firstPage.props));
  if (!isEmbedded || options.i18n) await activate(i18n);
  const extensions = createStore<Extensions | undefined>(undefined);
  const root = container.getRootNode() as ShadowRoot;
  const result = await extend({ client, i18n: i18n as I18n, root, extensions }, firstPage);

  const Mode = strictMode ? StrictMode : Fragment;
  await routing.start(client, (page: ReactNode) => {
    reactRoot = createRoot(container, { onCaughtError: client.report, onUncaughtError: client.report });
    reactRoot.render(
      <Mode>
        <ClientContext value={client}>
          <RouteResolverContext value={resolveRoute}>
            <ExtensionsContext value={extensions}>{page}</ExtensionsContext>
          </RouteResolverContext>
        </ClientContext>
      </Mode>,
    );
  });
  // An embedded app is often one small block, which should not bring all the others along.
  if (!isEmbedded)
    ended.addEventListener('abort', preloadWhenIdle(RESULTS, ...COMMON_BLOCKS.map(resolveBlock)));
  return result;
}
