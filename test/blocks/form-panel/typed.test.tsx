import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { field } from '../../support/contracts.ts';
import { box } from '../../support/screen.ts';
import { draw } from './forms.ts';

const SAVE = { pt: 'Salvar', de: 'Speichern', fr: 'Enregistrer', ar: 'حفظ' };

/** What the form sends for the text, or the message that stops it. */
async function outcomeOf(locale, typed, component, props) {
  const { requests, root } = await draw([field('It', component, props)], {}, { props: { locale } });
  // A message is worded when the text is read, so the language must be there by then.
  await expect
    .poll(() => root.querySelector('[type=submit]')?.textContent)
    .toBe(SAVE[locale.slice(0, 2)] ?? 'Save');
  await box('It').fill(typed);
  await userEvent.keyboard('{Enter}');
  return requests[0]?.data.It ?? { refused: root.querySelector('[data-field] [aria-live]').textContent };
}
const refused = (words) => ({ refused: expect.stringContaining(words) });

test.for([
  ['pl', '110,70', 110.7],
  ['pl', '1 200.5', 1200.5],
  ['fr', '1\u202F234,5', 1234.5],
  ['de_CH', '1’234.5', 1234.5],
  ['pt_br', '-1.234,5', -1234.5],
  ['en', '1,234.5', 1234.5],
  ['en_IN', '12,34,567', 1_234_567],
  ['en', '.5', 0.5],
  ['sv', '−3', -3],
  ['ar', '١٢٫٥', 12.5],
  ['fa', '۱٬۲۰۰', 1200],
  ['en', '1,5', refused('Enter a number')],
  ['pl', '1.500', refused('Enter a number')],
  ['pt_br', '1.5', refused('Informe um número')],
  ['pt_br', '0.500', refused('Informe um número')],
  ['en', '9007199254740993', '9007199254740993'],
  ['en', '1.000000000000000001', '1.000000000000000001'],
  ['de', '-1.234,567890123456789012', '-1234.567890123456789012'],
])('in %s, the number %s is %j', async ([locale, typed, outcome]) => {
  expect(await outcomeOf(locale, typed, 'float')).toEqual(outcome);
});

test.for([
  ['pt_br', 'R$ 1.234,50', {}, 1234.5],
  ['en', '1.234,50 €', { currency: 'EUR', currencyLocale: 'de' }, 1234.5],
  ['en', 'usd 12', { currency: 'USD' }, 12],
  ['en', '€12', { currency: 'USD' }, refused('Enter an amount')],
  ['en', '1.234', { currency: 'USD' }, refused('two decimals')],
  ['en', '3', { currency: 'USD', min: 5 }, refused('5 or more')],
])('in %s, the amount %s with %j is %j', async ([locale, typed, props, outcome]) => {
  expect(await outcomeOf(locale, typed, 'currency', props)).toEqual(outcome);
});

test.for([
  ['en_US', '3/4/2026', '2026-03-04'],
  ['en_GB', '3/4/2026', '2026-04-03'],
  ['en', '25/4/2026', '2026-04-25'],
  ['de', '3.4.2026', '2026-04-03'],
  ['pt_br', '3 de março de 2026', '2026-03-03'],
  ['ru', '3 мая 2026 г.', '2026-05-03'],
  ['ja', '2026年4月3日', '2026-04-03'],
  ['ar', '٣/٤/٢٠٢٦', '2026-04-03'],
  ['de', '2026-04-03', '2026-04-03'],
  ['en', '3/4/2026', refused('either of two days')],
  ['de', '3.4.26', refused('vierstellig')],
  ['de', '30.2.2026', refused('ein Datum')],
  ['th', '3/4/2569', refused('Enter a date')],
])('in %s, the date %s is %j', async ([locale, typed, outcome]) => {
  expect(await outcomeOf(locale, typed, 'date')).toEqual(outcome);
});

test.for([
  ['en', '2:30 PM', '14:30'],
  ['en', '12am', '00:00'],
  ['fr', '14h30', '14:30'],
  ['de', '930', '09:30'],
  ['ar', '٢:٣٠ م', '14:30'],
  ['en', '2:30', refused('before or after noon')],
  ['de', '24:10', refused('eine Uhrzeit')],
])('in %s, the time %s is %j', async ([locale, typed, outcome]) => {
  expect(await outcomeOf(locale, typed, 'time')).toEqual(outcome);
});

const mask = { documentType: 'staff', documentMasks: { staff: { pattern: '##-###', maxLength: 5 } } };

test.for([
  ['phone', {}, '(11) 98765-4321', '+5511987654321'],
  ['phone', {}, '+44 20 7946 0958', '+442079460958'],
  ['phone', { defaultCountry: 'GB' }, '020 7946 0958', '+442079460958'],
  ['phone', { fixedCountry: true }, '+44 20 7946 0958', refused('phone number')],
  ['phone', {}, '123', refused('phone number')],
  ['document', { documentType: 'pt-BR' }, '52998224725', '529.982.247-25'],
  ['document', { documentType: 'pt-BR' }, '11222333000181', '11.222.333/0001-81'],
  ['document', { documentType: 'pt-BR' }, '52998224726', refused('CPF or CNPJ')],
  ['document', { documentType: 'pt-BR', documentScope: 'company' }, '52998224725', refused('valid CNPJ')],
  ['document', { documentType: 'en-US', documentScope: 'person' }, '536904399', '536-90-4399'],
  ['document', mask, '12345', '12-345'],
  ['document', {}, 'any text', 'any text'],
  ['otp', { groupSize: 3 }, '123 456', '123456'],
  ['otp', {}, '12345x', refused('6 digits')],
  ['slug', {}, ' Ação & Straße! ', 'acao-strasse'],
  ['duration', {}, '1.5', 90],
])('a %s field with %j reads %s as %j', async ([component, props, typed, outcome]) => {
  expect(await outcomeOf('en', typed, component, props)).toEqual(outcome);
});
