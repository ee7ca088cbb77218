import { I18nProvider, SharedPropsProvider, useTranslation } from 'lodger';
import { expect, test, vi } from 'vitest';
import { renderHook } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { contractOf } from '../support/contracts.ts';
import { drawPage } from '../support/draw.tsx';

async function translation(initial, resolver) {
  let props = initial;
  const wrapper = ({ children }) => (
    <SharedPropsProvider props={props}>
      {/* Inline, and so new at each render, as apps write it. */}
      <I18nProvider asyncResolver={resolver && ((...request) => resolver(...request))}>
        {children}
      </I18nProvider>
    </SharedPropsProvider>
  );
  const { result, rerender } = await renderHook(useTranslation, { wrapper });
  const setProps = (next) => {
    props = next;
    return rerender();
  };
  return { result, setProps };
}

test('t gives a preloaded string as written, else the key', async () => {
  const strings = { 'a.b': 'Dotted', odd: "100% {of} l'été $&", empty: '', hello: 'Hello, {name}' };
  const { t, tAsync } = (await translation({ theme: { strings } })).result.current;
  expect(['a.b', 'odd', 'empty', 'missing', 'constructor'].map((key) => t(key))).toEqual([
    'Dotted',
    "100% {of} l'été $&",
    '',
    'missing',
    'constructor',
  ]);
  expect(t('hello', { name: '$& {name}' })).toBe('Hello, $& {name}');
  expect([await tAsync('a.b'), await tAsync('missing')]).toEqual(['Dotted', 'missing']);
});

test('resolver calls are shared and cached by locale, component and key', async () => {
  const resolver = vi.fn(async (...request) => request.join('/'));
  const { result, setProps } = await translation({ locale: 'en', theme: { strings: [] } }, resolver);
  const { tAsync } = result.current;

  const answers = await Promise.all([tAsync('save', 'core'), tAsync('save', 'core'), tAsync('save', 'mod')]);
  expect(answers).toEqual(['save/core/en', 'save/core/en', 'save/mod/en']);
  await tAsync('save', 'core');
  expect(resolver).toHaveBeenCalledTimes(2);
  await expect.poll(() => result.current.t('save')).toBe('save/mod/en');
  expect(result.current.tAsync, 'effects that depend on tAsync must not loop').toBe(tAsync);

  await setProps({ locale: 'pt_br' });
  expect(result.current.t('save')).toBe('save');
  expect(await result.current.tAsync('save', 'core')).toBe('save/core/pt-BR');
});

test.for([
  ['rejects', () => Promise.reject(new Error('offline'))],
  [
    'throws',
    () => {
      throw new Error('no wp.i18n');
    },
  ],
])('a resolver that %s gives the key, and is asked again', async ([, fail]) => {
  const resolver = vi.fn().mockImplementationOnce(fail).mockResolvedValue('Save');
  const { tAsync } = (await translation({}, resolver)).result.current;
  expect([await tAsync('save'), await tAsync('save')]).toEqual(['save', 'Save']);
});

test("Moodle's answer to a miss gives the key", async () => {
  const { tAsync } = (await translation({}, async (key) => `[[${key}]]`)).result.current;
  expect(await tAsync('save')).toBe('save');
});

test.for([
  ['pt_br', 'pt-BR'],
  ['en_us_k12', 'en-US'],
  ['de_DE_formal', 'de-DE'],
  ['pt_PT_ao90', 'pt-PT'],
  ['sr_lt', 'sr-Latn'],
  ['sr_cr', 'sr-Cyrl'],
  ['mn_mong', 'mn-Mong'],
  ['de_du', 'de'],
  ['de_kids', 'de'],
  ['en_ar', 'en'],
  ['es_ar', 'es-AR'],
  ['zh_tw_wp', 'zh-TW'],
  ['bel', 'be'],
  ['es-419', 'es-419'],
  ['ar-EG-u-nu-latn', 'ar-EG-u-nu-latn'],
  ['???', 'en'],
])('reads the locale %s as %s', async ([locale, expected]) => {
  expect((await translation({ locale })).result.current.locale).toBe(expected);
});

test("Moodle's placeholders are filled, and a value is never read as one", async () => {
  const strings = { one: 'Hello, {$a}', named: '{$a->first} {$a->last} {$a->absent}' };
  const { t } = (await translation({ theme: { strings } })).result.current;
  expect([
    t('one', { name: '$& {$a}' }),
    t('one', { a: 1, b: 2 }),
    t('named', { first: 'A', last: 'B' }),
  ]).toEqual(['Hello, $& {$a}', 'Hello, 1', 'A B {$a->absent}']);
});

test('labels resolve from the strings, then the resolver, and a miss is asked for once', async () => {
  const asyncResolver = vi.fn(async (key) =>
    key === 'fetched' ? 'From the host' : Promise.reject(new Error('no')),
  );
  const contract = contractOf([], {
    page: {
      title: { key: 'title', domain: 'shop', params: { name: '<Ada>' } },
      subtitle: { key: 'fetched', domain: 'shop' },
      breadcrumbs: [
        { label: { key: 'Literal text', domain: '' } },
        { label: { key: 'common.back', domain: 'ui' } },
      ],
    },
  });
  await drawPage(contract, { props: { theme: { strings: { title: 'Orders of {name}' } } }, asyncResolver });
  for (const text of ['Orders of <Ada>', 'From the host', 'Literal text', 'Back']) {
    await expect.element(page.getByText(text)).toBeVisible();
  }
  expect(asyncResolver.mock.calls).toEqual([
    ['Literal text', undefined, 'en'],
    ['fetched', 'shop', 'en'],
  ]);
});

test("a backend's strings replace the shell's own text", async () => {
  const strings = {
    'middag.ui.shell.appearance': 'Aparência: {mode}',
    'middag.ui.shell.appearance.system': 'Sistema',
  };
  await drawPage(contractOf(), { props: { theme: { strings } } });
  await expect.element(page.getByRole('button', { name: 'Aparência: Sistema' })).toBeVisible();
});
