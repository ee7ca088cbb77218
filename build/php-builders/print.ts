import { wrapped, type Parameter } from './parameters.ts';

export interface Method {
  name: string;
  about: string;
  params: Parameter[];
  /** The class that a static method gives. */
  makes?: string;
  /** The expression that it returns. */
  body: string;
}

/** As in phpcs.xml. */
const MAX_LINE = 132;

export const MARK = '// Written by `npm run builders` from the readers and build/php-builders/catalogue/.';

export const shortName = (name: string): string => name.slice(name.lastIndexOf('/') + 1);
const folderOf = (name: string): string => name.slice(0, Math.max(0, name.lastIndexOf('/')));
const qualified = (name: string): string => ['Lodger', ...name.split('/').filter(Boolean)].join('\\');

/** @param known The kit's classes, of which it imports those that the code names. */
export function printFile(
  name: string,
  about: string,
  head: string,
  members: string[],
  known: string[],
): string {
  const code = `/** ${about} */\n${head}\n{\n${members.join('\n\n')}\n}\n`;
  const named = new Set(code.replace(/^ *(?:\/\*\*| \* (?!@param)).*|'[^'\n]*'/gm, '').match(/\b[A-Z]\w+/g));
  const imports = [
    ...['JsonSerializable', 'Stringable'].filter((each) => named.has(each)),
    ...known.filter((each) => named.has(shortName(each)) && folderOf(each) !== folderOf(name)).map(qualified),
  ];
  const uses = imports.toSorted().map((each) => `use ${each};`);
  const start = ['<?php', MARK, 'declare(strict_types=1);', `namespace ${qualified(folderOf(name))};`];
  return [...start, uses.join('\n'), code].filter(Boolean).join('\n\n');
}

export function printMethod({ name, about, params, makes, body }: Method): string {
  const tags = params.flatMap(({ name: param, types, docTypes, isVariadic }) =>
    docTypes.join() === types.join() ? [] : printTag(docTypes, `${isVariadic ? '...' : ''}$${param}`),
  );
  const doc = tags.length > 0 ? ['/**', ` * ${about}`, ' *', ...tags, ' */'] : [`/** ${about} */`];
  const list = params.map(
    (each) =>
      `${printType(each.types)} ${each.isVariadic ? '...' : ''}$${each.name}${each.default ? ` = ${each.default}` : ''}`,
  );
  const [start, end] = [`public ${makes ? 'static ' : ''}function ${name}(`, `): ${makes ?? 'static'}`];
  const oneLine = start + list.join(', ') + end;
  const signature =
    oneLine.length + 4 <= MAX_LINE
      ? [oneLine, '{']
      : [start, ...list.map((each) => `    ${each},`), `${end} {`];
  return [...doc, ...signature, `    return ${body};`, '}'].map((line) => `    ${line}`).join('\n');
}

/** A call whose last argument is an array, on several lines if one is too short. */
export function printCall(start: string, members: string[], end: string): string {
  const oneLine = `${start}[${members.join(', ')}]${end}`;
  if (`        return ${oneLine};`.length <= MAX_LINE) return oneLine;
  return `${start}[\n${members.map((member) => `            ${member},\n`).join('')}        ]${end}`;
}

function printTag(types: string[], name: string): string[] {
  const lines = wrapped(types, '|', 100);
  if (lines.length === 1) return [` * @param ${types.join('|')} ${name}`];
  return [' * @param (', ...lines.map((line, index) => ` *     ${index ? '|' : ''}${line}`), ` * ) ${name}`];
}

function printType(types: string[]): string {
  return types.length === 2 && types[1] === 'null' ? `?${types[0]}` : types.join('|');
}
