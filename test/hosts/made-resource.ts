import { expect } from '@playwright/test';
import { lodger as command } from '../support/cli.ts';
import { heading, row, rows } from './page.ts';
import { firstPageIn } from './protocol/client.ts';

/** One of each type that `make` knows. */
export const FIELDS =
  'guest:text:required,email:email:unique,seats:int,status:select=new+paid,day:date,' +
  'starts:datetime,seated:checkbox,extras:multiselect=cake+wine,site:url,note:textarea';

export function makeResource(folder, name, fields) {
  const { status, stderr } = command(['make', 'resource', name, '--fields', fields], folder);
  expect(status, stderr).toBe(0);
}

/** What a resource made with `FIELDS` must do, for a page that is signed in and an empty table. */
export async function checkMadeResource(page, { url, tokenHeader, tokenProp }) {
  const open = async (route) => firstPageIn(await (await page.request.get(url(route))).text());
  const first = await open('/bookings');
  const headers = {
    'X-Inertia': 'true',
    'X-Inertia-Version': first.version,
    [tokenHeader]: first.props[tokenProp],
  };
  const create = async (data) =>
    (await (await page.request.post(url('/bookings'), { headers, data })).json()).props.errors;

  const full = {
    guest: `Zoë O'Neil ${'🎂'.repeat(20)}`,
    email: 'zoe@example.com',
    seats: 4,
    status: 'paid',
    day: '1965-02-28',
    starts: '2040-05-01T18:30:00Z',
    seated: true,
    extras: ['cake', 'wine'],
    site: `https://example.com/${'a'.repeat(300)}`,
    note: 'One\nTwo',
  };
  expect(await create(full)).toEqual({});
  // Two empty values do not clash in a unique column.
  expect(await create({ guest: 'Ada', email: '' })).toEqual({});
  expect(await create({ guest: 'Ben', email: '', status: 'new' })).toEqual({});
  expect(Object.keys(await create({ guest: 'x'.repeat(192), email: full.email }))).toEqual([
    'guest',
    'email',
  ]);

  const { values } = (await open('/bookings/1')).props.contract.layout.regions.content[0].data;
  expect(values).toMatchObject({ ...full, starts: expect.anything() });
  expect(new Date(values.starts)).toEqual(new Date(full.starts));

  await page.goto(url('/bookings&sort=guest&direction=asc'));
  await expect(heading(page)).toHaveText('Bookings');
  await expect(rows(page)).toHaveText([/Ada/, /Ben/, /Zoë O'Neil 🎂/]);
  await expect(row(page, 'Zoë')).toContainText('Paid');
  await page.goto(url('/bookings&filter[status]=new'));
  await expect(rows(page)).toHaveText([/Ben/]);
}
