import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { UsageError, type Command } from '../command.ts';
import { writeFiles } from '../files/write.ts';
import { parseFields, TYPES } from './fields.ts';
import { planForMoodle } from './moodle.ts';
import { withLastStatement } from './php-source.ts';
import { findPlugin, reading, type Plan } from './plugin-folder.ts';
import { planForWordPress } from './wordpress.ts';

/** Moodle's limit, which leaves ten characters for a site's prefix in either host. */
const TABLE_LENGTH = 53;

export const make: Command = {
  summary: 'Add a resource and its table to a plugin',
  usage: `lodger make resource <name> [--fields <list>]

  --fields  key:type, joined by commas: guest:text:required,email:email:unique,status:select=new+paid
            Types: ${Object.keys(TYPES).join(', ')}

Run it in the plugin's folder. The name is a plural, such as bookings.`,

  run(args) {
    const { values, positionals } = parseArgs({
      args,
      allowPositionals: true,
      options: { fields: { type: 'string', multiple: true, default: ['name:text:required'] } },
    });
    const [kind, name, ...more] = positionals;
    if (kind !== 'resource')
      throw new UsageError(`Say what to make: resource${kind ? `, not "${kind}"` : ''}.`);
    if (name === undefined) throw new UsageError('Name the resource.');
    if (more.length > 0) throw new UsageError(`"${more.join(' ')}" is more than make takes.`);
    if (!/^[a-z][a-z0-9]*(?:[-_][a-z0-9]+)*$/.test(name))
      throw new UsageError(
        `"${name}" cannot be a resource's name. Use lower-case letters, digits and single hyphens or underscores, beginning with a letter.`,
      );
    const fields = parseFields(values.fields.join(','));

    const { host, namespace } = findPlugin();
    const table = `${namespace}_${name}`.toLowerCase().replace(/\W/g, '_');
    if (table.length > TABLE_LENGTH)
      throw new Error(
        `The table ${table} would have more than ${TABLE_LENGTH} characters. Choose a shorter name.`,
      );
    // The two spellings would share one table.
    refuseExisting(
      [name, name.replaceAll('-', '_'), name.replaceAll('_', '-')].map((each) => `resources/${each}.php`),
    );
    const plan = (host === 'Moodle' ? planForMoodle : planForWordPress)({ name, table, fields }, namespace);
    refuseExisting(Object.keys(plan.created));
    carryOut(plan, name);
    return 0;
  },
};

function refuseExisting(paths: readonly string[]): void {
  const taken = paths.find((path) => existsSync(path));
  if (taken) throw new Error(`${taken} exists. Nothing was written.`);
}

/** A route that is declared twice stops the plugin. */
function refuseTakenRoute(main: string, name: string): void {
  const declares = new RegExp(`(?:->(?:page|settings)\\(\\s*['"]/|Resource::make\\(\\s*['"])${name}['"]`);
  const classes = ['src', 'classes']
    .filter((folder) => existsSync(folder))
    .flatMap((folder) =>
      readdirSync(folder, { recursive: true, encoding: 'utf8' }).map((path) => `${folder}/${path}`),
    );
  const taken = [main, ...classes].find(
    (path) => path.endsWith('.php') && declares.test(readFileSync(path, 'utf8')),
  );
  if (taken)
    throw new Error(`${taken}: It has a page at /${name} already. Choose another name. Nothing was written.`);
}

function carryOut({ main, statement, created, extended, next }: Plan, name: string): void {
  const hooked = reading(main, (php) => (php.includes(statement) ? php : withLastStatement(php, statement)));
  refuseTakenRoute(main, name);
  const files = Object.entries({ ...created, ...extended, ...(hooked && { [main]: hooked }) });
  const report = files.map(([path]) => `${existsSync(path) ? 'Changed' : 'Wrote'} ${path}`);
  writeFiles(files);
  if (!hooked) report.push(`Add this line to ${main}, where $app gets its pages:\n\n    ${statement}\n`);
  console.log([...report, next].join('\n'));
}
