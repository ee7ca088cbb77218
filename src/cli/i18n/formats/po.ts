import { LineError } from '../fault.ts';
import { declaredCharset, decodeAs } from './charset.ts';
import { withHeaders, type GettextEntry, type GettextFile } from './entry.ts';

const KEYWORD = /^(msgctxt|msgid_plural|msgid|msgstr)(?:\s*\[\s*(\d)\s*\])?\s*(.*)$/s;
const ESCAPES: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  a: '\u0007',
  b: '\b',
  f: '\f',
  v: '\v',
  '"': '"',
  '\\': '\\',
  "'": "'",
};

/** Written here, because the published readers pass over a broken line where a translator needs its number. */
export function readPo(bytes: Buffer): GettextFile {
  const entries: GettextEntry[] = [];
  let fields = new Map<string, string>();
  let current: string | undefined;
  let start = { line: 0, isFuzzy: false, comments: [] as string[] };
  let comments: string[] = [];

  function finish(): void {
    if (fields.size === 0) return;
    const singular = fields.get('msgid');
    const forms = Array.from({ length: 10 }, (_, index) => fields.get(`msgstr${index}`));
    if (singular === undefined || forms[0] === undefined)
      throw new LineError(start.line, `This entry has no ${singular === undefined ? 'msgid' : 'msgstr'}.`);
    const given = forms
      .slice(0, forms.findLastIndex((form) => form !== undefined) + 1)
      .map((form) => form ?? '');
    entries.push({
      context: fields.get('msgctxt'),
      singular,
      plural: fields.get('msgid_plural'),
      forms: given,
      ...start,
    });
    fields = new Map();
  }

  decodeAs(bytes, declaredCharset(bytes))
    .split(/\r*\n|\r/)
    .forEach((written, index) => {
      const [text, line] = [written.trim(), index + 1];
      // An obsolete entry takes its flags with it.
      if (text.startsWith('#')) comments = text.startsWith('#~') ? [] : [...comments, text];
      if (text === '' || text.startsWith('#')) return;

      const [, keyword, place = '0', rest = text] = KEYWORD.exec(text) ?? [];
      if (keyword) {
        if (/^msg(?:id|ctxt)$/.test(keyword) && fields.has('msgid')) finish();
        if (fields.size === 0)
          [start, comments] = [
            { line, comments, isFuzzy: comments.some((comment) => /^#,.*\bfuzzy\b/.test(comment)) },
            [],
          ];
        current = keyword === 'msgstr' ? keyword + place : keyword;
        if (fields.has(current)) throw new LineError(line, `This entry has ${keyword} twice.`);
      }
      if (!current) throw new LineError(line, 'Expected msgid or a comment. Is this a PO file?');
      fields.set(current, (fields.get(current) ?? '') + unquote(rest, line));
    });
  finish();
  if (entries.length === 0) throw new Error('The file holds no entry.');
  return withHeaders(entries);
}

function unquote(text: string, line: number): string {
  const inner = /^"((?:[^"\\]|\\.)*)"$/s.exec(text)?.[1];
  if (inner === undefined)
    throw new LineError(line, 'Expected one text in double quotes, with any quote inside it written as \\".');
  return inner.replace(
    /\\(?:([0-7]{1,3})|x([\da-f]{1,2})|(.))/gis,
    (written, octal?: string, hex?: string, letter?: string) => {
      const meant =
        letter === undefined
          ? String.fromCharCode(Number.parseInt(octal ?? hex ?? '', octal ? 8 : 16))
          : ESCAPES[letter];
      if (meant === undefined)
        throw new LineError(line, `${written} is no escape. Write a backslash as \\\\.`);
      return meant;
    },
  );
}

export function writePo(headers: Record<string, string>, entries: readonly GettextEntry[]): string {
  const head = Object.entries(headers).map(([name, value]) => `${quote(`${name}: ${value}\n`)}\n`);
  const blocks = entries.map(({ comments = [], isFuzzy, context, singular, plural, forms }) =>
    [
      ...comments.map((comment) => comment.replace(/[\s\p{Cc}]+/gu, ' ')),
      ...(isFuzzy ? ['#, fuzzy'] : []),
      ...(context === undefined ? [] : [`msgctxt ${quote(context)}`]),
      `msgid ${quote(singular)}`,
      ...(plural === undefined ? [] : [`msgid_plural ${quote(plural)}`]),
      ...forms.map((form, index) => `msgstr${plural === undefined ? '' : `[${index}]`} ${quote(form)}`),
      '',
    ].join('\n'),
  );
  return [`msgid ""\nmsgstr ""\n${head.join('')}`, ...blocks].join('\n');
}

function quote(text: string): string {
  const escape = (character: string): string =>
    `\\${Object.keys(ESCAPES).find((letter) => ESCAPES[letter] === character) ?? character.charCodeAt(0).toString(8).padStart(3, '0')}`;
  return `"${text.replace(/["\\]|(?=\p{ASCII})\p{Cc}/gu, escape)}"`;
}
