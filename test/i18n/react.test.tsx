import {
  Branch,
  Currency,
  DateTime,
  Derive,
  I18nProvider,
  LanguageSwitcher,
  Num,
  Plural,
  SharedPropsProvider,
  T,
  useTranslation,
  Var,
} from 'lodger';
import { createI18n, messageId, msg } from 'lodger/i18n';
import { StrictMode } from 'react';
import { beforeEach, expect, test, vi } from 'vitest';
import { render } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { contractOf } from '../support/contracts.ts';
import { drawPage } from '../support/draw.tsx';

beforeEach(() => () => localStorage.removeItem('middag-locale'));

async function draw(content, { messages, namespaces, ...props } = {}) {
  const i18n = createI18n({ messages, namespaces });
  const missing = [];
  i18n.on('missing', ({ key }) => missing.push(key));
  const { container } = await render(
    <StrictMode>
      <SharedPropsProvider props={props}>
        <I18nProvider i18n={i18n}>{content}</I18nProvider>
      </SharedPropsProvider>
    </StrictMode>,
  );
  return { i18n, container, missing };
}

const isGirl = true;

test.for(
  [
    [<T key="1">{' Two\n lines  {x} <b> '}</T>, "Two lines '{'x'}' '<'b>", 'Two lines {x} <b>'],
    [
      <T key="2">
        A{' '}
        <b>
          bold <i>and</i>
        </b>
        <br />
        <b>more</b>
      </T>,
      'A <b>bold <i>and</i></b><br/><b2>more</b2>',
      'A bold andmore',
    ],
    [
      <T key="3">
        <Var>{'<b>'}</Var>, <Var>2</Var>, <Var name="who">Ada</Var>
      </T>,
      '{value}, {value2}, {who}',
      '<b>, 2, Ada',
    ],
    [
      <T key="4">
        <Num value={1234} /> <Currency value={2} currency="EUR" /> <DateTime value="2026-04-17" />
      </T>,
      '{number} {amount} {date}',
      '1.234 2,00\u00A0€ 17.04.2026',
    ],
    [
      <Plural key="5" n={0} other="# items" one="One item" none="No items" />,
      '{count, plural, =0 {No items} one {One item} other {# items}}',
      'No items',
    ],
    [
      <T key="6">
        It is{' '}
        <Branch value="off" on={<b>on</b>} off={<b>off</b>}>
          unknown
        </Branch>
      </T>,
      'It is {choice, select, off {<b>off</b>} on {<b>on</b>} other {unknown}}',
      'It is off',
    ],
    [
      <T key="7">
        The <Derive>{isGirl ? 'girl' : 'boy'}</Derive> plays
      </T>,
      'The girl plays',
      'The girl plays',
    ],
    [
      <T key="8" context="of a river">
        Bank
      </T>,
      messageId('Bank', { context: 'of a river' }),
      'Bank',
    ],
    [
      <T key="9" id="greeting">
        Hello
      </T>,
      'greeting',
      'Hello',
    ],
  ].map(([content, id, text]) => [id, text, content]),
)('%s is an identity, and with no translation shows as %s', async ([id, text, content]) => {
  const { container, missing } = await draw(content, { locale: 'de' });
  expect(container.textContent).toBe(text);
  expect(missing).toContain(id);
});

test('a translation reorders elements, which keep their props, handlers and state', async () => {
  const onClick = vi.fn();
  const { container, i18n } = await draw(
    <T>
      Type <input aria-label="Name" /> and{' '}
      <button onClick={onClick}>
        press <Var name="key">Go</Var>
      </button>
    </T>,
    {
      messages: {
        de: {
          'Type <input/> and <button>press {key}</button>': '<button>{key} drücken</button> nach <input/>',
        },
      },
    },
  );
  await page.getByRole('textbox').fill('Kept');
  await i18n.setLocale('de');
  await page.getByRole('button', { name: 'Go drücken' }).click();
  expect([container.firstElementChild.localName, onClick.mock.calls.length]).toEqual(['button', 1]);
  await expect.element(page.getByRole('textbox')).toHaveValue('Kept');
});

test('a plural takes the forms of its translation, with the elements of the branch that fits', async () => {
  const source = '{count, plural, one {<a># file</a>} other {<a># files</a>}}';
  const ru = {
    [source]: '{count, plural, one {<a># файл</a>} few {<a># файла</a>} other {<a># файлов</a>}}',
  };
  const counts = [1, 3, 21].map((n) => (
    <Plural key={n} n={n} one={<a href="/one"># file</a>} other={<a href="/all"># files</a>} />
  ));
  const { container } = await draw(counts, { locale: 'ru', messages: { ru } });
  expect(container.innerHTML).toBe(
    '<a href="/one">1 файл</a><a href="/all">3 файла</a><a href="/all">21 файл</a>',
  );
});

test('dictionary tags map to components, and nothing is read as HTML', async () => {
  function Terms() {
    const { t } = useTranslation({ prefix: 'legal' });
    return t('terms', {
      link: (children) => <a href="/terms">{children}</a>,
      b: <strong />,
      icon: <hr />,
      name: '<u>Ada</u>',
    });
  }
  const terms = "<b>{name}</b>{icon}<link>l'<i>accord</i></link><img src=x>";
  const { container } = await draw(<Terms />, { messages: { en: { legal: { terms } } } });
  expect(container.innerHTML).toBe(
    '<strong>&lt;u&gt;Ada&lt;/u&gt;</strong><hr><a href="/terms">l\'&lt;i&gt;accord&lt;/i&gt;</a>&lt;img src=x&gt;',
  );
});

test('the switcher changes language, direction and formats, and a namespace says when it is ready', async () => {
  let finish;
  const shop = { en: () => new Promise((resolve) => (finish = resolve)), ar: { cart: 'السلة' } };
  function Cart() {
    const { t, ready, locale, dir, format } = useTranslation({ namespace: 'shop' });
    return <p>{ready ? [t('cart'), locale, dir, format.list(['1', '2'])].join(' ') : 'Waiting'}</p>;
  }
  const onChange = vi.fn();
  await draw(
    <>
      <Cart />
      <LanguageSwitcher onChange={onChange} />
    </>,
    { locale: 'en', namespaces: { shop } },
  );
  await expect.element(page.getByText('Waiting')).toBeVisible();
  finish({ cart: 'Cart' });
  await expect.element(page.getByText('Cart en ltr 1 and 2')).toBeVisible();
  await page.getByRole('combobox', { name: 'Language' }).selectOptions('العربية');
  await expect.element(page.getByText('السلة ar rtl 1 و2')).toBeVisible();
  await expect.element(page.getByRole('combobox', { name: 'اللغة' })).toHaveValue('ar');
  expect(onChange.mock.calls).toEqual([['ar']]);
});

test('the host’s strings win in the host’s language, and only stand in for another', async () => {
  function Save() {
    const { t } = useTranslation();
    return <p>{`${t('save')} ${t('only')}`}</p>;
  }
  const messages = { de: { save: 'Katalog' }, fr: { save: 'Enregistrer' } };
  const { i18n } = await draw(<Save />, {
    locale: 'de',
    messages,
    theme: { strings: { save: 'Host', only: 'Nur' } },
  });
  await expect.element(page.getByText('Host Nur')).toBeVisible();
  await i18n.setLocale('fr');
  await expect.element(page.getByText('Enregistrer Nur')).toBeVisible();
});

test.for([
  ['pt_br', 'Aparência'],
  ['pt_PT', 'Aparência'],
  ['es_mx', 'Apariencia'],
  ['fr_CA', 'Apparence'],
  ['de_du', 'Darstellung'],
  ['ar', 'المظهر'],
  ['fi', 'Appearance'],
])('in %s the shell says %s', async ([locale, word]) => {
  await drawPage(contractOf([], { page: { title: msg('Marked {n}', { n: 1 }) } }), { props: { locale } });
  await expect.element(page.getByRole('button', { name: word })).toBeVisible();
  await expect.element(page.getByRole('heading', { name: 'Marked 1' })).toBeVisible();
});
