import { StrictMode, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { createRoot } from 'react-dom/client';
import { ExtendedPage } from '../app/extended-page.tsx';
import { preloadBlocks } from '../app/pages.tsx';
import { Providers } from '../app/providers.tsx';
import { registerDefaults } from '../app/register-defaults.ts';
import { openShadowRoot } from '../app/shadow-root.ts';
import { startI18n } from '../app/start-i18n.ts';
import { createIdleClient } from '../client/client.ts';
import type { BlockDescriptor } from '../contract/block.ts';
import { createI18n } from '../i18n/core/create-i18n.ts';
import { createStore } from '../lib/store.ts';
import type { Dictionary } from '../lib/values.ts';
import { ContractPage } from '../page/contract-page.tsx';
import { runPlugins, type Plugins } from '../plugins/run-plugins.ts';
import { usePageSource } from '../providers/page-source.tsx';
import { GivenPage, type SharedPropsProviderProps } from '../providers/shared-props-provider.tsx';
import { ExtensionsContext, type Extensions } from '../registry/extensions.ts';
import type { Plugin } from '../registry/plugin.ts';

type OnVisit = NonNullable<SharedPropsProviderProps['onVisit']>;

export interface RenderOptions {
  plugins?: readonly Plugin[];
  /** What a backend would share: `auth`, `scope`, `locale`, `theme`, `navigation`. */
  props?: Dictionary;
  /** @default '/' */
  url?: string;
  /** Plays the server. It may delay a request, or return `invalid` or `failed`. */
  onVisit?: OnVisit;
  /** @default a new element at the end of the body */
  mount?: HTMLElement;
}

export interface Rendered<Sent> extends Plugins {
  /** The shadow root that the page is in. */
  root: ShadowRoot;
  /** What the page has sent. */
  requests: Parameters<OnVisit>[0][];
  /** What `onError` would have been given. */
  errors: unknown[];
  /** Plays the server's next answer. */
  update: (sent: Sent, changes?: Pick<RenderOptions, 'props' | 'url'>) => Promise<void>;
  unmount: () => void;
}

/** Draws a contract as `createApp` would, with no server. It needs a real browser. */
export async function renderPage(contract: unknown, options: RenderOptions = {}): Promise<Rendered<unknown>> {
  const { plugins = [], props = {}, url = '/', onVisit } = options;
  const mount = options.mount ?? document.body.appendChild(document.createElement('div'));
  const life = new AbortController();
  const container = openShadowRoot(mount, [], life.signal);
  const root = container.getRootNode() as ShadowRoot;
  const [requests, errors] = [[], []] as [Rendered<unknown>['requests'], unknown[]];
  const client = createIdleClient(props, (error) => errors.push(error), life.signal);
  const { report } = client;
  registerDefaults();

  const i18n = createI18n();
  const extensions = createStore<Extensions | undefined>(undefined);
  await startI18n(i18n, props);
  const running = runPlugins({ client, i18n, root, extensions }, { props: { contract, ...props }, url });
  await running.addPlugins(...plugins);

  const reactRoot = createRoot(container, { onCaughtError: report, onUncaughtError: report });
  const send: OnVisit = (request) => {
    requests.push(request);
    return onVisit?.(request);
  };
  const update: Rendered<unknown>['update'] = async (sent, changes = {}) => {
    await preloadBlocks(sent);
    const tree = (
      <StrictMode>
        <GivenPage
          client={client}
          props={{ contract: sent, ...(changes.props ?? props) }}
          url={changes.url ?? url}
          onVisit={send}
        >
          <ExtensionsContext value={extensions}>
            <ExtendedPage>
              <Providers i18n={i18n}>
                <Page />
              </Providers>
            </ExtendedPage>
          </ExtensionsContext>
        </GivenPage>
      </StrictMode>
    );
    flushSync(() => reactRoot.render(tree));
  };
  await update(contract);

  function unmount(): void {
    reactRoot.unmount();
    life.abort();
    if (!options.mount) mount.remove();
  }
  return { ...running, root, requests, errors, update, unmount };
}

/** Draws one block on a page of its own. */
export async function renderBlock(
  block: BlockDescriptor,
  options?: RenderOptions,
): Promise<Rendered<BlockDescriptor>> {
  const pageOf = (sent: BlockDescriptor): object => ({
    page: { key: 'test', title: 'Test' },
    layout: { regions: { content: [sent] } },
  });
  const page = await renderPage(pageOf(block), options);
  return { ...page, update: (sent, changes) => page.update(pageOf(sent), changes) };
}

function Page(): ReactNode {
  return <ContractPage contract={usePageSource().props.contract} />;
}
