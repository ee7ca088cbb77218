import { Currency, I18nProvider, LanguageSwitcher, Plural, T, useTranslation, Var } from 'lodger';
import { createI18n } from 'lodger/i18n';
import { useState, type ReactNode } from 'react';
import { expect, fn } from 'storybook/test';
import { Buttons, Demo, Fact } from '../support/demo.tsx';
import type { Story } from '../support/story.ts';

export default { title: 'Providers/I18n', component: Strings };

function Strings(): ReactNode {
  const { locale, t, tAsync } = useTranslation();
  const [fetched, setFetched] = useState('');
  const ask = (): void => void tAsync('overdue', 'local_library').then(setFetched);
  return (
    <Demo title="useTranslation()">
      <Fact name="locale">{locale}</Fact>
      <Fact name="t('nav.courses')">{t('nav.courses')}</Fact>
      <Fact name="t('dashboard.week', { number: 3 })">{t('dashboard.week', { number: 3 })}</Fact>
      <Fact name="t('no.such.key')">{t('no.such.key')}</Fact>
      <Fact name="tAsync('overdue', 'local_library')">{fetched}</Fact>
      <Buttons actions={{ 'Ask the host': ask }} />
    </Demo>
  );
}

function inLanguage(locale: string, courses: string): Story {
  return {
    globals: { locale },
    async play({ canvas }) {
      await expect(canvas.getByLabelText("t('nav.courses')")).toHaveTextContent(courses);
      await expect(canvas.getByLabelText(/dashboard.week/)).toHaveTextContent(/3$/);
      await expect(canvas.getByLabelText("t('no.such.key')")).toHaveTextContent('no.such.key');
    },
  };
}

export const English = inLanguage('en', 'Courses');
export const Portuguese = inLanguage('pt-BR', 'Cursos');
export const Arabic = inLanguage('ar', 'المقررات');

export const ResolvedOnce: Story = {
  args: { asyncResolver: fn(async () => 'Overdue loans') },
  async play({ args, canvas, globals, userEvent }) {
    await userEvent.dblClick(canvas.getByRole('button'));
    await expect(await canvas.findByText('Overdue loans')).toBeVisible();
    await expect(args.asyncResolver).toHaveBeenCalledTimes(1);
    await expect(args.asyncResolver).toHaveBeenCalledWith('overdue', 'local_library', globals.locale);
  },
};

export const ResolverFails: Story = {
  args: { asyncResolver: () => Promise.reject(new Error('The host is offline.')) },
  async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button'));
    await expect(await canvas.findByText('overdue')).toBeVisible();
  },
};

const ru = {
  '{name} has <b>{count, plural, one {# book} other {# books}}</b>, and owes {amount}.':
    'Долг: {amount}. {name} читает <b>{count, plural, one {# книгу} few {# книги} other {# книг}}</b>.',
};

function Inline(): ReactNode {
  const [i18n] = useState(() => createI18n({ messages: { ru } }));
  return (
    <I18nProvider i18n={i18n}>
      <Demo title="<T>">
        <p>
          <T>
            <Var name="name">Ines</Var> has{' '}
            <b>
              <Plural n={3} one="# book" other="# books" />
            </b>
            , and owes <Currency value={1.5} currency="EUR" />.
          </T>
        </p>
        <LanguageSwitcher />
      </Demo>
    </I18nProvider>
  );
}

export const InlineJsx: Story = {
  render: () => <Inline />,
  async play({ canvas, userEvent }) {
    await userEvent.selectOptions(canvas.getByRole('combobox'), 'ru');
    await expect(await canvas.findByText('3 книги')).toBeVisible();
  },
};
