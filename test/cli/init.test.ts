import { existsSync, mkdirSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { lodger } from '../support/cli.ts';
import { scratch } from '../support/scratch.ts';

function init(args, files = {}) {
  const root = scratch(files);
  return { root, ...lodger(['init', ...args], root) };
}

function sourcesIn(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter(
    (path) => statSync(join(folder, path)).isFile() && !/^lodger.(assets|library)/.test(path),
  );
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), 'utf8')]));
}

test.each([
  [['wordpress', 'order-desk'], 'Order_Desk', ['order-desk.php']],
  [
    ['wordpress', 'order-desk', '--example', '--typescript'],
    'Order_Desk',
    ['src/Posts.php', 'src/main.ts', 'package.json'],
  ],
  [
    ['moodle', 'local_order_desk', '--typescript'],
    'local_order_desk',
    ['index.php', 'lang/en/local_order_desk.php', 'vite.config.ts'],
  ],
  [
    ['moodle', 'local_order_desk', '--example'],
    'local_order_desk',
    ['version.php', 'thirdpartylibs.xml', 'classes/privacy/provider.php'],
  ],
])(
  "init %j writes a plugin under its own names, with none of the templates' left",
  (args, namespace, expected) => {
    const { root, status } = init(args);
    const folder = join(root, args[1]);
    const sources = sourcesIn(folder);
    expect(status).toBe(0);
    expect(Object.keys(sources)).toEqual(expect.arrayContaining(expected));
    expect(JSON.stringify(sources)).not.toMatch(
      /lodger[ _-]?plugin(?!s')|lodger:(typescript|end)|LODGER_VERSION|(use|namespace) Lodger\b/i,
    );
    expect(sources['lodger/php/App.php']).toContain(`namespace ${namespace}\\Lodger;`);

    const { entry } = JSON.parse(readFileSync(join(folder, 'lodger/assets/manifest.json'), 'utf8'));
    expect(existsSync(join(folder, 'lodger/assets', entry))).toBe(true);
  },
);

test('the custom block is in the page only with --typescript', () => {
  const mainFile = (...flags) =>
    readFileSync(join(init(['wordpress', 'a', ...flags]).root, 'a/a.php'), 'utf8');
  expect(mainFile('--typescript')).toContain("'a_greeting'");
  expect(mainFile()).not.toContain('greeting');
});

test("inside Moodle's local folder, the folder's name leaves the type out", () => {
  const local = join(scratch({ 'lib/moodlelib.php': '', 'local/readme.txt': '' }), 'local');
  lodger(['init', 'moodle', 'local_desk'], local);
  expect(readdirSync(local)).toEqual(['desk', 'readme.txt']);
});

test.each([
  [
    'wordpress',
    ['Order Desk', 'order_desk', '../desk', '1st', 'desk-', 'a--b', 'désk', '', 'namespace', 'a'.repeat(61)],
  ],
  [
    'moodle',
    [
      'desk',
      'mod_desk',
      'local_',
      'local_x',
      'local_Desk',
      'local_my-desk',
      'local_a__b',
      'local_desk_',
      'local_../x',
    ],
  ],
])('a name that %s would refuse is refused with an example, and nothing is written', (host, names) => {
  for (const name of names) {
    const { root, status, stderr } = init([host, name]);
    expect([name, status, readdirSync(root)]).toEqual([name, 1, []]);
    expect(stderr).toMatch(/cannot be .* such as/);
  }
});

test.each([
  ['a folder with a file', 'desk/desk.php'],
  ['a folder with a hidden file', 'desk/.keep'],
  ['a file', 'desk'],
])('%s in the way is left as it is', (_, path) => {
  const { root, status, stderr } = init(['wordpress', 'desk'], { [path]: 'mine' });
  expect([status, stderr]).toEqual([1, 'desk exists and is not an empty folder. Nothing was written.\n']);
  expect(sourcesIn(root)).toEqual({ [path]: 'mine' });
});

test('an empty folder of another name is filled', () => {
  const root = scratch({});
  mkdirSync(join(root, 'here'));
  expect(lodger(['init', 'wordpress', 'desk', 'here'], root).status).toBe(0);
  expect(existsSync(join(root, 'here/desk.php'))).toBe(true);
});

test.each([[['drupal', 'desk']], [['wordpress']], [['wordpress', 'a', 'b', 'c']]])(
  'init %j prints the usage',
  (args) => {
    expect(init(args)).toMatchObject({ status: 2, stderr: expect.stringContaining('Usage: lodger init') });
  },
);
