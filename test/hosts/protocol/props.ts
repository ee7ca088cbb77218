import { expect } from '@playwright/test';
import { firstPageIn, only, watch } from './client.ts';

/** What a page's props hold, and when they are sent. */
export function definePropTests(test) {
  test('values reach JavaScript without loss', async ({ me, probe }) => {
    const values = {
      safe: [Number.MAX_SAFE_INTEGER, Number.MIN_SAFE_INTEGER, 1.5],
      large: ['9007199254740992', '-9007199254740993', '-9223372036854775808'],
      row: { id: '9007199254740993', ratio: null, none: {}, late: [null] },
      object: { id: '9223372036854775807' },
      fields: { shown: '9223372036854775807' },
      date: { date: '2026-05-04 09:00:00.000000', timezone_type: 3, timezone: 'UTC' },
      callables: ['time', ['DateTime', 'getLastErrors']],
    };
    expect((await me.page('/values')).props.values).toEqual(values);
    expect(await me.page('/values.json')).toEqual(values);
    expect(firstPageIn(await (await me.http.get(probe.url('/values'))).text()).props.values).toEqual(values);
    expect((await me.send('/cycle')).status()).toBe(500);
    await probe.expectLog(/contains itself/);
  });

  test('a nested prop is deferred and reloaded by its dotted path', async ({ me, probe }) => {
    const first = await me.page('/nested');
    expect(first.deferredProps).toEqual({ default: ['stats.chart'], side: ['list.1', 'with.dot'] });
    expect([first.props.stats, first.props.list]).toEqual([{ total: 3, more: {} }, ['first', null]]);
    expect(first.sharedProps).toContain('auth');

    const always = { clock: 'now', errors: {}, [probe.tokenProp]: expect.any(String) };
    for (const [headers, props] of [
      [only('stats.chart'), { stats: { chart: [1, 2] } }],
      [only('stats.more.log,stats.total'), { stats: { total: 3, more: { log: 'log' } } }],
      [only('list.1,with.dot'), { list: ['first', 'second'], 'with.dot': 'dot' }],
      [
        { ...only('stats'), 'X-Inertia-Partial-Except': 'stats.more,clock' },
        { stats: { total: 3, chart: [1, 2] } },
      ],
    ]) {
      const page = await me.page('/nested', { headers });
      expect([page.props, page.deferredProps]).toEqual([{ ...props, ...always }, undefined]);
    }
  });

  test('merged props say how they merge, unless they are reset', async ({ me }) => {
    const merges = async (headers) => {
      const { mergeProps, prependProps, deepMergeProps, matchPropsOn } = await me.page('/kinds', { headers });
      return { mergeProps, prependProps, deepMergeProps, matchPropsOn };
    };
    expect(await merges(only('feed,news,tree'))).toEqual({
      mergeProps: ['feed.rows'],
      prependProps: ['news'],
      deepMergeProps: ['tree'],
      matchPropsOn: ['feed.rows.id', 'tree.rows.id'],
    });
    expect(await merges({ ...only('feed.rows,news'), 'X-Inertia-Reset': 'feed.rows' })).toEqual({
      prependProps: ['news'],
    });
  });

  test('a once-only prop is not worked out for a browser that has it', async ({ me, key }) => {
    const first = await me.page('/kinds');
    expect([first.props.plans, first.deferredProps]).toEqual(['plans', { default: ['news', 'rates'] }]);
    expect(first.onceProps).toEqual({
      plans: { prop: 'plans', expiresAt: null },
      money: { prop: 'rates', expiresAt: expect.closeTo(Date.now() + 3_600_000, -6) },
    });

    const has = { 'X-Inertia-Except-Once-Props': 'plans,money' };
    const next = await me.page(`/kinds&job=${key}`, { headers: has });
    expect([next.props.plans, next.deferredProps]).toEqual([undefined, { default: ['news'] }]);
    expect(Object.keys(next.onceProps)).toEqual(['plans', 'money']);
    expect(await watch(me, key).steps()).toEqual([]);
    expect((await me.page('/kinds', { headers: { ...has, ...only('plans') } })).props.plans).toBe('plans');
  });

  test('history is encrypted for an app or a page, and cleared by a page or a change', async ({
    me,
    key,
  }) => {
    const history = async (route, options) => {
      const { encryptHistory, clearHistory } = await me.page(route, options);
      return { encryptHistory, clearHistory };
    };
    expect(await history('/')).toEqual({});
    expect(await history('/&encrypt=1')).toEqual({ encryptHistory: true });
    expect(await history('/public&encrypt=1')).toEqual({});
    expect(await history('/private')).toEqual({ encryptHistory: true, clearHistory: true });
    await me.post('/do/forget', { key });
    expect(await history('/', { key })).toEqual({ clearHistory: true });
  });

  test("a slow prop does not hold up the login's other requests", async ({ me, key }) => {
    const job = watch(me, key);
    const slow = me.page(`/slow&hold=1&job=${key}`, { headers: only('slow'), worker: 1 });
    await job.started();
    await job.go();
    expect((await slow).props).toHaveProperty('slow');
  });
}
