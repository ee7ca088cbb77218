import { readFileSync } from 'node:fs';
import { expect } from '@playwright/test';
import { bulkButton, button, dialog, heading, lodger, row, rows, toasts } from '../page.ts';
import { CASES } from './cases.ts';
import { clientOf, dropTables, fillTables } from './client.ts';

export const GIF = Buffer.from('R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');
const textbox = (scope, name) => scope.getByRole('textbox', { name });

/** What resources must do in any host. `base` has the fixture `desk`: the plugin's `url(route)`, and `enter(route, as)`. */
export function defineResourceSuite(base) {
  const test = base.extend({
    me: [
      async ({ page, host, desk }, provide) => {
        const connect = async (as = 'admin') => {
          await desk.enter('', as);
          return clientOf(page, { ...host, ...desk });
        };
        const me = await connect();
        await fillTables(me);
        let current = me;
        await provide({ ...me, become: async (as) => (current = await connect(as)) });
        await dropTables(current === me ? me : await connect());
      },
      { auto: true },
    ],
  });
  defineScreens(test);
  defineChecks(test);
  defineAccess(test);
  defineLists(test);
}

function defineScreens(test) {
  test('a declaration of under 30 lines gives create, edit, view, delete and bulk delete', async ({
    page,
    desk,
    me,
  }) => {
    expect(
      readFileSync(`${import.meta.dirname}/bookings.php`, 'utf8').split('\n').length,
    ).toBeLessThanOrEqual(30);
    await me.sql(`INSERT INTO {desk_bookings} (guest) VALUES ('Ben'), ('Cy'), ('Di')`);
    await page.goto(desk.url('/bookings'));
    await lodger(page).getByRole('link', { name: 'Add Booking' }).click();
    await textbox(lodger(page), 'Guest').fill('Ada <b>');
    await lodger(page).getByLabel('Seats').fill('4');
    await button(lodger(page), 'Save').click();
    await expect(toasts(page)).toHaveText(['Created: Ada <b>']);

    await row(page, 'Ada').getByRole('link', { name: 'Ada' }).click();
    await textbox(lodger(page), 'Email').fill('ada@example.org');
    await button(lodger(page), 'Save').click();
    await expect(toasts(page).first()).toHaveText('Saved: Ada <b>');
    await page.goto(desk.url('/bookings/4/view'));
    await expect(lodger(page).locator('[data-block=record]')).toContainText(/ada@example.org.*4/);
    await button(lodger(page), 'Delete').click();
    await button(dialog(page), 'Delete').click();
    await expect(rows(page)).toHaveText([/Di/, /Cy/, /Ben/]);

    for (const name of ['Ben', 'Di']) await row(page, name).getByRole('checkbox').check();
    await bulkButton(page, 'Delete').click();
    await button(dialog(page), 'Delete').click();
    await expect(rows(page)).toHaveText([/Cy/]);
  });

  test('a cell is edited, an action asks for a value, and the trash is undone', async ({ page, desk }) => {
    await page.goto(desk.url('/events'));
    await expect(button(row(page, 'Sealed'), 'Edit Title')).toHaveCount(0);
    await button(row(page, 'Regatta'), 'Edit Title').click();
    await rows(page).getByRole('textbox').fill('Race');
    await page.keyboard.press('Enter');
    await expect(rows(page).locator('[aria-busy=true]')).toHaveCount(0);
    await page.reload();

    await press(page, 'Race', 'Move');
    const form = lodger(page).getByRole('dialog', { name: 'Move' });
    await form.getByRole('combobox', { name: 'To' }).click();
    await expect(page.getByRole('listbox').getByRole('option')).toHaveText(['Attic', 'Barn']);
    await page.getByRole('listbox').getByRole('option', { name: 'Barn' }).click();
    await button(form, 'Move').click();
    await expect(row(page, 'Race')).toContainText('Barn');

    await press(page, 'Race', 'Move to trash');
    await expect(rows(page)).toHaveText([/Wake/, /Sealed/]);
    await button(toasts(page), 'Undo').click();
    await expect(rows(page)).toHaveText([/Wake/, /Sealed/, /Race/]);
  });

  test('the second of two editors is stopped, shown both versions, and keeps the other’s changes', async ({
    page,
    desk,
    me,
  }) => {
    await page.goto(desk.url('/events/1'));
    await textbox(lodger(page), 'Title').fill('Mine');
    expect(await me.send('PUT', '/events/1', { title: 'Theirs', fee: 5 })).toEqual({});
    await button(lodger(page), 'Save').click();
    await expect(lodger(page).getByRole('table', { name: 'Both versions' })).toContainText(
      /Theirs.*Mine|Mine.*Theirs/,
    );
    expect(await me.values('/events/1')).toMatchObject({ title: 'Theirs' });

    await lodger(page)
      .getByRole('button', { name: /my version|mine/i })
      .click();
    await button(lodger(page), 'Save').click();
    await expect(heading(page)).toHaveText('Mine');
    expect(await me.values('/events/1')).toMatchObject({ title: 'Mine', fee: 5 });
  });

  test('a child is added from its parent’s page, which then cannot be deleted', async ({
    page,
    desk,
    me,
  }) => {
    await me.sql(`INSERT INTO {desk_notes} (body, event) VALUES ('Another’s', 4)`);
    await page.goto(desk.url('/events/1'));
    await lodger(page).getByRole('link', { name: 'Add Note' }).click();
    await textbox(lodger(page), 'Note').fill('Bring oars');
    await button(lodger(page), 'Save').click();
    await expect(heading(page)).toHaveText('Regatta');
    await expect(rows(page)).toHaveText([/Bring oars/]);
    expect(await me.send('DELETE', '/events/1')).toEqual({ _: expect.stringContaining('Notes') });
  });

  test('one box finds pages and records, and a page action gives a download', async ({ page, desk }) => {
    await page.goto(desk.url('/events'));
    const download = page.waitForEvent('download');
    await button(lodger(page), 'Report').click();
    expect((await download).suggestedFilename()).toBe('évents.txt');

    await lodger(page).getByRole('button', { name: 'Search' }).click();
    await page.getByRole('dialog').getByRole('combobox').fill('e');
    const found = page.getByRole('dialog').getByRole('option');
    await expect(found).toHaveText([/Events/, /Settings/, /Wake/, /Sealed/, /Regatta/]);
    await found.last().click();
    await expect(heading(page)).toHaveText('Regatta');
  });

  test('settings are checked and stored, and a secret stays on the server', async ({ me }) => {
    expect(Object.keys(await me.send('PUT', '/settings', { seats: 21 }))).toEqual(['seats']);
    expect(await me.send('PUT', '/settings', { seats: 3, open: false, key: 'hunter2' })).toEqual({});
    expect(await me.send('PUT', '/settings', { seats: 4, key: true })).toEqual({});
    expect(await me.values('/settings')).toMatchObject({ seats: 4, open: false, key: true });
    expect(await me.send('PUT', '/settings', { seats: null, key: null })).toEqual({});
    expect(await me.values('/settings')).toMatchObject({ seats: null, key: false });
  });
}

/** A row's action, which may be in its menu. */
async function press(page, title, name) {
  await row(page, title).waitFor();
  if (await button(row(page, title), name).count()) return button(row(page, title), name).click();
  await row(page, title).getByRole('button', { name: /more/i }).click();
  await page.getByRole('menuitem', { name, exact: true }).click();
}

function defineChecks(test) {
  test('the browser and the server find the same faults, in the same words', async ({ page, desk, me }) => {
    await page.goto(desk.url('/checks'));
    const posts = [];
    page.on(
      'request',
      (request) => request.method() === 'POST' && request.url().includes('checks') && posts.push(request),
    );
    const keys = Object.keys(CASES);
    for (let round = 0; round < Math.max(...keys.map((key) => CASES[key].length)); round++) {
      const cases = keys.map((key) => [key, ...(CASES[key][round] ?? CASES[key].at(-1))]);
      const errors = await me.send('POST', '/checks', Object.fromEntries(cases));
      const control = (key) => lodger(page).getByLabel(new RegExp(`^${key}\\W*$`));
      for (const [key, text] of cases) await control(key).fill(text);
      await button(lodger(page), 'Save').click();
      for (const [key, text, fault] of cases) {
        expect.soft(errors[key] ?? '', `${key}: ${text}`).toMatch(fault ?? /^$/);
        const inBrowser = expect.soft(control(key), `${key}: ${text}`);
        if (fault) await inBrowser.toHaveAccessibleDescription(new RegExp(errors[key]?.replace(/\W/g, '.')));
        else await inBrowser.not.toHaveAttribute('aria-invalid', 'true');
      }
    }
    // The consent was never given, so each message on the page was the browser's own.
    expect(posts).toEqual([]);
  });

  test('what the browser would refuse is refused at its field, and nothing is written', async ({ me }) => {
    expect(await me.send('POST', '/bookings', { guest: 'Ada', email: 'ada@example.org' })).toEqual({});
    const bad = { guest: ['x'], email: 'ADA@example.org', seats: 999, status: 'free', day: '2031-02-30' };
    expect(Object.keys(await me.send('POST', '/bookings', bad)).toSorted()).toEqual(
      Object.keys(bad).toSorted(),
    );
    const event = {
      title: 'x'.repeat(41),
      status: 'closed',
      room: 3,
      spares: [1, 3],
      fee: 1e7,
      costs: [{ item: 'a' }, { amount: -1 }],
    };
    expect(Object.keys(await me.send('POST', '/events', event)).toSorted()).toEqual(
      ['title', 'reason', 'room', 'spares', 'fee', 'costs.1.item', 'costs.1.amount'].toSorted(),
    );
    expect(await me.column('/bookings', 'guest')).toEqual(['Ada']);
    expect(await me.column('/events', 'id')).toEqual([4, 2, 1]);
  });

  test('only declared, writable and shown fields are written, and HTML is cleaned', async ({ me }) => {
    expect(await me.send('POST', '/bookings', { id: 9, guest: 'Ada', reference: 'forged' })).toEqual({});
    expect(await me.sql('SELECT id, reference FROM {desk_bookings}')).toEqual([{ id: '1', reference: null }]);
    const about = '<p onclick="x()">Hello</p><script>x()</script>';
    const forged = {
      title: 'Race',
      site: 2,
      trashed: 1,
      code: 'forged',
      reason: 'hidden',
      about,
      token: true,
    };
    expect(await me.send('PUT', '/events/1', forged)).toEqual({});
    expect(
      await me.sql('SELECT site, trashed, code, reason, about, token FROM {desk_events} WHERE id = 1'),
    ).toEqual([
      {
        site: '1',
        trashed: null,
        code: 'RAC',
        reason: null,
        about: expect.stringMatching(/^<p>Hello<\/p>[^<]*$/),
        token: 'hunter2',
      },
    ]);
    for (const route of ['/events', '/events/1', '/events/1/view'])
      expect(JSON.stringify(await me.props(route))).not.toContain('hunter2');
  });

  test('a dependent choice is fetched, and checked again when only its source is sent', async ({ me }) => {
    const options = await me.fetch('GET', '/tables/options&field=status&with[seats]=6');
    expect(await options.json()).toEqual([{ value: 'long', label: 'Long' }]);
    expect(await me.send('POST', '/tables', { seats: 2, status: 'round' })).toEqual({});
    expect(await me.send('PUT', '/tables/1', { seats: 3 })).toEqual({});
    expect(Object.keys(await me.send('PUT', '/tables/1', { seats: 6 }))).toEqual(['status']);
  });

  test('an edit does not cost a rich text its stored embed in silence', async ({ me }) => {
    await me.sql(`UPDATE {desk_events} SET about = '<iframe src="/x"></iframe><p>tpyo</p>'`);
    const errors = await me.send('PUT', '/events/1', { about: '<iframe src="/x"></iframe><p>typo</p>' });
    expect(errors).toEqual({ about: expect.stringContaining('iframe') });
    expect(await me.send('PUT', '/events/1', { about: '<p>typo</p>' })).toEqual({});
  });

  test('a save that fails at its end takes its links back with it', async ({ me }) => {
    expect(await me.send('PUT', '/events/1', { title: 'Doomed', spares: [1, 2] })).toEqual({
      title: 'Not after all.',
    });
    expect(await me.values('/events/1')).toMatchObject({ title: 'Regatta', spares: [] });
    const values = {
      spares: [1, 2],
      starts: '2031-05-01T18:30:00Z',
      fee: 12.5,
      costs: [{ item: 'Oars', amount: 2 }],
    };
    expect(await me.send('PUT', '/events/1', values)).toEqual({});
    const stored = await me.values('/events/1');
    expect(stored).toMatchObject({ ...values, starts: expect.anything() });
    expect(new Date(stored.starts)).toEqual(new Date(values.starts));
  });

  test('a file is checked by its content and its size, kept, and removed', async ({ page, me }) => {
    const upload = (buffer) =>
      me.send('POST', '/events/1', null, {
        multipart: { _method: 'put', plan: { name: 'plan.gif', mimeType: 'image/gif', buffer } },
      });
    expect(Object.keys(await upload(Buffer.from('<?php echo 1;')))).toEqual(['plan']);
    expect(Object.keys(await upload(Buffer.concat([GIF, Buffer.alloc(2000)])))).toEqual(['plan']);
    expect(await upload(GIF)).toEqual({});
    const { plan } = await me.values('/events/1');
    expect(await (await page.request.get(plan.url)).body()).toEqual(GIF);
    expect(Object.keys(await me.send('PUT', '/events/4', { reason: 'Rain', plan }))).toEqual(['plan']);
    expect((await me.fetch('GET', `/events/4/files/${plan.id}`)).status()).toBe(404);
    expect(await me.send('PUT', '/events/1', { plan: null })).toEqual({});
    expect((await me.values('/events/1')).plan).toBeNull();
  });
}

function defineAccess(test) {
  const stored = (me) => me.sql('SELECT title, status, room, trashed FROM {desk_events} ORDER BY id');

  test('a record outside the scope is not found, and one that a rule refuses is not changed', async ({
    me,
  }) => {
    const before = await stored(me);
    for (const [id, status] of [
      [3, 404],
      [2, 403],
      ['1x', 404],
      ['1.0', 404],
      [1e20, 404],
    ]) {
      for (const [method, route, data] of [
        ['PUT', `/events/${id}`, { title: 'Taken' }],
        ['DELETE', `/events/${id}`],
        ['POST', `/events/${id}/actions/move`, { to: 1 }],
        ['POST', '/events/delete', { ids: [1, id] }],
        ['POST', '/events/actions/close', { ids: [1, id] }],
      ])
        expect(await me.send(method, route, data), `${method} ${route} ${id}`).toBe(status);
    }
    for (const route of ['/events/3', '/events/3/view', '/events/3/panel'])
      expect((await me.fetch('GET', route)).status()).toBe(404);
    expect(await me.send('POST', '/events/actions/close', { ids: [1, 4] })).toBe(403);
    expect(await stored(me)).toEqual(before);

    expect(await me.send('POST', '/rooms', { name: 'Cellar', site: 2 })).toEqual({});
    expect(await me.column('/rooms', 'name')).toEqual(['Attic', 'Barn', 'Cellar']);
  });

  test('a cascade deletes only if the user may delete every child', async ({ me }) => {
    await me.sql('UPDATE {desk_events} SET room = 1 WHERE id = 3');
    for (const id of [1, 2]) expect(Object.keys(await me.send('DELETE', `/rooms/${id}`))).toEqual(['_']);
    await me.sql('UPDATE {desk_events} SET room = 3 WHERE id = 3');
    await me.sql('INSERT INTO {desk_spares} (event, room) VALUES (1, 2), (2, 1), (2, 2)');
    expect(await me.send('DELETE', '/rooms/1')).toEqual({});
    expect(await me.sql('SELECT event, room FROM {desk_spares}')).toEqual([{ event: '2', room: '2' }]);
    expect((await stored(me)).map(({ title }) => title)).toEqual(['Sealed', 'Elsewhere']);
  });

  test('a scope with a blank value has no records, and takes none', async ({ me }) => {
    expect(await me.column('/teams', 'id')).toEqual([]);
    expect(Object.keys(await me.send('POST', '/teams', { title: 'Mine' }))).toEqual(['_']);
  });

  test('a revision does not tell whether another field holds the secret', async ({ me }) => {
    await me.send('PUT', '/events/1', { title: 'hunter2' });
    const marks = (await me.values('/events/1')).revision.match(/(?<=(?:title|token):)\w+/g);
    expect(new Set(marks).size).toBe(2);
  });

  test('a viewer gets the list and the view, and no button or route that changes them', async ({ me }) => {
    const viewer = await me.become('limited');
    const list = await viewer.block('/events');
    expect([list.rowActions, list.bulkActions, list.editAction]).toEqual([[], [], null]);
    expect((await viewer.props('/events/1')).contract.layout.regions.content[0].type).toBe('detail_panel');
    for (const [method, route] of [
      ['POST', '/events'],
      ['PUT', '/events/1'],
      ['DELETE', '/events/1'],
      ['POST', '/events/1/actions/close'],
      ['GET', '/events/options&field=room'],
      ['GET', '/settings'],
    ])
      expect((await viewer.fetch(method, route)).status(), `${method} ${route}`).toBe(403);
  });
}

function defineLists(test) {
  test('the database searches, filters, sorts and counts, and takes text as text', async ({ desk, me }) => {
    await me.send('PUT', '/events/1', { fee: 9, spares: [2], starts: '2031-05-01T12:00' });
    await me.send('POST', '/events', { title: "100% o'clock_\\ {x} ?", fee: 10, room: 2 });
    for (const [query, ids] of [
      ['search=REGAT', [1]],
      ['search=%25', [5]],
      ['search=_', [5]],
      [`search=${encodeURIComponent("o'clock_\\ {x} ?")}`, [5]],
      ['sort=title&direction=desc', [4, 2, 1, 5]],
      ['sort=fee&direction=asc&filter[fee]=0,', [1, 5]],
      ['sort=token,1%3D1', [5, 4, 2, 1]],
      ['filter[room]=2', [5, 2]],
      ['filter[spares]=2', [1]],
      ['filter[starts]=2031-05-01,2031-05-01', [1]],
      ['tab=closed', [4]],
      [`rows=3&${desk.pageParam ?? 'page'}=2`, [1]],
    ])
      expect.soft(await me.column(`/events&${query}`, 'id'), query).toEqual(ids);
    const { filterTabs } = (await me.props('/events')).contract.page;
    expect(filterTabs.map(({ label, badge }) => `${label} ${badge}`)).toEqual([
      'All 4',
      'Open 3',
      'Closed 1',
      'Trash 0',
    ]);
  });

  test('a list makes as many queries for 100 rows as for 10', async ({ me }) => {
    const many = (write) => Array.from({ length: 100 }, (_, index) => write(index)).join(', ');
    await me.sql(
      `INSERT INTO {desk_rooms} (name, site) VALUES ${many((n) => `('Room ${n}', 1)`)}`,
      `INSERT INTO {desk_events} (title, room, site) VALUES ${many((n) => `('Event ${n}', ${n + 4}, 1)`)}`,
      `INSERT INTO {desk_spares} (event, room) VALUES ${many((n) => `(${n + 5}, ${103 - n})`)}`,
    );
    const list = (count) => me.props(`/events&rows=${count}`);
    // The first request fills the host's caches.
    await list(1);
    const [few, all] = [await list(10), await list(100)];
    expect(all.contract.layout.regions.content[0].data.rows[99]).toMatchObject({
      room: 'Room 0',
      spares: 'Room 99',
    });
    expect(few.queries).toBeGreaterThan(0);
    expect(all.queries).toBe(few.queries);
  });
}
