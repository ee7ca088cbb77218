import { cpSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { addDesk, clientOf, fillTables } from '../hosts/resources/client.ts';
import { defineResourceSuite, GIF } from '../hosts/resources/suite.ts';
import { initPlugin, lodger } from '../support/cli.ts';
import { test as base, expect, urlOf } from './fixtures.ts';

const PLUGIN = 'kit-desk';

const test = base.extend({
  desk: async ({ site, enter }, provide) => {
    await site.php(`update_option('active_plugins', ['${PLUGIN}/${PLUGIN}.php']);`);
    await provide({
      pageParam: 'paged',
      url: (route) => urlOf(PLUGIN, route || '/'),
      enter: (route, as) => enter(route || '/', { as, plugin: PLUGIN }),
    });
  },
  /** A client of the resources that are WordPress's own. */
  as: ({ page, host, desk }, provide) =>
    provide(async (login) => {
      await desk.enter('', login);
      return clientOf(page, { ...host, url: (route) => `${desk.url(route)}&wp` });
    }),
});

test.beforeAll(({ site }) => {
  initPlugin(['wordpress', PLUGIN], site.plugins);
  cpSync(join(import.meta.dirname, `site/${PLUGIN}.php`), join(site.plugins, PLUGIN, `${PLUGIN}.php`));
  addDesk(join(site.plugins, PLUGIN), 'Kit_Desk');
});

test.afterAll(({ site }) => rmSync(join(site.plugins, PLUGIN), { recursive: true }));

defineResourceSuite(test);

test('fields, forms, actions and resources write only what the browser reads, and cover its field types', async ({
  as,
}, testInfo) => {
  const me = await as('admin');
  await fillTables(me);
  const routes = ['/options', '/events', '/events/new', '/events/1', '/events/1/view', '/settings', '/posts'];
  const pages = await Promise.all(routes.map(async (route) => (await me.fetch('GET', route)).text()));
  pages.forEach((json, index) => writeFileSync(testInfo.outputPath(`${index}.json`), json));
  expect(lodger(['check', testInfo.outputDir]).stdout.trim().split('\n')).toEqual([
    expect.stringMatching(/^Checked 7 files/),
  ]);

  const types = readFileSync('api/names.txt', 'utf8').match(/(?<=^field )\w+$/gm);
  // Two older names, and the type that lodger/content adds.
  expect(types.filter((type) => !pages[0].includes(`"component":"${type}"`))).toEqual([
    'boolean',
    'localized',
    'number',
  ]);
});

test('the server’s errors are in the user’s language', async ({ site, as }) => {
  await site.php(`update_option('WPLANG', 'ar');`);
  const { required } = await (await as('admin')).send('POST', '/checks');
  expect(required).toBe(JSON.parse(readFileSync('src/i18n/locales/ar.json', 'utf8'))['form.check.required']);
});

test('a save that is undone leaves no upload on disk', async ({ site, as }) => {
  const me = await as('admin');
  await fillTables(me);
  const files = () => site.php(`return count(glob(wp_upload_dir()['path'] . '/undone*'));`);
  const plan = { name: 'undone.gif', mimeType: 'image/gif', buffer: GIF };
  const save = (title) => me.send('POST', '/events/1', null, { multipart: { _method: 'put', title, plan } });
  expect([await save('Doomed'), await files()]).toEqual([{ title: 'Not after all.' }, 0]);
  expect([await save('Kept'), await files()]).toEqual([{}, 1]);
});

test('a field that is no column is named in the log', async ({ site, as }) => {
  const me = await as('admin');
  await fillTables(me);
  await me.send('POST', '/tables', { seats: 2 });
  expect((await me.fetch('GET', '/tables&typo')).status()).toBe(500);
  expect(await site.takeLog()).toContain('has no column "gueest"');
});

const postId = (site, slug) =>
  site.php(`return $wpdb->get_var("SELECT ID FROM wp_posts WHERE post_name = '${slug}'");`);
const newest = async (me, route) => (await me.column(route, 'id'))[0];

test('a post is written with its meta and its terms, and found by them', async ({ site, as }) => {
  const me = await as('admin');
  const [topic] = await me.column('/topics&search=Boatbuilding', 'id');
  const values = {
    post_title: 'C:\\ & "R&D"',
    post_status: 'draft',
    category: [topic],
    tags: ['7', 'R&D \\o'],
    depth: 10,
    decks: [2, 0],
  };
  expect(await me.send('POST', '/posts', { ...values, post_date: '2020-01-02T03:04' })).toEqual({});
  const id = await newest(me, '/posts');
  expect(await me.send('POST', '/posts', { post_title: 'Shallow', depth: 9, decks: [2, 2] })).toEqual({});
  const other = await newest(me, '/posts');

  expect(await me.send('PUT', `/posts/${id}`, { depth: 11 })).toEqual({});
  expect(await me.values(`/posts/${id}`)).toMatchObject({
    ...values,
    depth: 11,
    post_date: '2020-01-02T03:04:00+13:00',
  });
  expect(
    await site.php(`return [get_post(${id})->post_date_gmt, get_post_meta(${id}, 'decks', true)];`),
  ).toEqual(['2020-01-01 14:04:00', [2, 0]]);
  for (const [query, ids] of [
    ['search=R%26D%20%5Co', [id]],
    ['filter[depth]=2,&sort=depth&direction=asc', [other, id]],
    ['filter[decks]=0', [id]],
    ['filter[decks]=1', []],
    [`filter[category]=${topic}&filter[decks]=2`, [id]],
  ])
    expect.soft(await me.column(`/posts&${query}`, 'id'), query).toEqual(ids);
});

test('a WP_Error goes to its field and undoes the save, or with a status is a refusal', async ({
  site,
  as,
}) => {
  const [me, id] = [await as('admin'), await postId(site, 'item-2')];
  const before = await me.values(`/posts/${id}`);
  expect(await me.send('PUT', `/posts/${id}`, { post_title: 'Lost', tags: ['lost'], depth: 13 })).toEqual({
    depth: 'Not 13.',
  });
  expect(await me.values(`/posts/${id}`)).toEqual(before);
  expect(await me.send('POST', `/posts/${id}/actions/sync`)).toBe(503);
});

test('a contributor is shown no private or draft post of another, and publishes nothing', async ({
  site,
  as,
}) => {
  const [hidden, published] = [await postId(site, 'item-3'), await postId(site, 'item-2')];
  const count = await site.php(
    `wp_update_post(['ID' => ${hidden}, 'post_status' => 'private']); return (int) wp_count_posts()->publish;`,
  );
  const me = await as('contributor');
  const { page, layout } = (await me.props('/posts')).contract;
  expect(layout.regions.content[0].data.rows).toHaveLength(count);
  expect(Object.fromEntries(page.filterTabs.map(({ key, badge }) => [key, badge]))).toMatchObject({
    all: count,
    private: 0,
    draft: 0,
  });
  expect((await me.fetch('GET', `/posts/${hidden}`)).status()).toBe(404);
  expect(await me.send('PUT', `/posts/${published}`, { post_title: 'Taken' })).toBe(403);
  const errors = await me.send('POST', '/posts', {
    post_title: 'Mine',
    post_status: 'publish',
    post_author: 1,
  });
  expect(Object.keys(errors)).toEqual(['post_status', 'post_author']);
  expect(await me.send('POST', '/posts', { post_title: 'Mine', post_status: 'pending' })).toEqual({});
  expect(Object.keys(await me.send('POST', '/posts', { post_title: 'Deep', depth: 1 }))).toEqual(['depth']);
  expect(await me.column('/posts&tab=pending', 'post_title')).toEqual(['Mine']);
});

test('a post that is open in the editor is left alone, and the trash is WordPress’s', async ({
  site,
  as,
}) => {
  const [me, id] = [await as('admin'), await postId(site, 'item-2')];
  const status = () => site.php(`return get_post_status(${id});`);
  await site.php(`update_post_meta(${id}, '_edit_lock', time() . ':2');`);
  for (const method of ['PUT', 'DELETE'])
    expect(await me.send(method, `/posts/${id}`, { post_title: 'Taken' })).toEqual({
      _: expect.stringContaining('in the editor'),
    });
  await site.php(`delete_post_meta(${id}, '_edit_lock');`);
  await me.send('DELETE', `/posts/${id}`);
  expect(await status()).toBe('trash');
  await me.send('POST', `/posts/${id}/restore`);
  expect(await status()).toBe('publish');
});

test('a list of posts makes as many queries for 20 rows as for 2', async ({ as }) => {
  const me = await as('editor');
  await me.props('/posts&rows=1');
  expect((await me.props('/posts&rows=20')).queries).toBe((await me.props('/posts&rows=2')).queries);
});

test('users are written by WordPress’s rules, and their posts outlive them', async ({ site, as }) => {
  const me = await as('admin');
  const values = {
    user_login: 'skipper',
    display_name: 'Salt & Tar',
    first_name: 'O’Hara',
    role: 'author',
    berth: 4,
  };
  expect(
    Object.keys(await me.send('POST', '/people', { ...values, user_email: 'editor@example.org' })),
  ).toEqual(['user_email']);
  expect(await me.send('POST', '/people', { ...values, user_pass: 'open sesame' })).toEqual({});
  const [id] = await me.column('/people&search=Salt%20%26&filter[role]=author&sort=role', 'id');
  expect(await me.send('PUT', `/people/${id}`, { berth: 5, user_pass: '' })).toEqual({});
  expect(await me.values(`/people/${id}`)).toMatchObject({ ...values, berth: 5, user_pass: '' });
  expect(await site.php(`return wp_authenticate('skipper', 'open sesame')->ID;`)).toBe(id);
  expect(Object.keys(await me.send('PUT', '/people/1', { role: 'author', user_login: 'other' }))).toEqual([
    'role',
    'user_login',
  ]);
  expect(await me.send('DELETE', '/people/1')).toBe(403);

  const post = await site.php(`return wp_insert_post(['post_title' => 'Log', 'post_author' => ${id}]);`);
  expect(await me.send('DELETE', `/people/${id}`)).toEqual({});
  expect(await site.php(`return [get_userdata(${id}), get_post(${post})->post_author];`)).toEqual([
    false,
    '1',
  ]);

  const editor = await as('editor');
  expect(await editor.send('PUT', '/people/1', { user_email: 'mine@example.org' })).toBe(403);
  expect(Object.keys(await editor.send('PUT', '/people/2', { role: 'administrator' }))).toEqual(['role']);
  expect(Object.keys(await editor.send('POST', '/people', { user_login: 'mate' }))).toEqual(['_']);
});

test('terms have parents, counts and meta', async ({ as }) => {
  const me = await as('admin');
  const [parent] = await me.column('/topics&search=Boatbuilding', 'id');
  const values = { name: 'Nuts & bolts', parent, colour: '#336699' };
  expect(await me.send('POST', '/topics', values)).toEqual({});
  expect(Object.keys(await me.send('POST', '/topics', values))).toEqual(['name']);
  const [id] = await me.column('/topics&search=%26%20bolts&sort=count', 'id');
  expect(await me.values(`/topics/${id}`)).toMatchObject({ ...values, count: 0 });
  expect(Object.keys(await me.send('PUT', `/topics/${parent}`, { parent: id }))).toEqual(['parent']);
  expect(await (await as('author')).send('DELETE', `/topics/${id}`)).toBe(403);
  expect(await (await as('admin')).send('DELETE', `/topics/${id}`)).toEqual({});
});
