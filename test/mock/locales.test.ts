import { expect, test } from 'vitest';
import { ar } from '../../mock/i18n/locales/ar/index.ts';
import { en } from '../../mock/i18n/locales/en/index.ts';
import { ptBR } from '../../mock/i18n/locales/pt-BR/index.ts';

const placeholdersByKey = (strings) =>
  Object.fromEntries(Object.entries(strings).map(([key, text]) => [key, text.match(/\{\w+\}/g)?.toSorted()]));

test.each([
  ['pt-BR', ptBR],
  ['ar', ar],
])('%s has the keys and placeholders of English, and no empty text', (_, strings) => {
  expect(placeholdersByKey(strings)).toStrictEqual(placeholdersByKey(en));
  expect(Object.keys(strings).filter((key) => strings[key].trim() === '')).toEqual([]);
});
