import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, rmSync } from 'node:fs';
import fc from 'fast-check';
import { createI18n } from 'lodger/i18n';
import { describe, expect, test } from 'vitest';
import { FILES, project, sourceOf } from './project.ts';

const has = (tool) => !spawnSync(tool, ['--version']).error;
const translator = (locale, catalogue) => createI18n({ locale, messages: { [locale]: catalogue } }).t;

const RUSSIAN_RULE =
  'nplurals=3; plural=(n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2);';
const po = (body, { charset = 'UTF-8', rule = RUSSIAN_RULE, language = 'ru' } = {}) =>
  `msgid ""\nmsgstr ""\n"Language: ${language}\\n"\n"Content-Type: text/plain; charset=${charset}\\n"\n"Plural-Forms: ${rule}\\n"\n\n${body}\n`;
const plural = (...forms) =>
  `msgid "{count} file"\nmsgid_plural "{count} files"\n${forms.map((form, index) => `msgstr[${index}] "{count} ${form}"`).join('\n')}`;

const text = fc
  .array(
    fc.constantFrom(
      'a',
      'Я',
      ' ',
      '"',
      "it's",
      '\\',
      '\n',
      '\t',
      '$a',
      '%s',
      '%',
      '?>',
      '😀',
      "'{'",
      '{name}',
      '<b>x</b>',
      ';',
      '//',
    ),
    { maxLength: 8 },
  )
  .map((parts) => `({name} <b>x</b> ${parts.join(' ')})`);
const pairs = fc
  .sample(fc.tuple(text, text, fc.boolean()), { seed: 6, numRuns: 150 })
  .map(([source, target, counts], index) =>
    counts
      ? [
          `${index} ${source} ${FILES}`,
          `{count, plural, one {# А ${target}} few {# Б ${target}} many {${target} # В} other {# Б ${target}}}`,
        ]
      : [`${index} ${source}`, target],
  );
const translated = () =>
  project({
    'locales/en.json': sourceOf(...pairs.map(([source]) => source)),
    'locales/ru.json': Object.fromEntries(pairs),
  });

describe('export and import', () => {
  test.each([
    ['po', 'out/local_shop-ru_RU.po'],
    ['jed', 'out/local_shop-ru_RU-local_shop.json'],
    ['moodle', 'out/ru/local_shop.php'],
    ['json', 'out/ru.json'],
  ])('any catalogue comes back from %s saying the same', (format, file) => {
    const shop = translated();
    shop.ok('export', '--format', format, '--out', 'out');
    rmSync(shop.path('locales/ru.json'));
    shop.ok('import', file, '--locale', 'ru');
    const said = (catalogue) => {
      const t = translator('ru', catalogue);
      return pairs.flatMap(([key]) =>
        [1, 2, 5, 21].map((count) => t({ key }, { count, name: 'N', b: (inner) => inner })),
      );
    };
    expect(Object.keys(shop.json('locales/ru.json'))).toHaveLength(pairs.length);
    expect(said(shop.json('locales/ru.json'))).toEqual(said(Object.fromEntries(pairs)));
  });

  test.skipIf(!has('msgfmt'))('msgfmt --check accepts the PO files, and its MO file imports', () => {
    const shop = translated();
    shop.ok('export', '--format', 'po', '--out', 'out', '--locale', 'ru,ar,ja,cy');
    for (const file of readdirSync(shop.path('out')))
      execFileSync('msgfmt', ['--check', '-o', `${file}.mo`, `out/${file}`], {
        cwd: shop.root,
        stdio: 'pipe',
      });
    rmSync(shop.path('locales/ru.json'));
    expect(shop.ok('import', 'local_shop-ru_RU.po.mo')).toContain(`${pairs.length} into`);
  });

  test.skipIf(!has('php'))('PHP reads back every string of a lang file unchanged', () => {
    const shop = translated();
    shop.ok('export', '--format', 'moodle', '--out', 'lang');
    const printed = execFileSync(
      'php',
      ['-r', 'include "lang/ru/local_shop.php"; echo json_encode($string);'],
      {
        cwd: shop.root,
      },
    );
    const strings = JSON.parse(printed);
    const sorted = (list) => list.toSorted((a, b) => a.localeCompare(b));
    expect(sorted(Object.values(strings))).toEqual(sorted(pairs.map(([, target]) => target)));
    expect(Object.keys(strings).filter((id) => !/^[a-z][a-z\d_]*$/.test(id))).toEqual([]);
  });

  test('a simple plural is a native one, and a context is gettext’s', () => {
    const shop = project({ 'locales/en.json': { ...sourceOf(FILES), 'verb\u0004Open': 'Open' } });
    shop.ok('export', '--format', 'pot', '--out', 'languages');
    expect(shop.text('languages/local_shop.pot')).toContain(
      'msgid "{count} file"\nmsgid_plural "{count} files"\nmsgstr[0] ""',
    );
    expect(shop.text('languages/local_shop.pot')).toContain('msgctxt "verb"\nmsgid "Open"');
  });

  test('a lang file keeps what its author wrote, and an edit that was not imported stops an export', () => {
    const own = "<?php\n// Mine.\n$string['pluginname'] = 'Shop';\n";
    const shop = project({
      'locales/en.json': sourceOf('Hi there'),
      'locales/de.json': { 'Hi there': 'Hallo' },
      'lang/en/local_shop.php': own,
    });
    shop.ok('export', '--format', 'moodle', '--out', 'lang');
    shop.ok('export', '--format', 'po', '--out', 'de.po');
    expect(shop.text('lang/en/local_shop.php')).toMatch(/\/\/ Mine\.[^]*'pluginname'\] = 'Shop';/);

    for (const [format, out, file] of [
      ['moodle', 'lang', 'lang/de/local_shop.php'],
      ['po', 'de.po', 'de.po'],
    ]) {
      shop.write(file, shop.text(file).replace('Hallo', 'Servus'));
      expect(shop.run('export', '--format', format, '--out', out).stderr).toMatch(
        /:\d+: .*Run `lodger i18n import`/,
      );
      expect(shop.text(file)).toContain('Servus');
    }
  });

  test('a round trip with a translator loses neither side’s work', () => {
    const shop = project({
      'locales/en.json': sourceOf('A a', 'B b', 'C c'),
      'locales/de.json': { 'A a': 'alt', 'B b': 'alt b' },
    });
    shop.ok('export', '--format', 'po', '--out', 'de.po');
    shop.write('locales/de.json', { 'A a': 'neu', 'B b': 'alt b' });
    const worked = shop
      .text('de.po')
      .replace('"alt b"', '"neu b"')
      .replace('Last-Translator: ', '$&Anna')
      .replace('msgid "C c"\nmsgstr ""', '# Ask\n#, fuzzy\nmsgid "C c"\nmsgstr "Entwurf"');
    shop.write('de.po', worked);
    expect(shop.ok('import', 'de.po')).toContain('"B b" was "alt b", and is replaced');
    expect(shop.json('locales/de.json')).toEqual({ 'A a': 'neu', 'B b': 'neu b' });
    shop.ok('export', '--format', 'po', '--out', 'de.po');
    expect(shop.text('de.po')).toMatch(
      /Translator: Anna[^]*"neu"[^]*# Ask\n#, fuzzy\nmsgid "C c"\nmsgstr "Entwurf"/,
    );
  });

  test.each([
    [
      ['export', '--format', 'json', '--out', 'locales/de.json', '--locale', 'fr'],
      'is not an earlier export',
    ],
    [['export', '--format', 'jed', '--out', 'package.json', '--locale', 'de'], 'is not an earlier export'],
    [['export', '--format', 'moodle', '--out', 'lang', '--domain', 'order-desk'], 'is no Moodle component'],
    [['import', 'ru.po', '--locale', 'de'], 'Its header says that it is in ru'],
    [['import', 'ru.po'], '"Hi {name}" was left out. It lacks {name}'],
    [['import', 'new.json'], 'Its language is not stated'],
  ])('%j is refused', (args, cause) => {
    const shop = project({
      'locales/en.json': sourceOf('Hi {name}'),
      'locales/de.json': { 'Hi {name}': 'Hallo {name}' },
      'ru.po': po('msgid "Hi {name}"\nmsgstr "Привет %s"'),
      'new.json': {},
    });
    expect(shop.run(...args).stderr).toContain(cause);
    expect(shop.json('locales/de.json')).toEqual({ 'Hi {name}': 'Hallo {name}' });
  });
});

describe('import', () => {
  const imported = (name, content) => {
    const shop = project({ 'locales/en.json': sourceOf(FILES, 'Yes', 'No'), [name]: content });
    return { shop, ...shop.run('import', name) };
  };
  const clean = po('msgid "Yes"\nmsgstr "Да"');

  test.each([
    ['a byte-order mark and CRLF', 'a.po', `\uFEFF${clean.replaceAll('\n', '\r\n')}`],
    ['UTF-16', 'a.po', Buffer.from(`\uFEFF${clean}`, 'utf16le')],
    [
      'its declared charset',
      'a.po',
      Buffer.from(po('msgid "Yes"\nmsgstr "\xC4\xE0"', { charset: 'CP1251' }), 'latin1'),
    ],
    [
      'fuzzy and obsolete entries',
      'a.po',
      `${clean}\n#, fuzzy\nmsgid "No"\nmsgstr "?"\n\n#~ msgid "Old"\n#~ msgstr "!"\n`,
    ],
    ['YAML under its locale', 'ru.yml', 'ru:\r  Yes: Да\r'],
    ['JSON in UTF-16', 'shop-ru.json', Buffer.from('\uFEFF{"Yes":"Да"}', 'utf16le')],
  ])('%s', (_, name, content) => {
    expect(imported(name, content).shop.json('locales/ru.json')).toEqual({ Yes: 'Да' });
  });

  test('pt_br is pt-BR, and a lang file is read without being run', () => {
    const { shop, status, stderr } = imported(
      'lang/pt_br/local_shop.php',
      `<?php file_put_contents('ran', '');\n$string['hi'] = 'Olá, ' . "{\\$a->name}";\n$string['no'] = strtoupper('x');`,
    );
    expect(shop.json('locales/pt-BR.json')).toEqual({ hi: 'Olá, {name}' });
    expect([status, existsSync(shop.path('ran'))]).toEqual([1, false]);
    expect(stderr).toMatch(/shop\.php:3: "no" was left out\. It is computed/);
  });

  test('plural forms map by the file’s own rule', () => {
    const reversed =
      'nplurals=3; plural=(n%10==1 && n%100!=11 ? 2 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 0);';
    const { shop } = imported('a.po', po(plural('файлов', 'файла', 'файл'), { rule: reversed }));
    const t = translator('ru', shop.json('locales/ru.json'));
    expect([2, 5, 21].map((count) => t(FILES, { count }))).toEqual(['2 файла', '5 файлов', '21 файл']);
  });

  test.each([
    ['a.po', po('msgid "Yes"\nmsgstr "a "quote""'), /a\.po:8: Expected one text in double quotes/],
    [
      'a.po',
      po(plural('a', 'b', 'c'), { rule: 'nplurals=3; plural=exit();' }),
      /a\.po: Its Plural-Forms header/,
    ],
    [
      'a.po',
      Buffer.from(po('msgid "Yes"\nmsgstr "\xC4\xE0"'), 'latin1'),
      /a\.po: The text is not valid UTF-8 at line 8/,
    ],
    ['ru.mo', Buffer.from('de120495000000000a0000001c0000006c000000', 'hex'), /ru\.mo: The file is cut off/],
    ['ru.yaml', 'a: b\n c: d: e', /ru\.yaml:\d: It is not valid YAML/],
    ['lang/ru/a.php', "<?php\n$string['a'] = 'it's';", /a\.php:2: This quote is never closed/],
    ['texts.json', '{}', /Name it with --locale/],
  ])('a bad %s is refused with its cause, and nothing is written', (name, content, cause) => {
    const { shop, status, stderr } = imported(name, content);
    expect(stderr).toMatch(cause);
    expect([status, readdirSync(shop.path('locales'))]).toEqual([1, ['en.json']]);
  });

  const LANGUAGES = '/usr/share/wordpress/wp-content/languages';
  test.skipIf(!existsSync(LANGUAGES))('the MO files of WordPress itself', { timeout: 180_000 }, () => {
    const shop = project({ 'lodger.i18n.json': { sourceLocale: 'en-US' } });
    const files = readdirSync(LANGUAGES).filter((name) => /^[a-z]+(?:_[A-Z]+)?\.mo$/.test(name));
    const { stdout, stderr } = shop.run('import', ...files.map((name) => `${LANGUAGES}/${name}`));
    expect(stdout.match(/\.mo: \d+ into/g)).toHaveLength(files.length);
    // A few of its plurals really lack a form.
    expect(stderr.replace(/^.*Its plural form \d, as for \d+, is empty\.\n/gm, '')).toBe('');
    const t = translator('ru', shop.json('locales/ru-RU.json'));
    expect([1, 3, 5].map((count) => t('%s day', [count]))).toEqual(['1 день', '3 дня', '5 дней']);
  });
});
