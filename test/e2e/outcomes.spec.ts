import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';
import { contractOf, field, link, request } from '../support/contracts.ts';
import { expect, gate, json, posts, test } from './support/backend.ts';
import { button, draftsIn, openSchool, school, toasts } from './support/school.ts';

const name = (page) => page.getByRole('textbox', { name: 'Name' });
const remove = (page, pupil) => button(page.getByRole('row', { name: pupil }), 'Remove').click();
const isRedirected = ({ method, headers }) => method === 'GET' && 'idempotency-key' in headers;

async function save(page, value) {
  await name(page).fill(value);
  await button(page, 'Save').click();
}

for (const isEmbedded of [false, true]) {
  test.describe(isEmbedded ? 'embedded' : 'a full page', () => {
    for (const locks of ['Web Locks', 'no Web Locks, as on plain HTTP'])
      test(`another tab’s polls leave a refusal in the session alone, with ${locks}`, async ({
        page,
        open,
      }) => {
        if (locks !== 'Web Locks') await page.context().addInitScript(() => delete Navigator.prototype.locks);
        const backend = school({ before: (sent) => (isRedirected(sent) ? sleep(600) : undefined) });
        const { origin } = await openSchool(open, backend, '/new', isEmbedded);
        const other = await page.context().newPage();
        await other.goto(`${origin}/live`);
        await expect(other.getByText(/Poll [2-9]/)).toBeVisible();

        await save(page, 'Bad one');
        await expect(name(page)).toHaveAccessibleDescription('Bad one is refused.');
        await expect(name(page)).toHaveValue('Bad one');
        expect(await draftsIn(page)).toHaveLength(1);
        const polled = await other.getByText(/Poll \d+/).textContent();
        await expect(other.getByText(/Poll \d+/)).not.toHaveText(polled);
      });

    test('a slow change is heard out after another change and a sort have overtaken it', async ({
      page,
      open,
    }) => {
      const slow = gate();
      const before = ({ path }) => (path === '/pupils/1' ? slow.released : undefined);
      await openSchool(open, school({ keyed: true, before }), '/', isEmbedded);
      await remove(page, 'Ada');
      await remove(page, 'Bo');
      await expect(toasts(page)).toHaveText(['Bo was removed.']);
      for (const order of ['ascending', 'descending']) {
        await button(page, 'Name').click();
        await expect(page.getByRole('columnheader', { name: 'Name' })).toHaveAttribute('aria-sort', order);
      }
      await expect(page.locator('tbody tr')).toHaveText([/Cy/, /Ada/]);
      slow.release();
      await expect(toasts(page)).toHaveText(['Ada was removed.', 'Bo was removed.']);
      await expect(page.locator('tbody tr')).toHaveText([/Cy/]);
      await expect(page.getByRole('columnheader', { name: 'Name' })).toHaveAttribute(
        'aria-sort',
        'descending',
      );
    });

    for (const [value, message, drafts] of [
      ['Bad one', 'Bad one is refused.', 1],
      ['Di', 'Di was added.', 0],
    ])
      test(`a form that is left while it is sent tells that “${message}”`, async ({ page, open }) => {
        const slow = gate();
        const before = ({ method }) => (method === 'POST' ? slow.released : undefined);
        await openSchool(open, school({ keyed: true, before }), '/new', isEmbedded);
        await save(page, value);
        await page.getByRole('link', { name: 'List' }).click();
        await expect(page.locator('tbody tr')).toHaveCount(3);
        slow.release();
        await expect(toasts(page)).toHaveText([message]);
        await expect(page.locator('tbody tr')).toHaveCount(4 - drafts);
        expect(await draftsIn(page)).toHaveLength(drafts);
      });

    for (const [how, answer] of Object.entries({
      'a JSON redirect': json({ success: true, redirect: '/' }),
      'a 409 location': { status: 409, headers: { 'X-Inertia-Location': '/' } },
    }))
      test(`a form stays busy until the page after ${how} is there`, async ({ page, open }) => {
        const [next, asked] = [gate(), gate()];
        const backend = school({ answer: () => answer });
        const { requests } = await openSchool(open, backend, '/new', isEmbedded);
        backend.state.before = ({ path }) => (path === '/' ? (asked.release(), next.released) : undefined);
        // Playwright would wait for the page that is loading.
        await name(page).fill('Di');
        await button(page, 'Save').evaluate((save) => void setInterval(() => save.click(), 30));
        await asked.released;
        await sleep(400);
        next.release();
        await expect(page.locator('tbody tr')).toHaveCount(4);
        expect(posts(requests)).toHaveLength(1);
        expect(await draftsIn(page)).toEqual([]);
      });

    for (const method of ['GET', 'POST'])
      test(`a file that answers a ${method} is saved, from one request`, async ({ page, open }) => {
        const bytes = Buffer.from([0x50, 0x4b, 0xff, 0x00, 0xfe]);
        const headers = {
          'Content-Disposition': `attachment; filename="a.zip"; filename*=UTF-8''%C3%A9l%C3%A8ves.zip`,
        };
        const backend = school({
          actions: [(method === 'GET' ? link : request)('Export', '/export')],
          before: ({ path }) => path === '/export' && { status: 200, headers, body: bytes },
        });
        const { requests } = await openSchool(open, backend, '/', isEmbedded);
        const download = page.waitForEvent('download');
        await page.getByText('Export').click();
        expect((await download).suggestedFilename()).toBe('élèves.zip');
        expect(readFileSync(await (await download).path())).toEqual(bytes);
        expect(requests.filter(({ path }) => path === '/export')).toMatchObject([{ method }]);
        await expect(page.getByRole('alertdialog')).toHaveCount(0);
      });

    test('a change whose answer is lost goes again with its key, and the next with a new one', async ({
      page,
      open,
    }) => {
      let losses = 2;
      const before = (sent) => isRedirected(sent) && losses-- > 0 && { status: 504, body: '' };
      const backend = school({ keyed: true, before });
      const { requests } = await openSchool(open, backend, '/new', isEmbedded);
      await save(page, 'Di');
      await expect(page.getByRole('alertdialog')).toContainText('may not have been saved');
      await button(page, 'Try again').click();
      await expect.poll(() => losses).toBe(0);
      await button(page.getByRole('alertdialog'), 'Close').click();
      await button(page, 'Save').click();
      await expect(toasts(page)).toHaveText(['Di was added.']);
      await save(page, 'Di');
      await expect.poll(() => backend.state.runs).toEqual(['Di', 'Di']);
      const keys = posts(requests).map(({ headers }) => headers['idempotency-key']);
      expect(keys.map((key) => keys.indexOf(key))).toEqual([0, 0, 0, 3]);
    });

    test('two changes that fail each get their own message', async ({ page, open }) => {
      const slow = gate();
      const before = async ({ method, path }) =>
        method === 'POST' && (await slow.released, json({ message: `No ${path}` }, 422));
      await openSchool(open, school({ keyed: true, before }), '/', isEmbedded);
      await remove(page, 'Ada');
      await remove(page, 'Bo');
      slow.release();
      const told = [];
      while (told.length < 2) {
        await expect(page.getByRole('alertdialog')).not.toContainText(told[0] ?? 'nothing');
        told.push(await page.getByRole('alertdialog').locator('p').textContent());
        await button(page.getByRole('alertdialog'), 'Close').click();
      }
      expect(new Set(told)).toEqual(new Set(['No /pupils/1', 'No /pupils/2']));
    });

    test('a save that crosses an update shows as saved, and a refusal keeps the form', async ({
      page,
      open,
    }) => {
      const backend = school();
      await openSchool(open, backend, '/new', isEmbedded);
      backend.state.version = '2';
      await save(page, 'Bad one');
      await expect(name(page)).toHaveAccessibleDescription('Bad one is refused.');
      await expect(toasts(page)).toHaveText([/A new version is available/]);
      await save(page, 'Di');
      await expect(toasts(page).filter({ hasText: 'Di was added.' })).toHaveCount(1);
      await expect(page.getByRole('alertdialog')).toHaveCount(0);
      await expect(name(page)).toHaveValue(isEmbedded ? 'Di' : '');
      expect([await draftsIn(page), backend.state.runs]).toEqual([[], ['Bad one', 'Di']]);
    });

    test('a backend that does not name its new version has the outcome read from its HTML', async ({
      page,
      open,
    }) => {
      const backend = school({ namesVersion: false });
      await openSchool(open, backend, '/new', isEmbedded);
      backend.state.version = '2';
      await save(page, 'Bad one');
      await expect(name(page)).toHaveAccessibleDescription('Bad one is refused.');
      await save(page, 'Di');
      await expect(toasts(page).filter({ hasText: 'Di was added.' })).toHaveCount(1);
      await expect(page).toHaveURL(isEmbedded ? /dashboard$/ : /new$/);
      expect(await draftsIn(page)).toEqual([]);
    });

    test('a save is in doubt if the new version cannot be asked', async ({ page, open }) => {
      const backend = school();
      await openSchool(open, backend, '/new', isEmbedded);
      const before = ({ headers }) => headers['x-inertia-version'] === '2' && { status: 503, body: '' };
      Object.assign(backend.state, { version: '2', before });
      await save(page, 'Bad one');
      await expect(page.getByRole('alertdialog')).toContainText('may not have been saved');
      expect(await draftsIn(page)).toHaveLength(1);
    });

    test('a form whose errors another tab may have taken is told that the outcome is unknown', async ({
      page,
      open,
    }) => {
      const slow = gate();
      const backend = school({ before: (sent) => (isRedirected(sent) ? slow.released : undefined) });
      const { origin } = await openSchool(open, backend, '/new', isEmbedded);
      const other = await page.context().newPage();
      await other.goto(origin);
      await save(page, 'Bad one');
      await button(other, 'Name').click();
      await expect(other).toHaveURL(/sort=name/);
      slow.release();
      await expect(page.getByRole('alertdialog', { name: 'It is not known how this went' })).toBeVisible();
      expect(await draftsIn(page)).toHaveLength(1);
    });

    test('the first save after the same user has signed in again succeeds', async ({ page, open }) => {
      const backend = school({ token: 'first' });
      await openSchool(open, backend, '/new', isEmbedded);
      backend.state.token = 'second';
      await save(page, 'Di');
      await expect(toasts(page)).toHaveText(['Di was added.']);
      expect(backend.state.runs).toEqual(['Di']);
    });

    for (const token of ['first', undefined])
      test(`a retry is not sent as another user, ${token ? 'with' : 'without'} a token`, async ({
        page,
        open,
      }) => {
        const backend = school({
          token,
          before: ({ method }) => method === 'POST' && { status: 502, body: '' },
        });
        const { requests } = await openSchool(open, backend, '/new', isEmbedded);
        await save(page, 'Di');
        await page.getByRole('alertdialog').waitFor();
        Object.assign(backend.state, {
          before: undefined,
          token: token && 'second',
          user: { id: 8, name: 'Bo' },
        });
        await button(page, 'Try again').click();
        const dialog = page.getByRole('alertdialog', { name: 'The signed-in user has changed' });
        await button(dialog, 'Close').click();
        await button(page, 'Save').click();
        await expect(dialog.getByRole('button')).toHaveText(['Close', 'Reload']);
        expect([posts(requests).length, backend.state.runs]).toEqual([1, []]);
        await expect(name(page)).toHaveValue('Di');
      });

    test('an id beyond 2^53 is sent exactly, from the first page and from a visit', async ({
      page,
      open,
    }) => {
      const backend = school({ pupils: [{ id: 111, name: 'Ada 9007199254740993' }] });
      await page.route(/\/(dashboard)?(\?.*)?$/, async (route) => {
        const response = await route.fetch();
        const body = (await response.text()).replace('"id":111', '"id":9007199254740993');
        await route.fulfill({ response, body });
      });
      backend.state.before = ({ method }) => method === 'POST' && json({ success: true, message: 'Gone' });
      const { requests } = await openSchool(open, backend, '/', isEmbedded);
      await remove(page, 'Ada 9007199254740993');
      await button(page, 'Name').click();
      await expect.poll(() => requests.at(-1).query.sort).toBe('name');
      await expect(page.locator('table')).toHaveAttribute('aria-busy', 'false');
      await remove(page, 'Ada');
      await expect
        .poll(() => posts(requests).map(({ path }) => path))
        .toEqual(Array(2).fill('/pupils/9007199254740993'));
    });

    for (const header of ['X-Inertia-Location', 'X-Inertia-Redirect'])
      test(`a script in ${header} does not run`, async ({ page, open }) => {
        const answer = () => ({ status: 409, headers: { [header]: 'Java\tScript:void(window.ran=1)' } });
        await openSchool(open, school({ answer }), '/new', isEmbedded);
        await save(page, 'Di');
        await expect(page.getByRole('alertdialog')).toContainText('may not have been saved');
        expect(await page.evaluate(() => window.ran)).toBeUndefined();
      });

    test('a redirect to a fragment brings its message', async ({ page, open }) => {
      const answer = () => ({ status: 409, headers: { 'X-Inertia-Redirect': '/#pupils' } });
      await openSchool(open, school({ keyed: true, answer }), '/new', isEmbedded);
      await save(page, 'Di');
      await expect(toasts(page)).toHaveText(['Di was added.']);
      await expect(page).toHaveURL(isEmbedded ? /\/dashboard$/ : /\/#pupils$/);
    });

    test('an error page is not taken for a save', async ({ page, open }) => {
      const errorPage = {
        component: 'Page',
        url: '/pupils',
        version: '1',
        props: { contract: contractOf([], { page: { actions: [link('Sorry', '/')] } }) },
      };
      const answer = () => ({ ...json(errorPage, 500), headers: { 'X-Inertia': 'true' } });
      await openSchool(open, school({ answer }), '/new', isEmbedded);
      await save(page, 'Di');
      await page.getByRole('link', { name: 'Sorry' }).waitFor();
      expect(await draftsIn(page)).toHaveLength(1);
    });
  });
}

test('a late answer that leads elsewhere offers the way there', async ({ page, open }) => {
  const slow = gate();
  const before = async ({ method }) =>
    method === 'POST' && (await slow.released, json({ success: true, redirect: '/live' }));
  await openSchool(open, school({ keyed: true, before }), '/');
  await remove(page, 'Ada');
  await page.getByRole('link', { name: 'New' }).click();
  await name(page).waitFor();
  slow.release();
  await expect(toasts(page)).toHaveText([/The action has finished/]);
  await expect(page).toHaveURL(/new$/);
  await button(page, 'Open').click();
  await expect(page).toHaveURL(/live$/);
});

test('polls leave the message of a change to the page that is loaded in full after it', async ({
  page,
  open,
}) => {
  const backend = school({ answer: () => ({ status: 409, headers: { 'X-Inertia-Location': '/' } }) });
  const { origin } = await openSchool(open, backend, '/new');
  const other = await page.context().newPage();
  await other.goto(`${origin}/live`);
  await expect(other.getByText(/Poll [2-9]/)).toBeVisible();
  backend.state.before = ({ path }) => (path === '/' ? sleep(500) : undefined);
  await save(page, 'Di');
  await expect(toasts(page)).toHaveText(['Di was added.']);
});

test('a change that is redirected to a page that fails is said to be in doubt', async ({ page, open }) => {
  await openSchool(open, school({ before: (sent) => isRedirected(sent) && { status: 404, body: '' } }), '/');
  await remove(page, 'Ada');
  await expect(page.getByRole('alertdialog')).toContainText('may not have been saved');
});

test('the same values after another change are a new change', async ({ page, open }) => {
  let losses = 1;
  const before = (sent) => isRedirected(sent) && losses-- > 0 && { status: 504, body: '' };
  const backend = school({ keyed: true, before, actions: [request('Undo', '/pupils/1')] });
  await openSchool(open, backend, '/new');
  await save(page, 'Di');
  await button(page.getByRole('alertdialog'), 'Close').click();
  await button(page, 'Undo').click();
  await expect(toasts(page)).toHaveText(['Ada was removed.']);
  await save(page, 'Di');
  await expect.poll(() => backend.state.runs).toEqual(['Di', '/pupils/1', 'Di']);
});

test('a failure that the handler itself answered is tried again with a new key', async ({ page, open }) => {
  const answers = [{ ...json({ message: 'Busy' }, 503), headers: { 'X-Lodger-Reason': 'answered' } }];
  await openSchool(open, school({ keyed: true, answer: () => answers.pop() }), '/new');
  await save(page, 'Di');
  await button(page, 'Try again').click();
  await expect(toasts(page)).toHaveText(['Di was added.']);
});

test('an overtaken change that meets an error page says so', async ({ page, open }) => {
  const slow = gate();
  const errorPage = {
    ...json({ component: 'Error', url: '/', props: {} }, 500),
    headers: { 'X-Inertia': 'true' },
  };
  const before = async ({ method }) => method === 'POST' && (await slow.released, errorPage);
  await openSchool(open, school({ keyed: true, before }), '/');
  await remove(page, 'Ada');
  await button(page, 'Name').click();
  await expect(page).toHaveURL(/sort=name/);
  slow.release();
  await expect(page.getByRole('alertdialog')).toContainText(/HTTP 500.*may not have been saved/s);
});

test('a crash that the server will not run again is not offered again', async ({ page, open }) => {
  const crashed = { status: 500, headers: { 'X-Lodger-Reason': 'crashed' }, body: '' };
  const { requests } = await openSchool(open, school({ keyed: true, answer: () => crashed }), '/new');
  await save(page, 'Di');
  await expect(page.getByRole('alertdialog').getByRole('button')).toHaveText(['Close', 'Reload']);
  await button(page, 'Close').click();
  await button(page, 'Save').click();
  await expect
    .poll(() => new Set(posts(requests).map(({ headers }) => headers['idempotency-key'])).size)
    .toBe(2);
});

test.describe('two forms with the same field', () => {
  const form = (key) => ({
    type: 'form_panel',
    key,
    title: key,
    data: { action: '/save', schema: [field('Name')] },
  });
  const within = (page, key) => page.getByRole('form', { name: key });
  const contract = contractOf([form('first'), form('second')]);

  for (const errors of [{ Name: 'Taken' }, { any: { Name: 'Taken' } }])
    test(`the one that was sent gets ${JSON.stringify(errors)}`, async ({ page, open }) => {
      await open((sent) =>
        sent.method === 'POST'
          ? { redirect: '/' }
          : { props: { contract, errors: isRedirected(sent) ? errors : [] } },
      );
      await save(within(page, 'second'), 'Ada');
      await expect(name(within(page, 'second'))).toHaveAccessibleDescription('Taken');
      await expect(name(within(page, 'first'))).toHaveAccessibleDescription('');
    });

  test('errors that come with the page go to the one that their bag names', async ({ page, open }) => {
    await open(() => ({ props: { contract, errors: { second: { Name: 'Taken' } } } }));
    await expect(name(within(page, 'second'))).toHaveAccessibleDescription('Taken');
    await expect(name(within(page, 'first'))).toHaveAccessibleDescription('');
  });
});
