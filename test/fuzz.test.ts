import fc from 'fast-check';
import { deserializeDocument, DocumentError, serializeDocument } from 'lodger/content/serialize';
import { createI18n } from 'lodger/i18n';
import { expect, test } from 'vitest';
import { readMo } from '../src/cli/i18n/formats/mo.ts';
import { readLangStrings } from '../src/cli/i18n/formats/php-strings.ts';
import { readPluralForms } from '../src/cli/i18n/formats/plural-forms.ts';
import { readPo } from '../src/cli/i18n/formats/po.ts';
import { parseDate } from '../src/i18n/typed/date.ts';
import { parseNumber } from '../src/i18n/typed/number.ts';
import { parseTime } from '../src/i18n/typed/time.ts';

// These readers are called directly, since a process for each input would allow only a few hundred.

const SYNTAX = [
  '"',
  "'",
  '\\',
  '\n',
  '{',
  '}',
  '<',
  '>',
  '(',
  ')',
  '[',
  ']',
  '?',
  ':',
  '#',
  '$',
  '%',
  '/',
  '\\u{ffffff}',
  '9999999999',
  '\0',
  '\xFF',
  '٣',
  '',
];

/** `sound` with a few parts cut out or put in. */
const spoiled = (sound) =>
  fc
    .array(fc.tuple(fc.nat(sound.length), fc.nat(4), fc.constantFrom(...SYNTAX)), {
      minLength: 1,
      maxLength: 5,
    })
    .map((edits) =>
      edits.reduce((text, [at, cut, added]) => text.slice(0, at) + added + text.slice(at + cut), sound),
    );

const bytes = (text) => Buffer.from(text, 'latin1');
const MO = Buffer.from(
  'de12049500000000010000001c000000240000000000000000000000010000002c000000010000002e00000061006200',
  'hex',
).toString('latin1');
const document = { a: 'One', b: '<p>Two <b>words</b></p>' };
const options = { htmlFields: ['b'] };

test.each([
  [
    'PO',
    'msgid ""\nmsgstr "Content-Type: text/plain; charset=CP1251\\n"\n#, fuzzy\nmsgctxt "c"\nmsgid "a\\x41"\nmsgid_plural "b"\nmsgstr[0] "c"\n"d"\n',
    (text) => readPo(bytes(text)),
  ],
  ['MO', MO, (text) => readMo(bytes(text))],
  [
    'lang file',
    `<?php // a\n$string['a'] = 'b' . "c\\n\\u{41}";\n$string["d"] = <<<E\n e\n E;`,
    readLangStrings,
  ],
  ['Plural-Forms', 'nplurals=3; plural=(n==1 ? 0 : n%10>=2 && (n<12 || n>14) ? 1 : 2);', readPluralForms],
  ['document', serializeDocument(document, options), (text) => deserializeDocument(text, document, options)],
])('a spoiled %s is read, or refused in our own words', (_, sound, read) => {
  expect(read(sound)).toBeTruthy();
  fc.assert(
    fc.property(spoiled(sound), (text) => {
      try {
        read(text);
      } catch (error) {
        // A TypeError or a RangeError is a reader that tripped.
        expect(error instanceof DocumentError || error.name === 'Error', String(error)).toBe(true);
      }
    }),
    { seed: 10, numRuns: 5000 },
  );
});

test('any message gives text, and never throws', () => {
  const i18n = createI18n();
  i18n.on('broken', () => {});
  const sound =
    "l'<b>{a}</b> {n, plural, offset:1 =0 {'{'} other {# {s, select, x {y} other {{d, date, ::yMd} {n, number, ::currency/EUR .00}}}}}";
  fc.assert(
    fc.property(
      spoiled(sound),
      (text) => typeof i18n.t(text, { a: 1, n: 2, d: 0, b: (inner) => inner }) === 'string',
    ),
    { seed: 10, numRuns: 5000 },
  );
});

test('whatever is typed gives a real date, time or number, or a fault', () => {
  const typed = fc
    .constantFrom('25 March 2031', '2031-03-25', '25/03/2031', '2:30 pm', '14.30', '-1 234,50')
    .chain(spoiled);
  fc.assert(
    fc.property(typed, fc.constantFrom('en', 'de', 'ar', 'ja'), (text, locale) => {
      const [{ day = '2031-01-01' }, { time = '00:00' }] = [parseDate(text, locale), parseTime(text, locale)];
      expect(new Date(`${day}T${time}Z`).toISOString()).toBe(`${day}T${time}:00.000Z`);
      expect(Number.isFinite(parseNumber(text, createI18n({ locale }).format) ?? 0)).toBe(true);
    }),
    { seed: 10, numRuns: 2000 },
  );
});
