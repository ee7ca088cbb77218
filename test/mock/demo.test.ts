import * as builtIn from 'lodger/blocks';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { createDemo } from '../../mock/demo/index.ts';
import { blocksOf, readPage, validatePageContract } from '../../src/contract/page.ts';
import { connect } from './support/client.ts';

const open = (search = 'host=bare') => connect(createDemo(), `/?${search}`);
const blockAt = async (client, path) => (await client.page(path)).props.contract.layout.regions.content[0];
const tableAt = async (client, path) => (await blockAt(client, path)).data;
const titlesAt = async (client, path) => (await tableAt(client, path)).rows.map(({ title }) => title);
const target = (response) => response.headers.get('location');

const BASICS = { title: 'Bookbinding', code: 'des-900', category: 'design', summary: '' };
const SCHEDULE = { teacherId: '2', startsOn: '2031-02-28', seats: 12, selfEnrol: true };

test.each(['en', 'pt-BR', 'ar'])(
  'the pages in %s are valid, and use every shell, layout and block',
  async (lang) => {
    const client = await open(`host=bare&lang=${lang}`);
    const paths =
      '/ /courses /courses/1 /courses/3 /courses/1/edit /courses/new /learners /learners/1 /teachers /reports /tools /help /automation/rules /automation/audience /automation/survey /automation/flow /automation/board';
    const contracts = [];
    for (const path of paths.split(' ')) contracts.push((await client.page(path)).props.contract);
    await client.change('POST', '/sign-out');
    contracts.push((await client.page('/sign-in')).props.contract);

    expect(contracts.flatMap((contract) => validatePageContract(contract) ?? [])).toEqual([]);
    // A string that the catalogue lacks would show as its key.
    expect(JSON.stringify(contracts).match(/"[a-z_]+(\.[a-z_]+)+"/g)).toBeNull();

    const pages = contracts.map((contract) => readPage(contract).page);
    const types = pages.flatMap((page) => blocksOf(page).map(({ block }) => block.type));
    expect(new Set(pages.map(({ shell }) => shell))).toEqual(
      new Set(['product', 'basic', 'immersive', 'auth']),
    );
    expect(new Set(pages.map(({ layout }) => layout.template))).toEqual(
      new Set(['stack', 'sidebar', 'split', 'dashboard', 'wizard']),
    );
    // `tabbed_panel` is an older name for `tabs`.
    expect(
      Object.values(builtIn)
        .flatMap(({ blocks }) => Object.keys(blocks))
        .filter((type) => !types.includes(type)),
    ).toEqual(['tabbed_panel']);
  },
);

describe('the course list', () => {
  test('searches, filters and sorts on the server', async () => {
    const client = await open();
    expect(await titlesAt(client, '/courses?search=PORTUGUÊSE')).toEqual(['Everyday Portuguese']);
    expect(
      await titlesAt(client, '/courses?tab=draft&filter[category]=data,design&sort=course&direction=desc'),
    ).toEqual(['Interviewing Users', 'Charts That Explain']);
    expect(await titlesAt(client, '/courses?filter[starts]=,2001-01-01')).toEqual([]);
    expect((await tableAt(client, '/courses?filter[category]=')).pagination.total).toBe(32);
  });

  test.each([
    ['bare', 'page=2&paged=3', 2],
    ['wordpress', 'page=2&paged=3', 3],
    ['bare', 'page=99', 4],
    ['bare', 'page=x&per_page=-4&sort=constructor', 1],
  ])('in %s surroundings, ?%s is page %i', async (host, search, page) => {
    const { pagination, rows } = await tableAt(await open(`host=${host}`), `/courses?${search}`);
    expect(pagination.page).toBe(page);
    expect(rows).not.toHaveLength(0);
  });

  test('a bulk action changes exactly the rows sent', async () => {
    const client = await open();
    await client.change('DELETE', '/courses', { data: { ids: ['1', '2', '999'] } });
    const { props } = await client.page('/courses?per_page=50&sort=course');
    const ids = props.contract.layout.regions.content[0].data.rows.map(({ id }) => id);
    expect(props.flash).toEqual({ success: 'Courses deleted: 2.' });
    expect(ids.toSorted((a, b) => a - b)).toEqual(Array.from({ length: 30 }, (_, index) => index + 3));
  });
});

describe('the course forms', () => {
  test('the wizard allows no step ahead, and creates the course at its end', async () => {
    const client = await open();
    expect(target(await client.visit('/courses/new/review'))).toBe('/courses/new');
    expect(target(await client.change('POST', '/courses/new/basics', { data: BASICS }))).toBe(
      '/courses/new/schedule',
    );
    expect(target(await client.change('POST', '/courses'))).toBe('/courses/new/schedule');
    expect(target(await client.change('POST', '/courses/new/schedule', { data: SCHEDULE }))).toBe(
      '/courses/new/review',
    );
    expect(target(await client.change('POST', '/courses'))).toBe('/courses/33');
    expect(await titlesAt(client, '/courses?search=DES-900')).toEqual(['Bookbinding']);
  });

  test.each([
    [{ code: 'DAT-102' }, { code: 'Another course has this code.' }],
    [{ startsOn: '2031-02-30' }, { startsOn: 'Give a valid date.' }],
    [{ seats: 2 }, { seats: expect.stringContaining('Seats already taken') }],
    [
      { teacherId: '99', category: null },
      { teacherId: 'Choose a teacher.', category: 'Choose a category.' },
    ],
  ])('an edit with %j is refused and changes nothing', async (wrong, errors) => {
    const client = await open();
    await client.change('PUT', '/courses/1', { data: { ...BASICS, ...SCHEDULE, seats: 100, ...wrong } });
    const { props } = await client.page('/courses/1');
    expect(props.errors).toEqual(errors);
    expect(props.contract.page.title).toBe('Statistics from Scratch');
  });
});

test('the job asks to be polled until it has issued every certificate', async () => {
  vi.useFakeTimers({ toFake: ['Date'] });
  onTestFinished(() => vi.useRealTimers());
  const client = await open();
  const look = async () => {
    const { poll, data } = await blockAt(client, '/tools');
    return { isPolled: poll !== undefined, due: Number(data.items.at(-1).value) };
  };
  const before = await look();
  expect(before.isPolled).toBe(false);

  await client.change('POST', '/tools/certificates');
  vi.advanceTimersByTime(1000);
  expect(await look()).toEqual({ isPolled: true, due: Math.ceil(before.due / 2) });
  vi.advanceTimersByTime(5000);
  expect(await look()).toEqual({ isPolled: false, due: 0 });
});

test('a guest is sent to sign in, and a teacher may not delete or run tools', async () => {
  const client = await open();
  await client.change('POST', '/sign-out');
  expect(target(await client.change('DELETE', '/courses/1'))).toBe('/sign-in');

  await client.change('POST', '/sign-in', { data: { email: 'omar.haddad@example.org', password: 'demo' } });
  await client.change('DELETE', '/courses/1');
  expect((await client.page('/courses/1')).props).toMatchObject({
    flash: { error: 'Your role does not allow this.' },
    contract: { page: { title: 'Statistics from Scratch' } },
  });
  expect((await client.visit('/tools')).status).toBe(403);
});
