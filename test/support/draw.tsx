import {
  AuthProvider,
  ContractPage,
  FlashProvider,
  I18nProvider,
  registerDefaults,
  ScopeProvider,
  SharedPropsProvider,
} from 'lodger';
import { StrictMode } from 'react';
import { onTestFinished } from 'vitest';
import { render } from 'vitest-browser-react';
import { openShadowRoot } from '../../src/app/shadow-root.ts';
import { contractOf } from './contracts.ts';

registerDefaults();

/**
 * Draws a contract in a shadow root, as `createApp` does, with no server. `requests` collects what the page
 * sends; `answer` may delay a request or return its outcome; `update` plays the server's next answer.
 */
export async function drawPage(contract, { props = {}, url = '/', width, answer, asyncResolver } = {}) {
  const mount = document.body.appendChild(document.createElement('div'));
  if (width) mount.style.width = `${width}px`;
  const requests = [];
  const onVisit = (request) => {
    requests.push(request);
    return answer?.(request);
  };

  const tree = (next, nextProps, nextUrl) => (
    <StrictMode>
      <SharedPropsProvider props={{ contract: next, ...nextProps }} url={nextUrl} onVisit={onVisit}>
        <I18nProvider asyncResolver={asyncResolver}>
          <AuthProvider>
            <ScopeProvider>
              <FlashProvider>
                <ContractPage contract={next} />
              </FlashProvider>
            </ScopeProvider>
          </AuthProvider>
        </I18nProvider>
      </SharedPropsProvider>
    </StrictMode>
  );

  const screen = await render(tree(contract, props, url), { container: openShadowRoot(mount, []) });
  onTestFinished(async () => {
    await screen.unmount();
    mount.remove();
  });
  const update = (next, changes = {}) =>
    screen.rerender(tree(next, changes.props ?? props, changes.url ?? url));
  return { requests, update, mount, root: mount.shadowRoot };
}

/** Draws one block, with the key `subject`. `block` adds to its descriptor. */
export async function drawBlock(type, data, { block, contract, ...options } = {}) {
  const describe = (nextData, nextBlock) =>
    contractOf([{ type, key: 'subject', data: nextData, ...block, ...nextBlock }], contract);
  const page = await drawPage(describe(data), options);
  return {
    ...page,
    update: (nextData, changes = {}) => page.update(describe(nextData, changes.block), changes),
  };
}
