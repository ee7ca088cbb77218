import { createInstance } from 'i18next';
import { createI18n } from 'lodger/i18n';
import Polyglot from 'node-polyglot';
import { expect, test } from 'vitest';

test('i18next supplies the translations, and loads before a switch', async () => {
  const library = createInstance();
  await library.init({
    lng: 'en',
    fallbackLng: false,
    resources: { en: { translation: { hi: 'Hi {{name}}' } } },
  });
  const adapter = {
    translate: (key, values, { locale }) =>
      library.exists(key, { ...values, lng: locale })
        ? library.t(key, { ...values, lng: locale })
        : undefined,
    load: async (locale) =>
      library.addResourceBundle(locale, 'translation', {
        item_one: '{{count}} вещь',
        item_few: '{{count}} вещи',
      }),
  };
  const i18n = createI18n({ adapter, messages: { en: { own: 'From the catalogue' } } });
  expect([i18n.t('hi', { name: 'Ada' }), i18n.exists('hi'), i18n.t('own')]).toEqual([
    'Hi Ada',
    true,
    'From the catalogue',
  ]);
  await i18n.setLocale('ru');
  expect(i18n.t('item', { count: 3 })).toBe('3 вещи');
});

test('so does Polyglot, and its text is not read again', () => {
  const library = new Polyglot({
    phrases: { nav: { cars: '%{smart_count} {car} |||| %{smart_count} {cars}' } },
  });
  const i18n = createI18n({
    adapter: { translate: (key, values) => (library.has(key) ? library.t(key, values) : undefined) },
  });
  expect([i18n.scope({ prefix: 'nav' }).t('cars', { smart_count: 2, cars: 'no' }), i18n.t('gone')]).toEqual([
    '2 {cars}',
    'gone',
  ]);
});
