import { activate, createI18n, derive, messageId, msg, t as moduleT } from 'lodger/i18n';
import { describe, expect, test, vi } from 'vitest';

const say = (message, values, locale = 'en', options = {}) =>
  createI18n({ locale, defaultLocale: locale, messages: { [locale]: { it: message } }, ...options }).t(
    'it',
    values,
  );

function listen(i18n, ...names) {
  const heard = [];
  for (const name of names) i18n.on(name, (event) => heard.push({ name, ...event }));
  return heard;
}

describe('lookup', () => {
  const messages = {
    en: {
      nav: { home: 'Home', deep: { er: 'Deeper' } },
      'flat.key': 'Flat',
      only: 'English',
      blank: 'Source',
    },
    pt: { nav: { home: 'Início' }, 'flat.key': 'Plano' },
    pt_br: { 'flat.key': 'Do Brasil', blank: '' },
  };

  test('falls back from region to language to default, and then to the key', () => {
    const { t, exists } = createI18n({ locale: 'pt-BR', messages });
    const keys = ['flat.key', 'nav.home', 'only', 'blank', 'nav', 'constructor'];
    expect(keys.map((key) => t(key))).toEqual([
      'Do Brasil',
      'Início',
      'English',
      'Source',
      'nav',
      'constructor',
    ]);
    expect(keys.map(exists)).toEqual([true, true, true, true, false, false]);
  });

  test.for([
    ['pt-PT', 'pt-BR', 'Theirs'],
    ['zh-HK', 'zh-TW', 'Theirs'],
    ['zh-TW', 'zh', 'Source'],
    ['sr-Latn', 'sr', 'Source'],
    ['en-US', 'en-GB', 'Source'],
    ['en-GB', 'en-GB', 'Theirs'],
  ])('a reader of %s with a catalogue in %s gets: %s', ([locale, offered, text]) => {
    expect(createI18n({ locale, messages: { [offered]: { Source: 'Theirs' } } }).t('Source')).toBe(text);
  });

  test('takes a list of keys, a prefix and another namespace', () => {
    const i18n = createI18n({ messages, namespaces: { shop: { en: { only: 'Shop' } } } });
    expect([i18n.t(['no', 'only', 'flat.key']), i18n.t(['no', 'neither'])]).toEqual(['English', 'neither']);
    expect(i18n.scope({ prefix: 'nav' }).t('deep.er')).toBe('Deeper');
    expect([i18n.scope({ namespace: 'shop' }).t('only'), i18n.t({ key: 'only', domain: 'shop' })]).toEqual([
      'Shop',
      'Shop',
    ]);
  });

  test('instances share nothing, and added messages can be taken out', async () => {
    const [first, second] = [createI18n({ messages }), createI18n({ messages })];
    const remove = first.add({ en: { only: 'Changed' } });
    await second.setLocale('pt');
    expect([first.t('only'), second.t('only'), first.locale]).toEqual(['Changed', 'English', 'en']);
    remove();
    expect(first.t('only')).toBe('English');
  });

  test('messages that are not by locale are refused with the remedy', () => {
    expect(() => createI18n({ messages: { hello: 'Hello' } })).toThrow(/go by locale.*"hello"/);
  });
});

describe('messages', () => {
  const count = '{n, plural, zero {zero} one {one} two {two} few {few} many {many} other {other}}';

  test.for([
    ['ru', [2, 5, 21], ['few', 'many', 'one']],
    ['ar', [0, 2], ['zero', 'two']],
  ])('%s has its own plurals', ([locale, numbers, forms]) => {
    expect(numbers.map((n) => say(count, { n }, locale))).toEqual(forms);
  });

  test('an untranslated plural keeps the rules of its own language', () => {
    expect(createI18n({ locale: 'ru' }).t('{n, plural, one {One item} other {# items}}', { n: 1021 })).toBe(
      '1\u00A0021 items',
    );
  });

  test.for([
    ["l'{item} et l'{other}", { item: 'eau', other: 'air' }, "l'eau et l'air"],
    ["l'<a>{name}</a>", { name: 'Ada', a: (text) => `[${text}]` }, "l'[Ada]"],
    ["It''s '{'quoted'}', isn't it", {}, "It's {quoted}, isn't it"],
    ['a < b, <b>unmapped</b> <br/>', {}, 'a < b, <b>unmapped</b> <br/>'],
    ['{a}{b}{c} {left} {constructor}', { a: 0, b: null, c: '{b}<i>' }, '0{b}<i> {left} {constructor}'],
    ['{0} and {1}', ['one', 'two'], 'one and two'],
    ['{n, selectordinal, one {#st} two {#nd} other {#th}}', { n: 22 }, '22nd'],
    ['{n, plural, offset:1 =1 {You} one {You and one} other {You and #}}', { n: 3 }, 'You and 2'],
    ['{n, plural, one {# star} other {# stars}}', { n: '1.0' }, '1.0 stars'],
    ['{g, select, f {She} other {They}}', { g: 'constructor' }, 'They'],
    ['{n, number, percent} {n, number, ::currency/EUR} {n, number, currency}', { n: 0.5 }, '50% €0.50 $0.50'],
    ['{n, number, ::compact-short .0}', { n: 12_340 }, '12.3K'],
    ['{d, date, long}; {d, date, ::MMMd}', { d: '2026-04-17' }, 'April 17, 2026; Apr 17'],
    ['{d, time, ::Hm}', { d: '2026-04-17 18:30' }, '18:30'],
  ])('%s', ([message, values, text]) => {
    expect(say(message, values)).toBe(text);
  });

  test.for(
    [
      'Hallo, {name',
      'Hallo, {nom}',
      'Hallo, <b>{name}',
      'Hallo, <script>{name}</script>',
      '{name, plural, one {Hallo}}',
      '{name, number, ::nonsense}',
      '{name, number, ::currency/TOOLONG}',
      '{name, unheard}',
      `${'<b>'.repeat(5000)}deep`,
    ].map((broken) => [broken.slice(0, 40), broken]),
  )('the translation %s gives way to the source, and is reported once', ([, broken]) => {
    const i18n = createI18n({ locale: 'de', messages: { en: { hi: 'Hello, {name}' }, de: { hi: broken } } });
    const heard = listen(i18n, 'broken');
    expect([1, 2].map(() => i18n.t('hi', { name: 'Ada' }))).toEqual(['Hello, Ada', 'Hello, Ada']);
    expect(heard).toEqual([
      { name: 'broken', locale: 'de', namespace: '', key: 'hi', error: expect.any(Error) },
    ]);
  });

  test('a broken source shows as written, and with no listener the console says so', () => {
    const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
    expect(say('{name} has {', { name: 'Ada' })).toBe('Ada has {');
    expect(warn).toHaveBeenCalledOnce();
    warn.mockRestore();
  });

  test('a translation may use a value that the source does not', () => {
    const messages = { en: { hi: 'Welcome' }, fr: { hi: 'Bienvenu{g, select, f {e} other {}}' } };
    expect(createI18n({ locale: 'fr', messages }).t('hi', { g: 'f' })).toBe('Bienvenue');
  });

  test.for([
    ["100% {of} l'{été} '' <b>", { x: 1 }, "100% {of} l'{été} '' <b>"],
    ['{$a->first} {$a->absent}', { first: '$&' }, '$& {$a->absent}'],
    ['Hello, {$a}', ['%s'], 'Hello, %s'],
    ['%2$s of %1$s', ['a', 'b'], 'b of a'],
    ['%s has %d, or %.1f%%, %s', { who: 'Ada', n: 3, share: 1.25 }, 'Ada has 3, or 1.3%, %s'],
    ['%(name)s', { name: 'Ada' }, 'Ada'],
    ['%s %%', undefined, '%s %%'],
  ])('the host string %s', ([string, values, text]) => {
    expect(createI18n({ hostStrings: { it: string } }).t('it', values)).toBe(text);
  });
});

describe('loading', () => {
  function slowly(catalogue) {
    let finish;
    const loaded = new Promise((resolve) => (finish = () => resolve({ default: catalogue })));
    return Object.assign(
      vi.fn(() => loaded),
      { finish },
    );
  }

  test('the last switch wins, whichever loads first', async () => {
    const [de, fr] = [slowly({ hi: 'Hallo' }), slowly({ hi: 'Salut' })];
    const i18n = createI18n({ messages: { en: { hi: 'Hi' }, de, fr } });
    const heard = listen(i18n, 'locale');
    expect([i18n.t('hi'), de.mock.calls.length]).toEqual(['Hi', 0]);
    const switches = [i18n.setLocale('de'), i18n.setLocale('fr')];
    expect(i18n.t('hi')).toBe('Hi');
    fr.finish();
    await switches[1];
    de.finish();
    await switches[0];
    expect([i18n.t('hi'), heard]).toEqual(['Salut', [{ name: 'locale', locale: 'fr' }]]);
  });

  test('a namespace loads at its first use, and nothing is missing until it has', async () => {
    const ar = slowly({ cart: 'السلة' });
    const i18n = createI18n({ locale: 'ar', namespaces: { shop: { ar } } });
    const heard = listen(i18n, 'loaded', 'missing');
    const shop = i18n.scope({ namespace: 'shop' });
    expect([i18n.ready, ar.mock.calls.length, shop.t('cart'), shop.ready, shop.dir]).toEqual([
      true,
      0,
      'cart',
      false,
      'rtl',
    ]);
    ar.finish();
    await shop.load();
    expect([shop.t('cart'), shop.t('gone'), shop.t('gone'), shop.ready]).toEqual([
      'السلة',
      'gone',
      'gone',
      true,
    ]);
    expect(heard.map(({ name, key }) => [name, key])).toEqual([
      ['loaded', undefined],
      ['missing', 'gone'],
    ]);
  });

  test('a failure is reported, leaves the source showing, and can be retried', async () => {
    const de = vi.fn().mockRejectedValueOnce(new Error('Offline')).mockResolvedValue({ Hi: 'Hallo' });
    const i18n = createI18n({ messages: { de } });
    const heard = listen(i18n, 'failed');
    await i18n.setLocale('de');
    expect([i18n.t('Hi'), i18n.ready, heard[0].error.message]).toEqual(['Hi', true, 'Offline']);
    await i18n.load();
    expect(i18n.t('Hi')).toBe('Hallo');
  });
});

test('formats follow the locale, the zone and the currency', () => {
  const formats = { phone: (value, { style = ' ' }) => value.match(/.../g).join(style) };
  const messages = { de: { call: 'Ruf {tel, phone, -} an', path: { orders: 'Aufträge/alle' } } };
  const { t, format, path } = createI18n({
    locale: 'de',
    timeZone: 'Asia/Tokyo',
    currency: 'EUR',
    formats,
    messages,
  });
  expect([
    format.number(1234.5),
    format.currency(2),
    format.currencySymbol('GBP'),
    format.date(Date.UTC(2026, 0, 1, 20)),
    format.date('soon'),
    format.relativeTime(Date.now() - 3 * 3_600_000),
    format.list(['a', 'b', 'c']),
    format.custom('phone', '123456'),
    t('call', { tel: '123456' }),
    path('/orders/7?tab=orders'),
  ]).toEqual([
    '1.234,5',
    '2,00\u00A0€',
    '£',
    '02.01.2026',
    'soon',
    'vor 3 Stunden',
    'a, b und c',
    '123 456',
    'Ruf 123-456 an',
    '/Auftr%C3%A4ge%2Falle/7?tab=orders',
  ]);
});

describe('source text as the key', () => {
  const es = {
    Bank: 'Banco',
    [messageId('Bank', { context: 'of a river' })]: 'Ribera',
    greeting: 'Hola, {name}',
    "Hi {0}, '{'ok'}'": 'Hola {0}',
    'The girl has {0}': 'La niña tiene {0}',
  };

  test('msg keeps its source, and is translated where it is shown', () => {
    const marked = [
      msg('Bank'),
      msg('Bank', {}, { context: 'of a river' }),
      msg('Hello, {name}', { name: 'Ada' }, { id: 'greeting' }),
    ];
    const [english, spanish] = [createI18n(), createI18n({ locale: 'es', messages: { es } })];
    expect(marked.map((message) => english.t(message))).toEqual(['Bank', 'Bank', 'Hello, Ada']);
    expect(marked.map((message) => spanish.t(message))).toEqual(['Banco', 'Ribera', 'Hola, Ada']);
    expect([marked[2].source, spanish.t('Bank', {}, { context: 'of a river' })]).toEqual([
      'Hello, {name}',
      'Ribera',
    ]);
  });

  test('the module-level t shows the source until an instance is active', async () => {
    const all = () => [
      moduleT('Bank'),
      moduleT`Hi ${'Ada'}, {ok}`,
      moduleT`The ${derive('girl')} has ${2}`,
      moduleT(`${derive('Bank')}`),
    ];
    expect(all()).toEqual(['Bank', 'Hi Ada, {ok}', 'The girl has 2', 'Bank']);
    await activate(createI18n({ locale: 'es', messages: { es: async () => es } }));
    expect(all()).toEqual(['Banco', 'Hola Ada', 'La niña tiene 2', 'Banco']);
  });
});

test('a date that is absent shows as nothing, and not as 1970', () => {
  expect([null, undefined].map((value) => createI18n().format.date(value))).toEqual(['', '']);
});
