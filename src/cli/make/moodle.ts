import { readLangStrings, writeLangString } from '../i18n/formats/php-strings.ts';
import { tokensOf } from '../i18n/formats/php-tokens.ts';
import { declaration, kitImports, type Resource } from './declaration.ts';
import { indentAt, insert, placesOf, restOfBlock } from './php-source.ts';
import { reading, type Plan } from './plugin-folder.ts';
import { tablePhp, tableXml } from './xmldb.ts';

export function planForMoodle(resource: Resource, component: string): Plan {
  const folder = component.replace('_', '/');
  const { version, php: versionFile } = reading('version.php', withNextVersion);
  const strings = new Map<string, string>();
  const capability = reading('db/access.php', (php) => php.includes(`${folder}:manage`), '')
    ? `${folder}:manage`
    : 'moodle/site:config';
  const declared = declaration(resource, capability, (id, english) => {
    strings.set(id, english);
    return `get_string('${id}', '${component}')`;
  });
  const header = (summary: string): string => headerLike(versionFile, summary);
  const path = `resources/${resource.name}.php`;
  const lang = `lang/en/${component}.php`;
  const emptyXml = `<?xml version="1.0" encoding="UTF-8" ?>
<XMLDB PATH="${folder}/db" VERSION="${version}" COMMENT="The tables of ${component}"
    xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
    xsi:noNamespaceSchemaLocation="../../../lib/xmldb/xmldb.xsd"
>
  <TABLES>
  </TABLES>
</XMLDB>
`;
  const emptyUpgrade = `${header("The plugin's upgrade steps.")}
/**
 * Brings the database up to date.
 *
 * @param int|string $oldversion The version that is installed.
 * @return bool
 */
function xmldb_${component}_upgrade(int|string $oldversion): bool {
    global $DB;

    return true;
}
`;
  return {
    main: 'index.php',
    statement: `require(__DIR__ . '/${path}');`,
    created: {
      [path]: `${header(`The pages of ${resource.name}. index.php loads this file once it has made $app.`)}
${kitImports(component)}

defined('MOODLE_INTERNAL') || die();

${declared}`,
    },
    extended: {
      'db/install.xml': reading('db/install.xml', (xml) => withTable(xml, resource), emptyXml),
      'db/upgrade.php': reading(
        'db/upgrade.php',
        (php) => withStep(php, resource, component, version),
        emptyUpgrade,
      ),
      [lang]: reading(lang, (php) => [...strings].reduce(withString, php)),
      'version.php': versionFile,
    },
    next:
      'Open Site administration, or run admin/cli/upgrade.php, to create the table.\n' +
      'If it is to hold personal data, rewrite classes/privacy/provider.php.',
  };
}

/** The licence, package and copyright of the author's own file. */
function headerLike(php: string, summary: string): string {
  const licence = /^(?:\/\/.*\n)*/.exec(php.replaceAll('\r\n', '\n').replace(/^.*\n/, ''))?.[0] ?? '';
  const tags = php.match(/^ \* @(?:package|copyright|license)\b.*/gm) ?? [];
  return `<?php\n${licence}\n${['/**', ` * ${summary}`, ' *', ...tags, ' */'].join('\n')}\n\ndeclare(strict_types=1);\n`;
}

/** Moodle's versions are a date and a count: 2026013100. */
function withNextVersion(php: string): { version: number; php: string } {
  const tokens = tokensOf(php);
  const place = placesOf(tokens, '$plugin', '-', '>', 'version', '=', /^\d+$/, ';').at(-1);
  const number = place === undefined ? undefined : tokens[place + 5];
  if (!number) throw new Error('It must set $plugin->version to a whole number, as in 2026013100.');
  const today = Number(new Date().toISOString().slice(0, 10).replaceAll('-', '')) * 100;
  const version = Math.max(today, Number(number.text) + 1);
  return {
    version,
    php: `${php.slice(0, number.start)}${version}${php.slice(number.start + number.text.length)}`,
  };
}

function withTable(xml: string, resource: Resource): string {
  const live = xml.replace(/<!--[^]*?-->/g, (comment) => '#'.repeat(comment.length));
  if (new RegExp(`<TABLE\\s[^>]*\\bNAME=["']${resource.table}["']`).test(live))
    throw new Error(`It has the table ${resource.table} already.`);
  const end = live.search(/[ \t]*<\/TABLES>/);
  if (end < 0) throw new Error('It has no </TABLES> to put the table before.');
  return insert(xml, end, tableXml(resource));
}

function withStep(php: string, resource: Resource, component: string, version: number): string {
  const name = `xmldb_${component}_upgrade`;
  const tokens = tokensOf(php);
  const rest = tokens.slice(placesOf(tokens, 'function', name)[0] ?? tokens.length);
  const installed = rest.find(({ text }) => text.startsWith('$'))?.text;
  const body = restOfBlock(rest, (placesOf(rest, '{')[0] ?? rest.length) + 1);
  const [last, ...others] = body.filter(({ text }) => text === 'return');
  const indent = last && indentAt(php, last.start);
  if (!last || others.length > 0 || indent === undefined)
    throw new Error(
      `${name}() must end in its one "return", on a line of its own, for the step to go before.`,
    );
  const globals = body.map(({ text }) => text).join(' ');
  const step = [
    ...(/\bglobal [^;]*\$DB\b/.test(globals) ? [] : ['global $DB;']),
    ...tablePhp(resource),
    `upgrade_plugin_savepoint(true, ${version}, 'local', '${component.replace('local_', '')}');`,
  ];
  const lines = [`if (${installed} < ${version}) {`, ...step.map((line) => `    ${line}`), '}'];
  return insert(php, last.start - indent.length, `${lines.map((line) => `${indent}${line}\n`).join('')}\n`);
}

/** In the order of the ids, as Moodle wants. A string that is there stays as it is. */
function withString(php: string, [id, text]: [string, string]): string {
  const strings = readLangStrings(php);
  if (strings.some((string) => string.id === id)) return php;
  const line = writeLangString(id, text);
  const before = strings.findLast((string) => string.id < id);
  if (before) {
    const remark = /^[ \t]*(?:(?:\/\/|#)[^\r\n]*)?/.exec(php.slice(before.end))?.[0] ?? '';
    return insert(php, before.end + remark.length, `\n${line}`);
  }
  if (!strings[0]) throw new Error("It has no string, not even 'pluginname'.");
  return insert(php, strings[0].start, `${line}\n`);
}
