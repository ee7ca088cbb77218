// The kit says what the browser says. `npm run api` writes its catalogues again.
import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

const catalogueOf = (locale) => JSON.parse(readFileSync(`src/i18n/locales/${locale}.json`, 'utf8'));
const source = readdirSync('hosts/kit', { recursive: true })
  .filter((name) => name.endsWith('.php'))
  .map((name) => readFileSync(`hosts/kit/${name}`, 'utf8'))
  .join('');
const keys = [...new Set(source.match(/(?<=')(?:kit|form|save)\.[\w.]+(?=')/g))].toSorted();

test.for(['ar', 'de', 'en', 'es', 'fr', 'pt-BR'])('the kit’s text in %s', async (locale) => {
  const catalogue = catalogueOf(locale);
  const texts = Object.fromEntries(keys.map((key) => [key, catalogue[key]]));
  // The kit fills placeholders, and knows no more of ICU.
  expect(keys.filter((key) => !/^(?:[^{}']|\{\w+\})+$/.test(texts[key] ?? ''))).toEqual([]);
  await expect(`${JSON.stringify(texts, null, 2)}\n`).toMatchFileSnapshot(
    `../../hosts/kit/lang/${locale.slice(0, 2)}.json`,
  );
});

test('every message of the kit’s own is in use', () => {
  expect(
    Object.keys(catalogueOf('en')).filter((key) => key.startsWith('kit.') && !keys.includes(key)),
  ).toEqual([]);
});
