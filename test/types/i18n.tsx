// Each marked line must fail to compile, and every other must pass.
import { createApp, useTranslation } from 'lodger';
import { createI18n, defineMessages, msg } from 'lodger/i18n';

const en = defineMessages({
  plain: 'Plain',
  cart: { items: '{who} has {n, plural, one {item} other {# items in {place}}}', terms: 'See <a>terms</a>' },
});
const i18n = createI18n<typeof en>({ messages: { en } });
const { t } = i18n;
void createApp({ i18n });

export const texts: string[] = [
  t('plain'),
  t('cart.items', { who: 'Ada', n: 2, place: 'Porto' }),
  i18n.scope({ prefix: 'cart' }).t('terms', { a: (text) => text }),
  t(msg('Any text')),
  t`Any ${1}`,
  // @ts-expect-error -- no such key
  t('plian'),
  // @ts-expect-error -- no values
  t('cart.items'),
  // @ts-expect-error -- a variable inside a branch is missing
  t('cart.items', { who: 'Ada', n: 2 }),
  // @ts-expect-error -- the tag is missing
  t('cart.terms', {}),
  // @ts-expect-error -- not below the prefix
  i18n.scope({ prefix: 'cart' }).t('plain'),
];

export function Typed() {
  const cart = useTranslation<typeof en, 'cart'>({ prefix: 'cart' });
  const free = useTranslation({ prefix: 'any' });
  // @ts-expect-error -- an element among the values gives no string
  const title: string = free.t('any', { icon: <i /> });
  return (
    <p title={title + free.t('any', { n: 1 })}>
      {cart.t('terms', { a: (children) => <a href="/terms">{children}</a> })}
      {/* @ts-expect-error -- no such key */}
      {cart.t('term')}
    </p>
  );
}
