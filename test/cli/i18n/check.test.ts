import { expect, test } from 'vitest';
import { FILES, project, sourceOf } from './project.ts';

test('every kind of problem is reported, with its line and a coverage table', () => {
  const shop = project({
    'locales/en.json': {
      ...sourceOf(FILES, 'Absent', 'Hi {name}', 'A <b>tag</b>', 'Broken', 'Fine'),
      nav: { save: 'Save' },
    },
    'locales/en.metadata.yaml': 'nav:\n  save:\n    maxChars: 5\n',
    'locales/ru.json': JSON.stringify(
      {
        [FILES]: '{count, plural, one {#} other {#}}',
        'Hi {name}': 'Привет {имя}',
        'A <b>tag</b>': 'Тег',
        Broken: 'Ой {',
        Fine: 'Да',
        Old: 'Нет',
        'nav.save': 'Сохранить',
      },
      null,
      1,
    ),
  });
  const { problems, coverage } = JSON.parse(shop.run('check', '--json').stdout);
  expect(Object.fromEntries(problems.map(({ key, kind }) => [key, kind]))).toEqual({
    [FILES]: 'plural-forms',
    Absent: 'missing',
    'Hi {name}': 'variables',
    'A <b>tag</b>': 'tags',
    Broken: 'broken',
    Old: 'unused',
    'nav.save': 'too-long',
  });
  expect(coverage).toMatchObject([{ locale: 'ru', translated: 1, missing: 1, faulty: 5, unused: 1 }]);

  const { status, stdout } = shop.run('check', '--allow-incomplete');
  expect(status).toBe(1);
  expect(stdout).toMatch(/ru\.json:2: plural-forms: .* lacks few, many/);
  expect(stdout).toMatch(/^ru +14 +1 /m);
});

test('a translation goes stale when its source changes, until it is edited', () => {
  const code = (text) => `import { msg } from 'lodger/i18n'; msg('${text}', undefined, { id: 'save' });`;
  const shop = project({ 'src/a.ts': code('Save'), 'locales/de.json': { save: 'Speichern' } });
  shop.ok('extract');
  shop.ok('check');

  shop.write('src/a.ts', code('Save all'));
  shop.ok('extract');
  expect(shop.run('check')).toMatchObject({ status: 1, stdout: expect.stringContaining('stale: "save"') });
  shop.ok('check', '--allow-incomplete');

  shop.write('locales/de.json', { save: 'Alles speichern' });
  shop.ok('check');
});

test('a Russian `one` needs its number, since it is for 21 too', () => {
  const text = '{count, plural, one {Один файл} few {# файла} many {# файлов} other {# файла}}';
  const shop = project({ 'locales/en.json': sourceOf(FILES), 'locales/ru.json': { [FILES]: text } });
  expect(shop.run('check').stdout).toContain('is also for 21');
});
