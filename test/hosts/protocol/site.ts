import { expect } from '@playwright/test';
import { firstPageIn, only } from './client.ts';

const HIDDEN = {
  key: true,
  zero: true,
  empty: false,
  none: false,
  set: true,
  unset: false,
  own: 'shown',
  servers: [{ key: 'shown', pass: true, users: { 3: { pin: true } } }, { pass: false }],
};

/** What the kit tells of the site, and what it keeps to itself. */
export function defineSiteTests(test) {
  test('a stored secret says only whether it is set', async ({ me, probe }) => {
    const html = await (await me.http.get(probe.url('/secrets'))).text();
    expect(html).not.toContain('hush');
    const { form, late, grouped, row } = firstPageIn(html).props;
    expect([form.values, late.values, grouped.values, row.values]).toEqual([
      HIDDEN,
      { key: true },
      { key: true },
      'shown',
    ]);
    expect((await me.page('/secrets.json')).fragments[0].payload.data.values).toEqual(HIDDEN);
    expect((await me.page('/secrets', { headers: only('lazy') })).props.lazy.values).toEqual(HIDDEN);
  });

  test('a stored secret is hidden in values that are reloaded without their schema', async ({ me }) => {
    for (const [headers, form] of [
      [only('form.values'), { values: HIDDEN }],
      [only('form.values.key'), { values: { key: true } }],
      [{ ...only('form'), 'X-Inertia-Partial-Except': 'form.schema' }, { values: HIDDEN }],
    ])
      expect((await me.page('/secrets', { headers })).props.form).toEqual(form);
  });

  test('an author sets and overrides what is told of the site', async ({ me, probe }) => {
    const { lodgerHost } = (await me.page('/&site=1')).props;
    expect(lodgerHost).toMatchObject({
      currency: 'CHF',
      country: 'CH',
      dateFormat: 'd.m.Y',
      keyedChanges: true,
    });
    expect(lodgerHost).not.toHaveProperty('timeFormat');
    expect((await me.send('/site/wrong')).status()).toBe(500);
    await probe.expectLog(/A currency is a code of three letters/);
  });
}
