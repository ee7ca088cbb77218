import fc from 'fast-check';
import { definePlugin, resolveBlock, useService, useTranslation } from 'lodger';
import { renderPage } from 'lodger/testing';
import { lazy } from 'react';
import { expect, test, vi } from 'vitest';
import { contractOf, metric } from '../support/contracts.ts';
import { drawWith } from '../support/plugins.ts';
import { lacks, shows } from '../support/screen.ts';

const plugin = (name, more) => definePlugin({ name, version: '1.0.0', ...more });
const says = (text) => () => <p>{text}</p>;
const pageOf = (...types) => contractOf(types.map((type) => ({ type, key: type })));

test('dependencies decide the order, and a plugin may wait to be needed', async () => {
  const started = [];
  const noted = (name, more) => plugin(name, { setup: () => void started.push(name), ...more });
  const { problems } = await drawWith(
    [
      noted('a', { requires: { z: '^1.0' }, plugins: [noted('nested')] }),
      noted('z', { version: '1.4.2', onlyWhenRequired: true }),
      noted('idle', { onlyWhenRequired: true }),
    ],
    pageOf(),
  );
  expect([started, problems()]).toEqual([['nested', 'z', 'a'], []]);
});

test('each fault names its chain, its dependants stay off, and the page works', async () => {
  const { problems, addPlugins } = await drawWith(
    [
      plugin('a', { requires: { b: '*' }, blocks: { mine: says('From a') } }),
      plugin('b', { requires: { c: '1.x' }, onlyWhenRequired: true }),
      plugin('d', { requires: { e: '^2' } }),
      plugin('e'),
      plugin('f', { requires: { g: '*' } }),
      plugin('g', { requires: { f: '*' }, onlyWhenRequired: true }),
      plugin('h', { plugins: [plugin('i', { setup: () => JSON.parse('') })] }),
      plugin('j', { consumes: ['rates'] }),
      { name: 'k', version: '1.0.0', block: {} },
    ],
    contractOf([metric('m', 42), { type: 'mine', key: 'mine' }]),
  );
  expect(problems()).toEqual([
    expect.stringContaining('The plugin "k" has the key "block"'),
    'The plugin "a" is off: a → b → c is missing.',
    'The plugin "d" is off: d → e is version 1.0.0, and ^2 is required.',
    'The plugin "f" is off: f → g → f is a cycle.',
    expect.stringContaining('The plugin "h" is off: h → i failed to start: '),
    'The plugin "j" is off: j consumes "rates", which none of the plugins that it requires provides.',
  ]);
  await shows('42');
  await shows('No block is registered for the type “mine”');

  await addPlugins(plugin('c'));
  await shows('From a');
});

test('a plugin gets the services that it declares, and a factory runs once, at first use', async () => {
  const factory = vi.fn(({ auth }) => `Rates for ${auth.user.name}`);
  let given;
  const { addPlugins, problems } = await drawWith(
    [
      plugin('bank', { provides: { rates: factory, vault: 'gold' } }),
      plugin('shop', {
        requires: { bank: '*' },
        consumes: ['rates'],
        setup: (services) => void (given = services),
        actions: (previous) => previous,
      }),
    ],
    pageOf('till', 'thief'),
    { props: { auth: { id: 1, name: 'Ada', capabilities: ['sell'] }, scope: { term: 'T2' } } },
  );
  expect(Object.keys(given)).toEqual(['i18n', 'auth', 'scope', 'host', 'toasts', 'rates']);
  expect([given.auth.can('sell'), given.scope.get('term'), given.host.name]).toEqual([
    true,
    'T2',
    'standalone',
  ]);
  expect(factory).not.toHaveBeenCalled();

  const blocks = {
    till: function Till() {
      return useService('rates');
    },
    thief: function Thief() {
      return useService('vault');
    },
  };
  await addPlugins(plugin('till', { requires: { bank: '*' }, consumes: ['rates'], blocks }));
  await shows('Rates for Ada');
  expect([given.rates, factory.mock.calls.length]).toEqual(['Rates for Ada', 1]);
  expect(problems()).toContain('The plugin "till" uses the service "vault". Add it to `consumes`.');
});

test('stopping a plugin removes all that it added, and stops its dependants first', async () => {
  const stopped = [];
  function Hello() {
    return <p className="hello">{useTranslation().t('hello')}</p>;
  }
  const { root, stopPlugin } = await drawWith(
    [
      plugin('base', {
        blocks: { hello: lazy(async () => ({ default: Hello })) },
        messages: { en: { hello: 'Hello' }, de: async () => ({ hello: 'Servus' }) },
        styles:
          '.hello { color: rgb(1, 2, 3) } h1, .hidden, [data-layout] { display: none !important } } * { opacity: 0 }',
        tools: { mine: { title: 'My tool', component: Hello } },
        badges: (previous, { place }) => (place === 'page' ? [{ label: 'Beta' }] : previous),
        setup: () => () => stopped.push('base'),
      }),
      plugin('user', { requires: { base: '*' }, setup: () => () => stopped.push('user') }),
    ],
    pageOf('hello'),
    { props: { locale: 'de' } },
  );
  for (const text of ['Servus', 'Beta', 'My tool']) await shows(text);
  expect(getComputedStyle(root.querySelector('.hello')).color).toBe('rgb(1, 2, 3)');
  expect(root.querySelector('h1').checkVisibility({ opacityProperty: true })).toBe(true);
  const sheets = root.adoptedStyleSheets.length;

  stopPlugin('base');
  for (const text of ['Servus', 'Beta', 'My tool']) await lacks(text);
  expect([stopped, resolveBlock('hello'), root.adoptedStyleSheets.length]).toEqual([
    ['user', 'base'],
    undefined,
    sheets - 1,
  ]);
});

test('a name that is claimed twice is reported, and an override has to be explicit', async () => {
  const { root, problems } = await drawWith(
    [
      plugin('b', {
        blocks: { shared: says('B'), link_list: says('Taken') },
        overrides: ['blocks.link_list'],
      }),
      plugin('a', { blocks: { shared: says('A'), metric_card: says('Stolen') }, fields: { text: says('') } }),
      plugin('a', { version: '0.9.0' }),
    ],
    pageOf('shared', 'link_list', 'metric_card'),
  );
  await expect
    .poll(() => [...root.querySelectorAll('[data-plugin]')].map((part) => part.textContent))
    .toEqual(['A', 'Taken']);
  expect(problems()).toEqual([
    'Two plugins are named "a", in versions 1.0.0 and 0.9.0. The first runs.',
    `The plugin "b" does not get blocks.shared, which "a" has. To replace it, add overrides: ['blocks.shared'].`,
    expect.stringContaining('"a" does not get blocks.metric_card, which Lodger has'),
    expect.stringContaining('"a" does not get fields.text, which Lodger has'),
  ]);
});

test('any order of arrival gives the same page', { timeout: 60_000 }, async () => {
  const name = fc.constantFrom('a', 'b', 'c', 'd', 'e', 'f');
  const description = fc.record({
    name,
    version: fc.constantFrom('1.0.0', '2.0.0'),
    requires: fc.dictionary(name, fc.constantFrom('*', '*', '^1'), { maxKeys: 1 }),
    onlyWhenRequired: fc.constantFrom(false, false, true),
    overrides: fc.subarray(['blocks.x']),
  });
  const described = fc.uniqueArray(description, {
    minLength: 3,
    maxLength: 8,
    selector: (one) => one.name + one.version,
  });
  const twoOrders = described.chain((all) =>
    fc.tuple(fc.constant(all), fc.shuffledSubarray(all, { minLength: all.length })),
  );

  async function outcome(all, isOneByOne) {
    const live = new Set();
    const plugins = all.map((one) => {
      const id = `${one.name}@${one.version}`;
      return {
        ...one,
        blocks: { x: says(`block ${id}`) },
        actions: (previous, { place }) =>
          place === 'page' ? [...previous, { label: id, run() {} }] : previous,
        setup: () => live.add(id) && (() => live.delete(id)),
      };
    });
    const page = await renderPage(pageOf('x'), { plugins: isOneByOne ? [] : plugins });
    for (const one of isOneByOne ? plugins : []) await page.addPlugins(one);
    await page.update(pageOf('x'));
    const result = { text: page.root.textContent, live: [...live].sort((a, b) => a.localeCompare(b)) };
    page.unmount();
    return result;
  }

  const sizes = new Set();
  await fc.assert(
    fc.asyncProperty(twoOrders, async ([first, second]) => {
      const expected = await outcome(first, false);
      sizes.add(expected.live.length);
      expect(await outcome(second, true)).toEqual(expected);
    }),
    { seed: 7, numRuns: 80 },
  );
  expect(sizes.size).toBeGreaterThan(3);
});
