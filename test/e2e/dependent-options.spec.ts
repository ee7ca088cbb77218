import { contractOf, field } from '../support/contracts.ts';
import { expect, gate, json, posts, test } from './support/backend.ts';

const ROOMS = {
  north: { 1: 'Gym', 2: 'Hall' },
  'south & east': [{ id: 1, name: 'Pool' }],
  west: { 3: 'Lab' },
};
const site = field('site', 'select', { label: 'Site', options: Object.keys(ROOMS) });
const room = (props) =>
  field('room', 'select', { label: 'Room', optionsHref: '/rooms?site={site}', ...props });

function serving(schema, values, rooms = ({ query }) => json(ROOMS[query.site])) {
  const contract = contractOf([
    { type: 'form_panel', key: 'form', data: { action: '/save', schema, values } },
  ]);
  return (request) => {
    if (request.path === '/rooms') return rooms(request);
    return request.method === 'POST' ? json({ success: true }) : { props: { contract } };
  };
}
const select = (page, name) => page.getByRole('combobox', { name, exact: true });
const asked = (requests) => requests.filter(({ path }) => path === '/rooms').map(({ query }) => query);
async function saved(page, requests) {
  const before = posts(requests).length;
  await page.getByRole('button', { name: 'Save' }).click();
  await expect.poll(() => posts(requests).length).toBe(before + 1);
  return posts(requests).at(-1).body;
}

test('choices wait for their source, follow it, and a choice goes with its list', async ({ page, open }) => {
  const desk = field('desk', 'select', { label: 'Desk', optionsHref: '/rooms?site=west&room={room}' });
  const { requests } = await open(serving([site, room(), desk]));
  await expect(select(page, 'Room')).toHaveAccessibleDescription('Fill in “Site” first.');
  expect(asked(requests)).toEqual([]);

  await select(page, 'Site').selectOption('north');
  await select(page, 'Room').selectOption('Gym');
  await select(page, 'Desk').selectOption('Lab');
  await select(page, 'Site').selectOption('south & east');
  expect(await saved(page, requests)).toEqual({ site: 'south & east', room: '', desk: '' });
  await expect(select(page, 'Room').getByRole('option')).toHaveText(['Choose…', 'Pool']);
});

test('the options that came with the page need no request, and return with their source', async ({
  page,
  open,
}) => {
  const { requests } = await open(
    serving([site, room({ options: ROOMS.north })], { site: 'north', room: 2 }),
  );
  await select(page, 'Site').selectOption('west');
  await expect(select(page, 'Room')).toContainText('Lab');
  await select(page, 'Site').selectOption('north');
  await expect(select(page, 'Room')).toHaveValue('2');
  expect(asked(requests)).toEqual([{ site: 'west' }]);
});

test('a late answer is dropped, and a failure can be tried again', async ({ page, open }) => {
  const slow = gate();
  let isDown = true;
  const { requests } = await open(
    serving([site, room()], { site: 'north', room: 2 }, async ({ query }) => {
      if (query.site === 'north') await slow.released;
      else if (isDown) return json({}, 500);
      return json(ROOMS[query.site]);
    }),
  );
  await expect.poll(() => asked(requests)).toHaveLength(1);
  expect(await saved(page, requests)).toEqual({ site: 'north', room: '2' });
  await select(page, 'Site').selectOption('west');
  slow.release();
  await expect(select(page, 'Room')).toHaveAccessibleDescription(/could not be loaded/);
  isDown = false;
  await page.getByRole('button', { name: 'Try again' }).click();
  await expect(select(page, 'Room').getByRole('option')).toHaveText(['Choose…', 'Lab']);
});

test('the items of a repeater share a request, and follow a field of the form', async ({ page, open }) => {
  const schema = [site, field('lines', 'repeater', { schema: [room()] })];
  const { requests } = await open(serving(schema, { site: 'north', lines: [{ room: 1 }, { room: 2 }] }));
  await expect(select(page, 'Room').last()).toContainText('Hall');
  expect(asked(requests)).toHaveLength(1);
  await select(page, 'Site').selectOption('west');
  await select(page, 'Room').first().selectOption('Lab');
  expect(await saved(page, requests)).toEqual({ site: 'west', lines: [{ room: '3' }, { room: '' }] });
});

test('a picker’s search names its source', async ({ page, open }) => {
  const picker = field('room', 'entity_picker', { label: 'Room', autocompleteHref: '/rooms?site={site}' });
  const { requests } = await open(serving([site, picker], { site: 'south & east' }));
  await select(page, 'Room').fill('po');
  await page.getByRole('option', { name: 'Pool' }).click();
  expect(asked(requests)).toEqual([{ site: 'south & east', q: 'po' }]);
  await select(page, 'Site').selectOption('west');
  await expect(select(page, 'Room')).toHaveValue('');
});
