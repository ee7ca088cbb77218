// A value that was not edited goes back as it came. An edited one goes back as the user saw it, or is refused with a
// message. VALUE_SEEDS=7,8,9 tries other locales, zones and values.
import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { FIELD_COMPONENTS } from '../../../src/fields/names.ts';
import { contractOf, field } from '../../support/contracts.ts';
import { expect, json, posts, test } from '../support/backend.ts';
import { casesOf, REFUSED } from './cases.ts';

// Other digits, marks, calendars and directions; and clocks that change by half an hour, at midnight, or never.
const HARD_LOCALES = 'en de-CH pt-BR fr ar-EG fa th hi ja he tr bn'.split(' ');
const HARD_ZONES = 'Europe/Berlin Australia/Lord_Howe America/Santiago Asia/Kathmandu America/St_Johns'.split(
  ' ',
);
const { full } = JSON.parse(
  readFileSync('node_modules/cldr-core/availableLocales.json', 'utf8'),
).availableLocales;
const SEEDS =
  process.env.VALUE_SEEDS?.split(',').map(Number) ?? Array.from({ length: 20 }, (_, seed) => seed);

function diceOf(seed) {
  const rolls = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 2000 });
  const upTo = (count) => rolls.pop() % count;
  return { upTo, pick: (items) => items[upTo(items.length)] };
}

/** As people write in the locale, by the browser's own `Intl`. */
function writersIn(page, locale) {
  const dateText = (iso, options) =>
    page.evaluate(
      ([tag, at, given]) =>
        new Date(at).toLocaleString(tag, { ...given, calendar: 'gregory', timeZone: 'UTC' }),
      [locale, iso, options],
    );
  return {
    number: (text, options) =>
      page.evaluate(
        ([tag, exact, given]) => new Intl.NumberFormat(tag, given).format(exact),
        [locale, text, options],
      ),
    day: (day) => dateText(day, { dateStyle: 'medium' }),
    time: (time) => dateText(`2001-01-01T${time}Z`, { timeStyle: 'short' }),
  };
}

/** Without `meta.exact`, a value may take the wire format's type, but never another spelling. */
function spelling(value) {
  if (typeof value === 'object' && value) return Object.values(value).map(spelling);
  return [false, null, '', '0', 0].includes(value) ? '' : value === true ? '1' : String(value);
}

for (const seed of SEEDS) {
  const { pick, upTo } = diceOf(seed);
  const locale = HARD_LOCALES[seed] ?? pick(full.filter((tag) => /^[a-z]{2}(-[A-Z]{2})?$/.test(tag)));
  const zone = () => pick(seed < HARD_LOCALES.length ? HARD_ZONES : Intl.supportedValuesOf('timeZone'));
  const [browserZone, pageZone, exact] = [zone(), pick([zone(), undefined]), seed % 2 === 0];

  test.describe(() => {
    test.use({ timezoneId: browserZone });

    test(`seed ${seed}: ${locale}, a browser in ${browserZone}, a page in ${pageZone ?? 'no zone'}`, async ({
      page,
      open,
    }) => {
      const dice = diceOf(seed + upTo(1000));
      const cases = Object.entries(
        casesOf({ ...dice, write: writersIn(page, locale), pageZone, browserZone }),
      );
      expect(cases.map(([name]) => name).toSorted()).toEqual(FIELD_COMPONENTS.toSorted());

      // Each type twice: one is left alone, and one is edited.
      const fields = cases.flatMap(([component, each]) =>
        ['kept', 'edited'].map((role) => ({
          ...each,
          component,
          role,
          key: `${role}_${component}`,
          before: dice.pick(each.stored),
        })),
      );
      const data = {
        action: '/save',
        meta: { exact, draft: false },
        schema: fields.map(({ key, component, props }) => field(key, component, props)),
        values: Object.fromEntries(fields.map(({ key, before }) => [key, before])),
      };
      const props = {
        locale,
        lodgerHost: { timeZone: pageZone },
        contract: contractOf([{ type: 'form_panel', key: 'all', data }]),
      };
      const { requests } = await open(
        ({ method }) => (method === 'POST' ? json({ success: true }) : { props }),
        { ready: '[contenteditable]' },
      );
      const at = ({ key }) => page.locator(`[data-field="${key}"]`);
      const save = () => page.locator('form > div > [type=submit]').click();

      for (const each of fields) {
        if (each.role === 'edited' && each.edit) {
          each.change = await each.edit(each.before);
          await each.change.act(at(each));
        } else if (each.component !== 'hidden') {
          // Looking is not editing.
          await at(each).evaluate((box) =>
            box.querySelector('input, textarea, select, [contenteditable]')?.focus(),
          );
        }
      }

      const refused = fields.filter(({ change }) => change?.sent === REFUSED);
      if (refused.length > 0) {
        await save();
        const invalid = page.locator('[data-invalid]:has([aria-live] p)');
        await expect
          .poll(() => invalid.evaluateAll((all) => all.map(({ dataset }) => dataset.field)))
          .toEqual(refused.map(({ key }) => key));
        expect(posts(requests)).toEqual([]);
        for (const each of refused)
          for (const box of await at(each)
            .locator('input:not([aria-hidden], [type=color]), textarea:read-write')
            .all())
            await box.fill(each.component === 'key_value' ? String(dice.upTo(1e9)) : '');
      }

      await save();
      await expect(page.locator('[data-invalid]')).toHaveCount(0);
      await expect.poll(() => posts(requests)).toHaveLength(1);
      const [{ body }] = posts(requests);
      for (const { key, before, change, isLeftOut } of fields) {
        const about = `${key}, which was ${JSON.stringify(before)}, went as ${JSON.stringify(body[key])}`;
        if (change?.sent === REFUSED) continue;
        if (change?.holds) expect.soft(change.holds(body[key]), about).toBe(true);
        // Typing what was there is no edit.
        else if (change && change.sent !== String(before)) expect.soft(body[key], about).toEqual(change.sent);
        else if (isLeftOut) expect.soft(body, about).not.toHaveProperty(key);
        else if (exact) expect.soft(body[key], about).toEqual(before);
        else expect.soft(spelling(body[key]), about).toEqual(spelling(before));
      }
    });
  });
}
