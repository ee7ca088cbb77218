import { randomUUID } from 'node:crypto';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect } from '@playwright/test';
import { firstPageIn } from '../protocol/client.ts';

export function addDesk(pluginFolder, namespace) {
  for (const name of readdirSync(import.meta.dirname).filter((file) => file.endsWith('.php'))) {
    const php = readFileSync(join(import.meta.dirname, name), 'utf8');
    writeFileSync(join(pluginFolder, name), php.replace('use Probe', `use ${namespace}`));
  }
}

const TABLES = {
  desk_bookings:
    'guest varchar(80) NOT NULL, email varchar(100) UNIQUE, seats int, status varchar(10), day int, reference varchar(10)',
  desk_rooms: 'name varchar(20) NOT NULL, site int NOT NULL',
  desk_events: `title varchar(40) NOT NULL, status varchar(10), reason text, room int, starts bigint, fee decimal(8,2),
    code varchar(10), token text, about text, plan bigint, costs text, site int NOT NULL, trashed bigint`,
  desk_spares: 'event int NOT NULL, room int NOT NULL',
  desk_notes: 'body text, event int NOT NULL',
};
const DROPS = Object.keys(TABLES).map((name) => `DROP TABLE IF EXISTS {${name}}`);

/** Site 2 is outside every scope. */
const ROWS = [
  `INSERT INTO {desk_rooms} (name, site) VALUES ('Attic', 1), ('Barn', 1), ('Vault', 2)`,
  `INSERT INTO {desk_events} (title, status, room, token, site) VALUES
    ('Regatta', 'open', 1, 'hunter2', 1), ('Sealed', 'open', 2, NULL, 1), ('Elsewhere', 'open', 3, NULL, 2), ('Wake', 'closed', 1, NULL, 1)`,
];

/** Talks to a plugin as the browser does, with the login that `page` has. */
export async function clientOf(page, { url, tokenHeader, tokenProp }) {
  const first = firstPageIn(await (await page.request.get(url(''))).text());
  const headers = {
    'X-Inertia': 'true',
    'X-Inertia-Version': first.version,
    [tokenHeader]: first.props[tokenProp],
  };
  const fetch = (method, route, options) =>
    page.request.fetch(url(route), {
      method,
      maxRedirects: 0,
      ...options,
      headers: { ...headers, ...options?.headers },
    });
  const props = async (route, options) => {
    const response = await fetch('GET', route, options);
    expect(response.status(), await response.text()).toBe(200);
    return (await response.json()).props;
  };
  const block = async (route, place = 0) => (await props(route)).contract.layout.regions.content[place].data;
  return {
    fetch,
    props,
    block,
    values: async (route) => (await block(route)).values,
    column: async (route, key) => (await block(route)).rows.map((row) => row[key]),
    /** Gives the errors by field, or the status of a refusal. */
    async send(method, route, data = {}, options = { data }) {
      const key = { headers: { 'Idempotency-Key': randomUUID() } };
      const response = await fetch(method, route, { ...options, ...key });
      return response.status() === 303 ? (await props('', key)).errors : response.status();
    },
    async sql(...statements) {
      const response = await fetch('POST', '/sql', { data: { statements } });
      expect(response.status(), await response.text()).toBe(200);
      return (await response.json()).at(-1);
    },
  };
}

export const dropTables = (client) => client.sql(...DROPS);

export const fillTables = (client) =>
  client.sql(
    ...DROPS,
    ...Object.entries(TABLES).map(
      ([name, columns]) => `CREATE TABLE {${name}} (id SERIAL PRIMARY KEY, ${columns})`,
    ),
    ...ROWS,
  );
