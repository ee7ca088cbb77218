import { hashOf, MOODLE_ID } from '../../../i18n/hosts/moodle-id.ts';
import { LineError, lineAt } from '../fault.ts';
import { sortedByKey } from '../project/tree.ts';
import { readLangStrings, writeLangString, type LangString } from './php-strings.ts';

const MARK = /^\/\/ Strings from `lodger i18n export`, checksum (\w+)\.\r?\n/m;

const header = (component: string): string => `<?php
// This file is part of Moodle - https://moodle.org/
//
// Moodle is free software: you can redistribute it and/or modify
// it under the terms of the GNU General Public License as published by
// the Free Software Foundation, either version 3 of the License, or
// (at your option) any later version.
//
// Moodle is distributed in the hope that it will be useful,
// but WITHOUT ANY WARRANTY; without even the implied warranty of
// MERCHANTABILITY or FITNESS FOR A PARTICULAR PURPOSE.  See the
// GNU General Public License for more details.
//
// You should have received a copy of the GNU General Public License
// along with Moodle.  If not, see <https://www.gnu.org/licenses/>.

/**
 * Language strings.
 *
 * @package    ${component}
 * @license    https://www.gnu.org/copyleft/gpl.html GNU GPL v3 or later
 */

`;

const checksumOf = (strings: Iterable<readonly [string, string | undefined]>): string =>
  hashOf(JSON.stringify(sortedByKey(strings)).replaceAll('\\r\\n', '\\n'));

/**
 * A lang file with `strings` in place of those that were exported before, and all else as it was. Throws if that
 * would lose an exported string that was since changed by hand, unless `isForced`.
 */
export function withLangStrings(
  existing: string | undefined,
  component: string,
  strings: ReadonlyMap<string, string>,
  isForced: boolean,
): string {
  const php = existing ?? header(component);
  const all = readLangStrings(php);
  const exported = all.filter(({ id }) => MOODLE_ID.test(id));
  const isAsExported = MARK.exec(php)?.[1] === checksumOf(exported.map(({ id, text }) => [id, text]));
  const edited =
    isAsExported || isForced ? undefined : exported.find(({ id, text }) => text !== strings.get(id));
  if (edited) {
    const remedy =
      'Run `lodger i18n import` on this file first (for the source language, change the code), or add --force to replace it.';
    throw new LineError(
      lineAt(php, edited.start),
      `"${edited.id}" is not what the catalogue holds, and the file was edited by hand. ${remedy}`,
    );
  }

  const rest = exported
    .reduceRight(
      (text, { start, end }) => text.slice(0, start) + text.slice(end).replace(/^[ \t]*\r?\n/, ''),
      php,
    )
    .replace(MARK, '');
  const lines = Object.entries(sortedByKey(strings)).map(([id, text]) => writeLangString(id, text));
  const newline = php.includes('\r\n') ? '\r\n' : '\n';
  const block =
    lines.length > 0
      ? [`// Strings from \`lodger i18n export\`, checksum ${checksumOf(strings)}.`, ...lines, ''].join(
          newline,
        )
      : '';
  const at = placeIn(rest, readLangStrings(rest));
  return rest.slice(0, at).replace(/(?<!\n)$/, newline) + block + rest.slice(at);
}

/** Moodle wants strings in the order of their ids. */
function placeIn(php: string, strings: readonly LangString[]): number {
  const before = strings.findLast(({ id }) => id < 'msg_');
  const next = strings.find(({ start }) => start > (before?.start ?? -1));
  if (!next) return /\?>\s*$/.exec(php)?.index ?? php.length;
  const lineEnd = before ? php.indexOf('\n', before.end) + 1 : 0;
  return lineEnd > 0 && lineEnd <= next.start ? lineEnd : next.start;
}
