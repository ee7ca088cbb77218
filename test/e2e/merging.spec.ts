import { contractOf, field } from '../support/contracts.ts';
import { expect, gate, json, posts, test } from './support/backend.ts';

const ROOMS = { north: { 1: 'Gym', 2: 'Hall' }, west: { 3: 'Lab' } };
const lines = field('lines', 'repeater', { schema: [field('what'), field('note')] });
const pairs = field('pairs', 'key_value');
const files = field('files', 'file', { multiple: true, append: true });
const site = field('site', 'select', { options: Object.keys(ROOMS) });
const room = field('room', 'select', { optionsHref: '/rooms?site={site}' });
const line = (id, what, note = '') => ({ id, what, note });
const upload = { name: 'new.txt', mimeType: 'text/plain', buffer: Buffer.from('new') };

/** A polled form. `tick` shows when the server's values have arrived. */
async function start(page, open, schema, values, onSave = () => json({ success: true })) {
  const server = { values, tick: 0 };
  const { requests } = await open(({ method, path, query, body }) => {
    if (path === '/rooms') return json(ROOMS[query.site]);
    if (method === 'POST') return onSave(body, server);
    const data = {
      action: '/save',
      schema: [field('tick'), ...schema],
      values: { ...server.values, tick: String(server.tick) },
    };
    const contract = contractOf([{ type: 'form_panel', key: 'form', data, poll: { intervalMs: 150 } }]);
    return { props: { contract, auth: { user: { id: 1, name: 'Ada' } } } };
  });
  page.on('dialog', (dialog) => dialog.accept());
  const box = (name) => page.getByRole('textbox', { name, exact: true });
  return {
    box,
    async change(next) {
      server.values = next;
      await expect(box('tick')).toHaveValue(String(++server.tick));
    },
    async comeBackTo(next) {
      const address = page.url();
      await page.goto('about:blank');
      server.values = next;
      await page.goto(address);
    },
    async save() {
      const before = posts(requests).length;
      await press(page, 'Save');
      await expect.poll(() => posts(requests).length).toBe(before + 1);
      return posts(requests).at(-1).body;
    },
  };
}
const press = (page, name) => page.getByRole('button', { name, exact: true }).click();
const stored = (page) => page.evaluate(() => JSON.stringify(localStorage));

test('items and fields that the user did not touch follow each poll, and the focus stays', async ({
  page,
  open,
}) => {
  const form = await start(page, open, [lines], {
    lines: [line(1, 'A'), line(2, 'B'), line(3, 'C'), line(4, 'D')],
  });
  await page.locator('[data-command=remove]').last().click();
  await form.box('what').nth(1).fill('Mine');
  await form.change({ lines: [line(2, 'B', 'theirs'), line(3, 'C2'), line(4, 'D'), line(5, 'E')] });
  await page.keyboard.type('!');
  await form.change({
    lines: [line(6, 'F'), line(3, 'C3'), line(2, 'B', 'theirs'), line(4, 'D'), line(5, 'E')],
  });
  expect((await form.save()).lines).toEqual([
    line(6, 'F'),
    line(3, 'C3'),
    line(2, 'Mine!', 'theirs'),
    line(5, 'E'),
  ]);
});

test('the user’s order stays, and so does an edited item that the server removed', async ({ page, open }) => {
  const form = await start(page, open, [lines], { lines: [line(1, 'A'), line(2, 'B'), line(3, 'C')] });
  await page.locator('[data-command=down]').first().click();
  await form.box('what').last().fill('Mine');
  await form.change({ lines: [line(1, 'A2'), line(2, 'B')] });
  await form.change({ lines: [line(1, 'A3'), line(2, 'B')] });
  expect((await form.save()).lines).toEqual([line(2, 'B'), line(1, 'A3'), { what: 'Mine', note: '' }]);
});

test('nested items without ids are told apart by what they hold', async ({ page, open }) => {
  const days = field('days', 'repeater', { schema: [lines] });
  const [a, b] = [
    { what: 'A', note: 'a' },
    { what: 'B', note: 'b' },
  ];
  const form = await start(page, open, [days], { days: [{ id: 1, lines: [a, b] }] });
  await form.box('note').last().fill('Mine');
  await form.change({ days: [{ id: 1, lines: [{ ...b, what: 'B2' }] }] });
  expect((await form.save()).days).toEqual([{ id: 1, lines: [{ what: 'B2', note: 'Mine' }] }]);
});

test('pairs that the user did not touch follow a poll, and the focus stays', async ({ page, open }) => {
  const form = await start(page, open, [pairs], { pairs: { a: '1', b: '2', c: '3' } });
  await form.box('Value 2').fill('mine');
  await form.change({ pairs: { b: '2', c: 30, d: '4' } });
  await page.keyboard.type('!');
  expect((await form.save()).pairs).toEqual({ b: 'mine!', c: 30, d: '4' });
});

test('items get their ids though the user typed on during the save', async ({ page, open }) => {
  const slow = gate();
  const form = await start(page, open, [lines], { lines: [line(1, 'A')] }, async (body, server) => {
    await slow.released;
    const kept = body.lines.map((each, index) =>
      line(each.id ?? 10 + index, each.what.toUpperCase(), each.note),
    );
    Object.assign(server, { values: { lines: kept }, tick: 1 });
    return { redirect: '/' };
  });
  for (const what of ['b', 'c']) {
    await press(page, 'Add');
    await page.keyboard.type(what);
  }
  await form.save();
  await form.box('note').last().fill('later');
  slow.release();
  await expect(form.box('tick')).toHaveValue('1');
  await expect(form.box('what').last()).toHaveValue('C');
  await expect(form.box('note').last()).toBeFocused();
  expect((await form.save()).lines).toEqual([line(1, 'A'), line(11, 'B'), line(12, 'C', 'later')]);
});

test('a draft brings back the user’s changes alone', async ({ page, open }) => {
  const first = { lines: [line(1, 'A'), line(2, 'B'), line(3, 'C')], pairs: { a: '1', b: '2' } };
  const form = await start(page, open, [lines, pairs], first);
  await form.box('what').nth(1).fill('Mine');
  await form.box('Value 1').fill('mine');
  await form.change({ ...first, lines: first.lines.slice(1) });
  await form.comeBackTo({
    lines: [line(4, 'D'), line(2, 'B', 'theirs'), line(3, 'C2')],
    pairs: { a: '1', b: '20' },
  });
  await press(page, 'Restore');
  const body = await form.save();
  expect(body.lines).toEqual([line(4, 'D'), line(2, 'Mine', 'theirs'), line(3, 'C2')]);
  expect(body.pairs).toEqual({ a: 'mine', b: '20' });
});

test('a draft of release 0.1 opens whole', async ({ page, open }) => {
  const form = await start(page, open, [field('name'), files], { name: 'Old', files: ['/a.pdf'] });
  await page.evaluate(() => {
    const draft = { version: 1, savedAt: Date.now(), edits: { name: 'Mine', files: [] }, faults: {} };
    localStorage.setItem('lodger-draft ["1","/","form"]', JSON.stringify(draft));
  });
  await page.reload();
  await press(page, 'Restore');
  expect(await form.save()).toMatchObject({ name: 'Mine', files: [] });
});

test('stored files that arrive during an edit stay', async ({ page, open }) => {
  const form = await start(page, open, [files], { files: ['/a.pdf', '/b.pdf', '/c.pdf'] });
  await press(page, 'Remove a.pdf');
  await page.locator('input[type=file]').setInputFiles(upload);
  await form.change({ files: ['/a.pdf', '/b.pdf', '/d.pdf'] });
  await expect(page.locator('[data-field=files] li')).toHaveText([/b\.pdf/, /d\.pdf/, /new\.txt/]);
  expect((await form.save()).match(/\w+\.(pdf|txt)/g)).toEqual(['b.pdf', 'd.pdf', 'new.txt']);
});

test('a poll that changes the source of a choice undoes the choice, and says so', async ({ page, open }) => {
  const form = await start(page, open, [site, room], { site: 'north', room: '' });
  const select = page.getByRole('combobox', { name: 'room' });
  await select.selectOption('Hall');
  await form.change({ site: 'north', room: '' });
  await expect(select).toHaveValue('2');
  await form.change({ site: 'west', room: '' });
  await expect(select).toHaveAccessibleDescription(/“site” has changed/);
  expect(await form.save()).toMatchObject({ site: 'west', room: '' });
});

test('a draft’s choice is undone if its source has changed since, and only then', async ({ page, open }) => {
  const form = await start(page, open, [site, room], { site: 'north', room: '' });
  const select = page.getByRole('combobox', { name: 'room' });
  await select.selectOption('Hall');
  await form.comeBackTo({ site: 'north', room: '1' });
  await press(page, 'Restore');
  await expect(select).toHaveValue('2');
  await form.comeBackTo({ site: 'west', room: '3' });
  await press(page, 'Restore');
  await expect(select).toHaveAccessibleDescription(/“site” has changed/);
  expect(await form.save()).toMatchObject({ site: 'west', room: '3' });
});

test('a polled choice does not go with another source that the user chose', async ({ page, open }) => {
  const form = await start(page, open, [site, room], { site: 'north', room: '' });
  await page.getByRole('combobox', { name: 'site' }).selectOption('west');
  await form.change({ site: 'north', room: '2' });
  expect(await form.save()).toMatchObject({ site: 'west', room: '' });
});

test('a draft names the files and secrets that it left out', async ({ page, open }) => {
  const keys = field('keys', 'repeater', { schema: [field('pin', 'password')] });
  const values = { pairs: { a: '1', api_token: 'hush-1' }, keys: [{ id: 1 }] };
  const form = await start(page, open, [pairs, files, keys, field('unused', 'password')], values);
  await form.box('Value 1').fill('mine');
  await form.box('Value 2').fill('hush-2');
  await page.locator('input[type=file]').setInputFiles(upload);
  await page.getByLabel('pin', { exact: true }).fill('hush-3');
  expect(await stored(page)).toContain('mine');
  expect(await stored(page)).not.toContain('hush');
  await form.comeBackTo(values);
  await expect(page.getByText('Enter these again: pairs: api_token, files, and keys: pin.')).toBeVisible();
  await press(page, 'Restore');
  expect((await form.save()).pairs).toEqual({ a: 'mine', api_token: 'hush-1' });
});
