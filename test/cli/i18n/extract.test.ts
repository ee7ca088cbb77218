import { existsSync } from 'node:fs';
import fc from 'fast-check';
import * as api from 'lodger';
import * as core from 'lodger/i18n';
import * as React from 'react';
import { renderToStaticMarkup } from 'react-dom/server';
import { transformWithOxc } from 'vite';
import { expect, test } from 'vitest';
import { project } from './project.ts';

const IMPORTS = `import { T, Var, Num, Plural, Branch, Derive, useTranslation } from 'lodger';
import { t, msg, derive } from 'lodger/i18n';\n`;

function extracted(code, more = {}) {
  const shop = project({ 'src/page.tsx': IMPORTS + code, ...more });
  shop.ok('extract');
  return shop.json('locales/en.json');
}

test('it finds <T>, t, templates and msg, under any import name, and nothing that is not ours', () => {
  const found = extracted(
    `import { T as Text } from 'lodger';
    import * as L from 'lodger/i18n';
    import { say } from './say';
    export function Page({ name, n }) {
      const { t: translate } = useTranslation();
      translate('Save changes');
      translate('orders.title');
      t\`Hello \${name}\`;
      say('Passed on');
      L.msg('Open', undefined, { context: 'verb' });
      msg('Close', undefined, { id: 'close' });
      return <Text>Hi <Var name="name">{name}</Var>, <a href="/">see <Plural n={n} one="# file" other="# files" /></a></Text>;
    }`,
    {
      'src/say.js': `export { t as say } from 'lodger/i18n';`,
      'src/other.js': `import { t } from 'elsewhere'; t('Not ours');`,
    },
  );
  expect(Object.keys(found)).toEqual([
    'Hello {0}',
    'Hi {name}, <a>see {count, plural, one {# file} other {# files}}</a>',
    'Passed on',
    'Save changes',
    'close',
    'verb\u0004Open',
  ]);
  expect(found).toMatchObject({ close: 'Close', 'verb\u0004Open': 'Open' });
});

test('derived words are expanded over conditions, tables and functions in other files', () => {
  const found = extracted(
    `import { subject } from './words';
    const COLOURS = { r: 'red', g: 'green' };
    export const A = ({ who }) => <T>The <Derive>{subject(who)}</Derive> plays</T>;
    export const b = (key, isBig) => t\`A \${derive(isBig ? 'big' : 'small')} \${derive(COLOURS[key])} box\`;`,
    { 'src/words.ts': `export function subject(who: number) { if (who) return 'boy'; return 'girl'; }` },
  );
  expect(Object.keys(found)).toEqual([
    'A big green box',
    'A big red box',
    'A small green box',
    'A small red box',
    'The boy plays',
    'The girl plays',
  ]);
});

test('what cannot be known is named with its file, line and remedy, and nothing is written', () => {
  const many = Array.from({ length: 7 }, () => `\${derive(x ? 'a' : 'b')}`).join(' ');
  const shop = project({
    'src/page.tsx': `${IMPORTS}export const A = ({ name }) => <T>Hi {name}</T>;\nexport const b = (x) => t\`${many}\`;\nmsg('Open {');`,
    'src/broken.ts': '\nconst = ;',
  });
  const { status, stderr } = shop.run('extract');
  expect(status).toBe(1);
  expect(stderr).toMatch(/page\.tsx:3: This value is not known before run time\. Wrap it in <Var>/);
  expect(stderr).toMatch(/page\.tsx:4: This stands for more than 100 sentences/);
  expect(stderr).toMatch(/page\.tsx:5: .*Write a literal brace/);
  expect(stderr).toMatch(/broken\.ts:2: /);
  expect(existsSync(shop.path('locales'))).toBe(false);
});

test('output does not depend on the order of the paths, keeps hand-written texts, and drops what has gone', () => {
  const shop = project({
    'src/a.ts': `${IMPORTS}t('Two words'); t('Soon gone');`,
    'src/b.ts': `${IMPORTS}t('Two words');`,
    'locales/en.json': { nav: { home: 'Home' } },
  });
  shop.ok('extract', 'src/a.ts', 'src/b.ts');
  shop.ok('extract', 'src/b.ts', 'src/a.ts', '--check');

  shop.write('src/a.ts', '');
  expect(shop.run('extract', '--check')).toMatchObject({
    status: 1,
    stderr: expect.stringContaining('out of date'),
  });
  shop.ok('extract');
  expect(shop.json('locales/en.json')).toEqual({ 'Two words': 'Two words', nav: { home: 'Home' } });
});

const space = fc.constantFrom(
  '',
  ' ',
  '  ',
  '\n',
  '\n    ',
  ' \r\n\t',
  "{' '}",
  '&nbsp;',
  '\u00A0',
  '{/* note */}',
);
const word = fc.constantFrom(
  'Hi',
  "it's",
  'l’été',
  '&amp;',
  '&#x41;&copy;',
  '&unknown;',
  '#1',
  '{"{"}',
  '{"<b>"}',
  '{7}',
  '{`x`}',
  '{null}',
  "'",
  '张',
);
const { content } = fc.letrec((tie) => ({
  content: fc
    .array(fc.tuple(space, tie('piece'), space), { minLength: 1, maxLength: 4 })
    .map((parts) => parts.flat().join('')),
  piece: fc.oneof(
    { maxDepth: 3 },
    word,
    fc.constantFrom('<br />', '<Var>{who}</Var>', '<Var name="who">{who}</Var>', '<Num value={2} />'),
    fc
      .tuple(fc.constantFrom('b', 'a', 'Box', '', 'Derive'), tie('content'))
      .map(([tag, inner]) => `<${tag}>${inner}</${tag}>`),
    tie('content').map((inner) => `<Plural n={2} other={<>${inner}</>} one="one &amp; only" />`),
    tie('content').map((inner) => `<Branch value="b" b="B" a={<>${inner}</>}>else</Branch>`),
  ),
}));

test('the extractor and the runtime give any JSX the same identity', async () => {
  const elements = fc.sample(content, { seed: 6, numRuns: 300 }).map((inner) => `<T>.${inner}</T>`);
  const body = `const Box = () => null, all = (who) => [${elements.join(',\n')}];`;
  const keys = Object.keys(extracted(body));

  const { code } = await transformWithOxc(body, 'page.jsx', { jsx: { runtime: 'classic' } });
  // oxlint-disable-next-line typescript/no-implied-eval -- the generated JSX has to be compiled and run
  const drawn = new Function('React', ...Object.keys(api), `${code}; return all('Ann');`)(
    React,
    ...Object.values(api),
  );
  const i18n = core.createI18n({
    locale: 'de',
    messages: { de: Object.fromEntries(keys.map((key) => [key, 'found'])) },
  });
  const show = (element) =>
    renderToStaticMarkup(
      React.createElement(
        api.SharedPropsProvider,
        { props: { locale: 'de' } },
        React.createElement(api.I18nProvider, { i18n }, element),
      ),
    );
  expect(keys.length).toBeGreaterThan(200);
  expect(elements.filter((_, index) => show(drawn[index]) !== 'found')).toEqual([]);
});

test('a quoted variable is an error, and another’s namespace is named', () => {
  const shop = project({
    'src/a.tsx': `${IMPORTS}t("Delete '{name}'?");`,
    'src/b.tsx': `${IMPORTS}<T namespace="other">Theirs</T>;`,
  });
  expect(shop.run('extract').stderr).toContain(`a.tsx:3: In ICU, '{name}' is text and no variable`);
  expect(shop.ok('extract', 'src/b.tsx')).toContain('in the namespace "other" were left to its owner');
});
