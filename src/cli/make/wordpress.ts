import { readdirSync, readFileSync } from 'node:fs';
import { declaration, kitImports, type Resource } from './declaration.ts';
import { indexesOf, LINE_LENGTH, type Storage } from './fields.ts';
import { reading, type Plan } from './plugin-folder.ts';

/** Spelt as the database describes them, or `dbDelta()` would take them for changed. */
const COLUMNS: Readonly<Record<Storage, string>> = {
  line: `varchar(${LINE_LENGTH})`,
  text: 'longtext',
  integer: 'bigint(20)',
  flag: "tinyint(1) NOT NULL DEFAULT '0'",
  date: 'date',
  datetime: 'datetime',
};

export function planForWordPress(resource: Resource, namespace: string): Plan {
  const { name } = resource;
  const main = mainFile();
  const domain =
    reading(main, (php) => /^[ \t/*#@]*Text Domain:[ \t]*([\w.-]+)/im.exec(php)?.[1]) ??
    namespace.toLowerCase().replaceAll('_', '-');
  const file = (comment: string, imports: string, code: string): string => `<?php

/** ${comment} */

declare(strict_types=1);

namespace ${namespace};
${imports && `\n${imports}\n`}
defined('ABSPATH') || exit;

${code}`;
  const declared = declaration(resource, 'manage_options', (_, english) => `__('${english}', '${domain}')`);
  return {
    main,
    statement: `require __DIR__ . '/resources/${name}.php';`,
    created: {
      [`resources/${name}.php`]: file(
        `The pages of ${name}. ${main} loads this file once it has made $app.`,
        kitImports(namespace),
        `require_once __DIR__ . '/../tables/${name}.php';\n\n${declared}`,
      ),
      [`tables/${name}.php`]: file(
        'Creates the table, and adds its new columns and indexes whenever the statement below has changed.',
        '',
        installStep(resource),
      ),
    },
    extended: {},
    next: 'Reload wp-admin: the table is created at the next request.',
  };
}

function mainFile(): string {
  const [main, ...others] = readdirSync('.').filter(
    (path) =>
      path.endsWith('.php') && /^(?:<\?php)?[ \t/*#@]*Plugin Name:/im.test(readFileSync(path, 'utf8')),
  );
  if (!main || others.length > 0)
    throw new Error(
      `One PHP file here must have a "Plugin Name:" header, and ${main ? 'several have' : 'none has'}.`,
    );
  return main;
}

function installStep({ table, fields }: Resource): string {
  const lines = [
    'id bigint(20) unsigned NOT NULL AUTO_INCREMENT',
    ...fields.map(({ key, storage }) => `${key} ${COLUMNS[storage]}`),
    'PRIMARY KEY  (id)',
    ...indexesOf(fields).map(
      ({ name, columns, isUnique }) => `${isUnique ? 'UNIQUE ' : ''}KEY ${name} (${columns.join(',')})`,
    ),
  ];
  return `(static function (): void {
    global $wpdb;
    $sql = "CREATE TABLE {$wpdb->prefix}${table} (
        ${lines.join(',\n        ')}
    ) {$wpdb->get_charset_collate()};";

    $version = md5($sql);
    if (get_option('${table}_schema') !== $version) {
        require_once ABSPATH . 'wp-admin/includes/upgrade.php';
        dbDelta($sql);
        if ($wpdb->last_error === '') {
            update_option('${table}_schema', $version, true);
        }
    }
})();
`;
}
