import { contractOf, metric } from '../../support/contracts.ts';
import { sealedApp } from '../apps/builds.ts';
import { expect, test } from '../support/backend.ts';
import { button, mountFor, school, toasts } from '../support/school.ts';

/** Keeps count of the timers, frames and observers that are live. */
function countLive() {
  const live = (window.live = new Map());
  for (const [start, stop] of [
    ['setTimeout', 'clearTimeout'],
    ['setInterval', 'clearInterval'],
    ['requestAnimationFrame', 'cancelAnimationFrame'],
  ]) {
    const [begin, end] = [window[start], window[stop]];
    window[start] = (run, ...rest) => {
      const id = begin(
        (...given) => (start === 'setInterval' || live.delete(start + id), run(...given)),
        ...rest,
      );
      live.set(start + id, new Error(start).stack);
      return id;
    };
    window[stop] = (id) => (live.delete(start + id), end(id));
  }
  for (const { prototype, name } of [MutationObserver, ResizeObserver, IntersectionObserver]) {
    const [observe, disconnect] = ['observe', 'disconnect'].map((method) => prototype[method]);
    prototype.observe = function (...given) {
      live.set(this, new Error(name).stack);
      observe.apply(this, given);
    };
    prototype.disconnect = function () {
      live.delete(this);
      disconnect.call(this);
    };
  }
}

async function traces(page) {
  const tab = await page.context().newCDPSession(page);
  const listeners = [];
  for (const expression of [
    'window',
    'document',
    'document.body',
    'navigation',
    'document.getElementById("mine")',
  ]) {
    const { result } = await tab.send('Runtime.evaluate', { expression });
    const found = await tab.send('DOMDebugger.getEventListeners', { objectId: result.objectId });
    listeners.push(...found.listeners.map(({ type }) => `${expression} ${type}`));
  }
  const rest = await page.evaluate(() => ({
    live: [...live.values()].filter((stack) => stack.includes('/plugins/')),
    html: document.documentElement.outerHTML.replace(
      /<title>.*?<\/title>|<link rel="modulepreload".*?>| class=""/g,
      '',
    ),
    inside: document.getElementById('mine').shadowRoot?.childNodes.length ?? 0,
  }));
  return { listeners: listeners.sort((a, b) => a.localeCompare(b)), ...rest };
}

const start = (page, options) =>
  page.evaluate(
    async (given) => void (window.mine = await app.createApp({ mount: 'mine', ...given })),
    options,
  );

for (const embedded of [true, false])
  test(`unmount() leaves nothing of ${embedded ? 'an embedded' : 'a full'} page, and the mount can be used again`, async ({
    page,
    open,
    consoleOutput,
  }) => {
    await page.addInitScript(countLive);
    const backend = school();
    const other = { component: 'Page', props: { contract: contractOf([metric('a', 1)]) } };
    const host = { mount: `${mountFor('app', other)}<div id="mine"></div>` };
    const { requests } = await open(backend, {
      assets: sealedApp,
      host,
      path: '/live',
      ready: '[data-block]',
    });
    // Its own timers, and React's one listener on the document, are then part of the picture.
    await page.evaluate(async () => (await started).unmount());
    await page.getByText('Metric').waitFor({ state: 'detached' });
    const before = await traces(page);

    for (const pupil of ['Ada', 'Bo']) {
      await start(page, { embedded, page: backend.pageAt('/live') });
      await button(page.getByRole('row', { name: pupil }), 'Remove').click();
      await expect(toasts(page)).toHaveText([`${pupil} was removed.`]);
      await page.getByRole('link', { name: 'New' }).click();
      await expect(page).toHaveURL(embedded ? /live$/ : /new$/);
      await page.getByRole('textbox').waitFor();
      await (embedded ? button(page, 'Back').click() : page.goBack());
      await expect(page.locator('tbody tr')).toHaveCount(pupil === 'Ada' ? 2 : 1);
      backend.state.before = ({ method }) => method === 'POST' && { status: 500, body: '' };
      await button(page.getByRole('row', { name: 'Cy' }), 'Remove').click();
      await page.getByRole('alertdialog').waitFor();
      backend.state.before = undefined;

      await page.evaluate(() => mine.unmount());
      // What is left of a frame may still run. A poll or a toast's timer would not end by itself.
      await page.waitForTimeout(300);
      const count = requests.length;
      expect(await traces(page)).toEqual(before);
      await page.waitForTimeout(300);
      expect(requests).toHaveLength(count);
    }
    expect(consoleOutput.filter((line) => !/500|DevTools/.test(line))).toEqual([]);
  });

test('each app has its own plugins, host settings and `onError`, and unmount() stops its plugins', async ({
  page,
  open,
}) => {
  const backend = school({ token: 'a' });
  const host = (first) => ({
    mount: `${mountFor('app', first, '')}<div id="one"></div><div id="two"></div>`,
  });
  const { requests } = await open(backend, { assets: sealedApp, host });
  await page.evaluate(async (first) => {
    window.log = [];
    first.props.contract.layout.regions.content.push({ type: 'note', key: 'note' });
    const startIn = (mount, note) =>
      app.createApp({
        mount,
        page: first,
        host: { tokenHeader: `X-${mount}` },
        onError: (error) => log.push(`${mount}: ${error.message}`),
        plugins: [
          {
            name: 'notes',
            version: '1.0.0',
            blocks: { note },
            setup: () => () => log.push(`${mount} stopped`),
          },
        ],
      });
    window.apps = [await startIn('one', () => 'First note'), await startIn('two', () => 'Second note')];
  }, backend.pageAt('/'));
  await expect(page.locator('[data-block=note]')).toHaveText(['First note', 'Second note']);

  backend.state.before = ({ method }) => method === 'POST' && { status: 404, body: '' };
  await button(page.locator('#two').getByRole('row', { name: 'Ada' }), 'Remove').click();
  await button(page.locator('#two').getByRole('alertdialog'), 'Close').click();
  expect(requests.at(-1).headers['x-two']).toBe('a');
  await page.evaluate(() => apps[1].unmount());
  await expect(page.locator('[data-block=note]')).toHaveText(['First note']);
  expect(await page.evaluate(() => log)).toEqual(['two: POST /pupils/1 failed: missing', 'two stopped']);
});
