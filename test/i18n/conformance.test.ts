import ordinals from 'cldr-core/supplemental/ordinals.json' with { type: 'json' };
import cardinals from 'cldr-core/supplemental/plurals.json' with { type: 'json' };
import fc from 'fast-check';
import { IntlMessageFormat } from 'intl-messageformat';
import { createI18n } from 'lodger/i18n';
import { expect, test } from 'vitest';

const SEEDED = { seed: 20_261_220, numRuns: 2000 };
const FORMS = ['zero', 'one', 'two', 'few', 'many', 'other'];
const inLocale = (locale) => createI18n({ locale, defaultLocale: locale });

/** `0.0~1.5` stands for each step between. Samples in compact notation, such as `1c6`, are no numbers that a caller can pass. */
function samplesOf(rule) {
  const written = rule
    .slice(rule.indexOf('@'))
    .match(/[\d.~c]+/g)
    .filter((sample) => /^[\d.~]+$/.test(sample));
  return written.flatMap((range) => {
    const [from, to = from] = range.split('~');
    const decimals = from.split('.')[1]?.length ?? 0;
    const length = Math.round((to - from) * 10 ** decimals) + 1;
    return Array.from({ length }, (_, step) => (Number(from) + step / 10 ** decimals).toFixed(decimals));
  });
}

test.for([
  ['plural', cardinals.supplemental['plurals-type-cardinal']],
  ['selectordinal', ordinals.supplemental['plurals-type-ordinal']],
])('%s chooses as CLDR does for each of its samples', ([kind, byLocale]) => {
  const message = `{n, ${kind}, ${FORMS.map((form) => `${form} {${form}}`).join(' ')}}`;
  const results = Object.entries(byLocale).flatMap(([locale, rules]) => {
    const { t } = inLocale(locale);
    return Object.entries(rules).flatMap(([name, rule]) =>
      samplesOf(rule).map((n) => ({ locale, n, wanted: name.split('-').at(-1), got: t(message, { n }) })),
    );
  });
  expect(results.length).toBeGreaterThan(2000);
  expect(results.filter(({ wanted, got }) => wanted !== got).slice(0, 10)).toEqual([]);
});

// An apostrophe after a letter and before a variable is left out: there Lodger differs from ICU on purpose.
const text = fc.constantFrom('word', ' ', 'é ', "it's", "''", " '{x}' ", " '<b>' ", ' > ', ' < ', '٣', '\n');
const argument = fc.constantFrom(
  '{s}',
  '{ n }',
  '{n, number}',
  '{n,number,integer}',
  '{n, number, percent}',
  '{n, number, ::currency/EUR}',
  '{n, number, ::.00}',
  '{d, date, ::yMMMd}',
);
const branches = (keys, content) =>
  fc
    .subarray(keys)
    .chain((some) =>
      fc.tuple(...[...some, 'other'].map((key) => content.map((inner) => `${key} {${inner}}`))),
    )
    .map((all) => all.join(' '));

const { message } = fc.letrec((tie) => {
  const counted = fc.tuple(tie('message'), fc.constantFrom('', '#', " '#' ")).map((parts) => parts.join(''));
  return {
    message: fc.array(tie('part'), { maxLength: 4 }).map((parts) => parts.join('')),
    part: fc.oneof(
      { maxDepth: 3, depthSize: 'small' },
      text,
      argument,
      tie('message').map((inner) => `<b>${inner}</b>`),
      branches(['x', 'y'], tie('message')).map((all) => `{s, select, ${all}}`),
      fc
        .tuple(
          fc.constantFrom('plural,', 'plural, offset:1', 'selectordinal,'),
          branches(['=0', '=1', ...FORMS.slice(0, 5)], counted),
        )
        .map(([kind, all]) => `{n, ${kind} ${all}}`),
    ),
  };
});

test('messages show as in intl-messageformat', () => {
  const number = fc.oneof(
    fc.integer({ min: -2, max: 130 }),
    fc.integer({ min: 1, max: 2e6 }),
    fc.integer({ min: 1, max: 999 }).map((n) => n / 10),
  );
  const values = fc.record({ n: number, s: fc.constantFrom('x', 'y', '{z}') });
  const instances = new Map(
    ['en', 'fr', 'ru', 'ar', 'pl', 'cy', 'ja'].map((locale) => [locale, inLocale(locale)]),
  );
  fc.assert(
    fc.property(message, values, fc.constantFrom(...instances.keys()), (source, given, locale) => {
      const all = { ...given, d: new Date(2026, 3, 17, 12), b: (inner) => `[${[inner].flat().join('')}]` };
      expect(instances.get(locale).t(source, all)).toBe(
        [new IntlMessageFormat(source, locale).format(all)].flat().join(''),
      );
    }),
    SEEDED,
  );
});

const noise = fc.string({
  unit: fc.constantFrom(..."{}<>/'#, ab".split(''), 'plural', 'other', '{n, select,'),
});

test('no text makes t throw', () => {
  const i18n = createI18n();
  i18n.on('broken', () => {});
  fc.assert(
    fc.property(noise, (source) => typeof i18n.t(source, { n: 1 }) === 'string'),
    SEEDED,
  );
});

test('the text of a template shows as written', () => {
  const { t } = createI18n();
  fc.assert(
    fc.property(noise, noise, (before, after) => {
      expect(t(Object.assign([before, after], { raw: [] }), '·')).toBe(`${before}·${after}`);
    }),
    SEEDED,
  );
});
