import type { Resource } from './declaration.ts';
import { indexesOf, LINE_LENGTH, type Storage } from './fields.ts';

interface Column {
  name: string;
  type: 'char' | 'text' | 'int';
  length?: number;
  isNotNull?: true;
  isSequence?: true;
  initial?: string;
}

const COLUMNS: Readonly<Record<Storage, Omit<Column, 'name'>>> = {
  line: { type: 'char', length: LINE_LENGTH },
  text: { type: 'text' },
  integer: { type: 'int', length: 10 },
  flag: { type: 'int', length: 1, isNotNull: true, initial: '0' },
  date: { type: 'char', length: 10 },
  datetime: { type: 'int', length: 10 },
};

const columnsOf = ({ fields }: Resource): Column[] => [
  { name: 'id', type: 'int', length: 10, isNotNull: true, isSequence: true },
  ...fields.map(({ key, storage }) => ({ name: key, ...COLUMNS[storage] })),
];

/** For db/install.xml, as Moodle's XMLDB editor writes it. */
export function tableXml(resource: Resource): string {
  const fields = columnsOf(resource).map(
    ({ name, type, length, isNotNull = false, isSequence = false, initial }) =>
      `        <FIELD NAME="${name}" TYPE="${type}"${length ? ` LENGTH="${length}"` : ''} NOTNULL="${isNotNull}"` +
      `${initial ? ` DEFAULT="${initial}"` : ''} SEQUENCE="${isSequence}"/>\n`,
  );
  const indexes = indexesOf(resource.fields).map(
    ({ name, columns, isUnique }) =>
      `        <INDEX NAME="${name}" UNIQUE="${isUnique}" FIELDS="${columns.join(', ')}"/>\n`,
  );
  return `    <TABLE NAME="${resource.table}" COMMENT="The records of the resource ${resource.name}">
      <FIELDS>
${fields.join('')}      </FIELDS>
      <KEYS>
        <KEY NAME="primary" TYPE="primary" FIELDS="id"/>
      </KEYS>
${indexes.length > 0 ? `      <INDEXES>\n${indexes.join('')}      </INDEXES>\n` : ''}    </TABLE>
`;
}

/** The statements for db/upgrade.php that create the same table. */
export function tablePhp(resource: Resource): string[] {
  const quoted = (value: string | number | undefined): string =>
    value === undefined ? 'null' : `'${value}'`;
  return [
    `$table = new xmldb_table('${resource.table}');`,
    ...columnsOf(resource).map(
      ({ name, type, length, isNotNull, isSequence, initial }) =>
        `$table->add_field('${name}', XMLDB_TYPE_${type === 'int' ? 'INTEGER' : type.toUpperCase()}, ${quoted(length)}, null, ` +
        `${isNotNull ? 'XMLDB_NOTNULL' : 'null'}, ${isSequence ? 'XMLDB_SEQUENCE' : 'null'}, ${quoted(initial)});`,
    ),
    "$table->add_key('primary', XMLDB_KEY_PRIMARY, ['id']);",
    ...indexesOf(resource.fields).map(
      ({ name, columns, isUnique }) =>
        `$table->add_index('${name}', XMLDB_INDEX_${isUnique ? '' : 'NOT'}UNIQUE, [${columns.map(quoted).join(', ')}]);`,
    ),
    'if (!$DB->get_manager()->table_exists($table)) {',
    '    $DB->get_manager()->create_table($table);',
    '}',
  ];
}
