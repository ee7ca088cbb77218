import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { createI18n } from 'lodger/i18n';
import { createLocaleRouter, negotiateLocale, readMessages } from 'lodger/i18n/server';
import { expect, onTestFinished, test } from 'vitest';

const asking = (languages, path = '/') =>
  new Request(`http://site.test${path}`, { headers: { 'Accept-Language': languages } });

test.for([
  ['fr;q=0.4, de-AT;q=0.8', 'de'],
  ['PT', 'pt-BR'],
  ['zh-TW, en;q=0.1', 'en'],
  ['ja, *;q=0.5, en;q=0', 'de'],
  ['ja', undefined],
  [';;q=x,,?', undefined],
])('for "%s" it chooses %s', ([header, locale]) => {
  expect(negotiateLocale(asking(header), ['en', 'de', 'fr', 'pt-BR', 'zh'])).toBe(locale);
});

test.for([
  ['unless-default', '/orders?a=1', 'de', ['de', '/orders', '/de/orders?a=1']],
  ['unless-default', '/orders', 'ja', ['en', '/orders', undefined]],
  ['unless-default', '/pt_br/orders', 'de', ['pt-BR', '/orders', '/pt-BR/orders']],
  ['unless-default', '/design', 'en', ['en', '/design', undefined]],
  ['always', '/', 'en', ['en', '/', '/en']],
  ['always', '/de', 'en', ['de', '/', undefined]],
  ['never', '/de//elsewhere.test', 'en', ['de', '//elsewhere.test', '/elsewhere.test']],
])('with prefix %s, %s asked in %s gives %j', async ([prefix, path, header, expected]) => {
  const router = createLocaleRouter(createI18n({ messages: { de: {}, 'pt-BR': {} } }), { prefix });
  const { i18n, pathname, redirect } = await router.route(asking(header, path));
  expect([i18n.locale, pathname, redirect]).toEqual(expected);
});

test('requests in several languages are served at once from files, however those were saved', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'lodger-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'pt_br.json'), '\uFEFF{"Hi": "Olá"}');
  writeFileSync(join(folder, 'de.json'), Buffer.from('\uFEFF{"Hi": "Grüß dich"}', 'utf16le'));
  writeFileSync(join(folder, 'fr.json'), '{"Hi": ');
  writeFileSync(join(folder, 'en.metadata.json'), '[]');

  const i18n = createI18n({ messages: await readMessages(folder) });
  const failures = [];
  i18n.on('failed', ({ error }) => failures.push(error.message));
  const { route } = createLocaleRouter(i18n);
  const routed = await Promise.all([route(asking('pt')), route(asking('pt'), 'de'), route(asking('fr'))]);
  expect(routed.map((request) => request.i18n.t('Hi'))).toEqual(['Olá', 'Grüß dich', 'Hi']);
  expect(failures).toEqual([expect.stringContaining('fr.json')]);
});
