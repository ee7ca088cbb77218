import { existsSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { initPlugin, lodger } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';

const WORDPRESS = ['wordpress', 'order-desk'];
const MOODLE = ['moodle', 'local_desk'];
const LANG = 'lang/en/local_desk.php';

function plugin(args) {
  const root = scratch({});
  initPlugin(args, root);
  const folder = join(root, args[1]);
  const read = (path) => readFileSync(join(folder, path), 'utf8');
  return {
    folder,
    read,
    edit: (path, change) => writeFileSync(join(folder, path), change(read(path))),
    make: (...words) => lodger(['make', 'resource', ...words], folder),
    files: () =>
      Object.fromEntries(
        readdirSync(folder, { recursive: true })
          .filter((path) => !/^lodger\b/.test(path) && statSync(join(folder, path)).isFile())
          .map((path) => [path, read(path)]),
      ),
  };
}

test('in WordPress it declares the fields, indexes them, and loads each resource last', () => {
  const { make, read } = plugin(WORDPRESS);
  const fields = 'guest:text:required, email:email:unique,status:select=new+paid,day:date,note:textarea';
  expect(make('bookings', '--fields', fields).status).toBe(0);
  expect(make('room-categories').status).toBe(0);

  const declared = read('resources/bookings.php');
  expect(declared).toContain('use Order_Desk\\Lodger\\Resource;');
  expect(declared).toContain("Store::table('order_desk_bookings')");
  expect(declared).toMatch(/Field::email\('email', __\('Email', 'order-desk'\)\)[^,]*->unique\(\)/);
  expect(declared).toContain("'paid' => __('Paid', 'order-desk')");
  expect(read('resources/room-categories.php')).toContain("__('Room category', 'order-desk')");
  expect(read('tables/bookings.php').match(/(UNIQUE )?KEY \w+ \(.*\)/g)).toEqual([
    'KEY guest_id (guest,id)',
    'UNIQUE KEY email_unique (email)',
    'KEY email_id (email,id)',
    'KEY status_id (status,id)',
    'KEY day_id (day,id)',
  ]);
  expect(read('order-desk.php').split('\n').slice(-4)).toEqual([
    "    require __DIR__ . '/resources/bookings.php';",
    "    require __DIR__ . '/resources/room-categories.php';",
    '});',
    '',
  ]);
});

test('in Moodle each resource gets a table, a later version with its step, and strings in order', () => {
  const { make, read, edit } = plugin(MOODLE);
  edit('version.php', (php) =>
    php.replace(/\$plugin->version = \d+;/, '$plugin->version = 2999010199;\n// $&'),
  );
  edit(LANG, (php) => `${php}$string['rooms'] = 'Our rooms';\n`);
  expect(make('bookings', '--fields', 'day:date,starts:datetime').status).toBe(0);
  expect(make('rooms').status).toBe(0);

  expect(read('version.php')).toContain('\n$plugin->version = 2999010201;');
  expect(read('db/upgrade.php').match(/oldversion < \d+|table\('\w+|savepoint.*|return true/g)).toEqual([
    'oldversion < 2999010200',
    "table('local_desk_bookings",
    "savepoint(true, 2999010200, 'local', 'desk');",
    'oldversion < 2999010201',
    "table('local_desk_rooms",
    "savepoint(true, 2999010201, 'local', 'desk');",
    'return true',
  ]);
  expect(read('db/install.xml')).toMatch(
    /"day" TYPE="char" LENGTH="10"[^]*"starts" TYPE="int"[^]*FIELDS="starts, id"[^]*"local_desk_rooms"[^]*<\/TABLES>/,
  );
  const ids = read(LANG).match(/(?<=^\$string\[')[^']+/gm);
  expect(ids).toEqual([...new Set(ids)].toSorted((a, b) => (a < b ? -1 : 1)));
  const used = (read('resources/bookings.php') + read('resources/rooms.php')).match(
    /(?<=get_string\(')[^']+/g,
  );
  expect(ids).toEqual(expect.arrayContaining(used));
  expect(read(LANG)).toContain("'Our rooms'");
  expect(read('index.php')).toMatch(/bookings\.php'\);\n.*rooms\.php'\);\n\$app->run\(\);\n$/);
});

test.each([
  [WORDPRESS, 'order-desk.php'],
  [MOODLE, 'index.php'],
])('%j: the example is hooked too, and files keep their CRLF', (args, main) => {
  const { make, edit, files } = plugin([...args, '--example']);
  make('tickets');
  const before = Object.keys(files());
  for (const path of before) edit(path, (text) => text.replaceAll('\n', '\r\n'));
  expect(make('rooms').status).toBe(0);
  const after = files();
  expect(after[main]).toContain('/resources/rooms.php');
  expect(before.filter((path) => /(?<!\r)\n|\r(?!\n)/.test(after[path]))).toEqual([]);
});

test('a brace in a string or a comment is not taken for the end of the block', () => {
  const { make, read, edit } = plugin(WORDPRESS);
  edit('order-desk.php', (php) => php.replace('    $app->post(', "    $js = '\n});\n';\n/*\n});\n*/\n$&"));
  make('rooms');
  expect(read('order-desk.php')).toMatch(/rooms\.php';\n\}\);\n$/);
});

test.each([
  ['has another name for the app', (php) => php.replaceAll('$app', '$desk')],
  ['makes two apps', (php) => php.replace(/ *\$app = .*\n/, '$&$&')],
  ['returns before its end', (php) => php.replace(/\}\);\n$/, '    return;\n$&')],
])('it prints the line to add when the main file %s', (_, change) => {
  const { make, read, edit } = plugin(WORDPRESS);
  edit('order-desk.php', change);
  const before = read('order-desk.php');
  const { status, stdout } = make('rooms');
  expect([status, read('order-desk.php')]).toEqual([0, before]);
  expect(stdout).toMatch(/Add this line to order-desk\.php[^]*require __DIR__ \. '\/resources\/rooms\.php';/);
});

test.each([
  ['a resource that is there', WORDPRESS, () => {}, 'old-rooms', 'resources/old-rooms.php exists'],
  ['another spelling of it', WORDPRESS, () => {}, 'old_rooms', 'resources/old-rooms.php exists'],
  ['a route that is taken', [...WORDPRESS, '--example'], () => {}, 'settings', 'a page at /settings'],
  [
    'a route that a class has taken',
    [...WORDPRESS, '--example'],
    () => {},
    'posts',
    'src/Posts.php: It has a page at /posts',
  ],
  ['too long a table name', MOODLE, () => {}, 'r'.repeat(43), 'more than 53 characters'],
  [
    'a table that is there',
    MOODLE,
    ({ folder }) => rmSync(join(folder, 'resources/old-rooms.php')),
    'old-rooms',
    'db/install.xml: It has the table local_desk_old_rooms',
  ],
  [
    'an upgrade function that returns early',
    MOODLE,
    ({ edit }) => edit('db/upgrade.php', (php) => php.replace('global $DB;', '$& if (!$DB) return false;')),
    'rooms',
    'db/upgrade.php: xmldb_local_desk_upgrade() must end in',
  ],
  [
    'a file in another encoding',
    MOODLE,
    ({ edit }) => edit(LANG, (php) => Buffer.from(`${php}// Café\n`, 'latin1')),
    'rooms',
    `${LANG}: Save it as UTF-8`,
  ],
  [
    'a kit without resources',
    WORDPRESS,
    ({ folder }) => rmSync(join(folder, 'lodger/php/Resource.php')),
    'rooms',
    "replace the plugin's lodger/",
  ],
])('it refuses %s, and changes nothing', (_, args, prepare, name, message) => {
  const made = plugin(args);
  made.make('old-rooms');
  prepare(made);
  const before = made.files();
  expect(made.make(name)).toMatchObject({ status: 1, stderr: expect.stringContaining(message) });
  expect(made.files()).toEqual(before);
});

test.each([
  ['rooms', 1, 'not the folder of a plugin'],
  ['../rooms', 2, "cannot be a resource's name"],
  ['rooms --fields seats:integr', 2, 'there is no type "integr"'],
  ['rooms --fields order:int', 2, 'reserve the word "order"'],
  ['rooms --fields id:int', 2, 'gets its id'],
  ["rooms --fields it's:text", 2, 'a key is up to'],
  ['rooms --fields a:text,a:int', 2, '"a" is named twice'],
  ['rooms --fields a:text:uniqe', 2, 'not "uniqe"'],
  ['rooms --fields a:textarea:unique', 2, 'cannot be unique'],
  ["rooms --fields a:select=it's", 2, 'options are distinct words'],
  ['rooms --fields ,', 2, 'Name a field'],
])('make resource %s says what is wrong', (line, status, message) => {
  const root = scratch({});
  const result = lodger(['make', 'resource', ...line.split(' ')], root);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(message) });
  expect(existsSync(join(root, 'resources'))).toBe(false);
});
