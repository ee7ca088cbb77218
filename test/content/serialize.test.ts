import { spawnSync } from 'node:child_process';
import fc from 'fast-check';
import { deserializeDocument, serializeDocument } from 'lodger/content/serialize';
import { expect, test } from 'vitest';
import { project } from '../cli/i18n/project.ts';

const span = (_key, text, ...marks) => ({ _type: 'span', _key, text, marks });
const block = (...children) => ({
  _type: 'block',
  _key: 'b',
  style: 'normal',
  markDefs: [{ _key: 'l', href: '/x' }],
  children,
});
const fieldsIn = (html) => Array.from(html.matchAll(/data-field="([^"]*)"/g), ([, path]) => path);
const through = (document, change, options) =>
  deserializeDocument(change(serializeDocument(document, options)), document, options);

const prose = fc
  .array(
    fc.oneof(
      fc.constantFrom(
        'Ω',
        ' ',
        '  ',
        '\n',
        '\r\n',
        '\r',
        '\t',
        '\0',
        '<b>',
        '</div>',
        '&amp;',
        '&',
        '"',
        '<!--',
        '\u00A0',
        '\uD800',
      ),
      fc.string({ unit: 'grapheme', maxLength: 2 }),
    ),
    { maxLength: 6 },
  )
  .map((parts) => parts.join(''));
const spans = fc.array(fc.oneof(fc.tuple(prose, fc.subarray(['strong', 'l'])), fc.constant(null)), {
  maxLength: 4,
});
const { document } = fc.letrec((tie) => ({
  document: fc.dictionary(
    fc.oneof(fc.constantFrom('title', 'a.b', '__proto__', '"<&>'), fc.string({ maxLength: 3 })),
    tie('value'),
    { maxKeys: 4, noNullPrototype: true },
  ),
  value: fc.oneof(
    { maxDepth: 3 },
    prose,
    fc.jsonValue({ maxDepth: 0 }),
    spans.map((all) =>
      block(
        ...all.map((one, key) =>
          one ? span(`k${key}`, one[0], ...one[1]) : { _type: 'badge', _key: `k${key}` },
        ),
      ),
    ),
    fc.array(tie('value'), { maxLength: 3 }),
    tie('document'),
  ),
}));

test('any document comes back unchanged, and the original is not touched', () => {
  fc.assert(
    fc.property(document, (original) => {
      const before = JSON.stringify(original);
      expect(JSON.stringify(through(original, (html) => html))).toBe(before);
      through(original, (html) => html.replace(/<\/div>$/gm, '!$&'));
      expect(JSON.stringify(original)).toBe(before);
    }),
    { seed: 9, numRuns: 2000 },
  );
});

test('a translation changes its own letters, and no space or markup character round them', () => {
  fc.assert(
    fc.property(prose, prose, (before, after) => {
      const text = (word) => `${before} ${word} ${after}`;
      const of = (word) => ({
        plain: text(word),
        rich: [block(span('a', text(word)), span('b', text(word), 'l'))],
      });
      expect(through(of('Haus'), (html) => html.replaceAll('Haus', 'casa'))).toEqual(of('casa'));
    }),
    { seed: 9, numRuns: 1000 },
  );
});

test('ids, references, dates, numbers, slugs, addresses, files and stop types stay out', () => {
  const lesson = {
    _id: 'drafts.one',
    id: 'abc',
    authorId: 'ann',
    title: 'A title',
    slug: { _type: 'slug', current: 'a-title' },
    facts: [
      '2031-03-04',
      '2031-03-04T10:00:00Z',
      12,
      '12.5',
      'https://example.org/a',
      '/lessons/1',
      'tides.pdf',
      'Words',
    ],
    teacher: { _ref: 'teacher' },
    picture: { _type: 'image', alt: 'Hidden' },
    sample: { type: 'codeBlock', code: 'let a' },
    seo: [{ note: 'Private', summary: 'Short' }],
  };
  expect(fieldsIn(serializeDocument(lesson, { stopTypes: ['codeBlock'], stopFields: ['seo.note'] }))).toEqual(
    ['title', 'facts[7]', 'seo[0].summary'],
  );
});

test('a translation may reorder, split and wrap marks', () => {
  const original = {
    body: [block(span('a', 'The '), span('b', 'red', 'strong'), span('c', ' '), span('d', 'house', 'l'))],
  };
  const html =
    '<html><body><div data-field="body[0]">\n  La <span data-mark="3">casa</span>\n <strong data-mark="1">muy</strong> <font>y</font> <strong data-mark="1">roja</strong>\n</div>';
  const [{ children, markDefs }] = deserializeDocument(html, original).body;
  expect(children.map(({ text, marks }) => [text, ...marks])).toEqual([
    ['La '],
    ['casa', 'l'],
    [' '],
    ['muy', 'strong'],
    [' y '],
    ['roja', 'strong'],
  ]);
  expect(new Set(children.map(({ _key }) => _key)).size).toBe(6);
  expect(markDefs).toEqual(original.body[0].markDefs);
});

test('HTML keeps its links, comments and code, and a translation cannot add markup', () => {
  const html = (words) =>
    `<!-- wp:paragraph --><p class="x">${words} <a href="/a?b&amp;c">${words}</a><br><code>house</code></p>`;
  const result = through(
    { body: html('house') },
    (sent) => sent.replaceAll('house', 'casa<script>x</script><img src=x onerror=y> &lt;i&gt;'),
    { htmlFields: ['body'] },
  );
  expect(result.body).toBe(html('casa &lt;i&gt;'));
});

test('a serialiser’s data returns intact', () => {
  const data = { tex: '\\frac{"a"}{<b>} ü' };
  const formula = {
    serialize: (value) => ({ content: value.caption, data }),
    deserialize: ({ content, data: back }, original) => ({ ...original, caption: content, back }),
  };
  const result = through(
    { f: { _type: 'formula', caption: 'A half', source: 'Hidden' } },
    (html) => html.replace('A half', 'Media'),
    { serializers: { formula } },
  );
  expect(result.f).toEqual({ _type: 'formula', caption: 'Media', source: 'Hidden', back: data });
});

test('HTML that lacks or invents fields or marks is refused with their paths', () => {
  const original = { a: 'One', b: { c: ['Two'] }, d: 'Three', e: [block(span('s', 'Four', 'l'))] };
  const html = ['a">Uno', 'a">Otra', 'd"> ', 'e[0]">Cuatro', 'x.y">Nuevo']
    .map((part) => `<div data-field="${part}</div>`)
    .join('');
  expect(() => deserializeDocument(html, original)).toThrow(
    'It lacks b.c[0], d. It invents a, x.y. It is cut off, or loses or invents marks or data, in e[0].',
  );
});

test.skipIf(spawnSync('apertium', ['-l']).error)(
  '`lodger i18n translate` takes a document through Apertium, and replaces nothing',
  () => {
    const lesson = {
      id: 'house',
      title: 'The book',
      body: [block(span('a', 'The '), span('b', 'red', 'strong'), span('c', ' house is big'))],
      html: '<p>A <a href="/dog">dog</a></p>',
    };
    const shop = project({ 'lesson.json': lesson });
    const args = [
      'translate',
      'lesson.json',
      '--locale',
      'es',
      '--html-field',
      'html',
      '--command',
      'apertium -u -f html-noent eng-spa',
    ];
    shop.ok(...args);
    const spanish = shop.json('lesson.es.json');
    expect(spanish).toMatchObject({
      id: 'house',
      title: 'El libro',
      html: '<p>Un <a href="/dog">perro</a></p>',
    });
    expect(spanish.body[0].children.map((child) => child.text).join('')).toBe('La casa roja es grande');
    expect(spanish.body[0].children.filter(({ marks }) => marks.includes('strong'))).toHaveLength(1);
    expect(shop.ok(...args)).toContain('is there already');
  },
);

test.for([
  ['cut off', (html) => html.slice(0, html.indexOf('that goes'))],
  ['with text that reads as a tag', (html) => html.replace('long', 'a <b y c> d')],
])('a translation %s is refused', ([, change]) => {
  expect(() => through({ title: 'Tides', sum: 'A long summary that goes on' }, change)).toThrow(
    expect.objectContaining({ name: 'DocumentError', damaged: ['sum'] }),
  );
});

test("Moodle's ids and WordPress's shortcodes stay out, and a date stays one", () => {
  const post = {
    courseid: 'abc',
    idnumber: 'X',
    lang: 'en',
    paid: 'Yes',
    at: new Date(0),
    body: '[caption id="a"]Sea[/caption] [gallery ids="1,2"]',
  };
  const options = { htmlFields: ['body'] };
  const html = serializeDocument(post, options);
  expect(fieldsIn(html)).toEqual(['paid', 'body']);
  expect(html).not.toMatch(/caption|gallery/);
  expect(through(post, (text) => text.replace('Sea', 'Mar'), options)).toEqual({
    ...post,
    body: post.body.replace('Sea', 'Mar'),
  });
});
