import { spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import { json } from 'node:stream/consumers';
import { createI18n } from 'lodger/i18n';
import { expect, onTestFinished, test } from 'vitest';
import { FILES, project, sourceOf } from './project.ts';

/** A loopback server. `answer` gives a translation, or an HTTP status. */
async function serve(answer) {
  const asked = [];
  const server = createServer(async (request, response) => {
    const body = await json(request);
    const sentence = JSON.parse(body.messages[1].content);
    asked.push({ ...sentence, url: request.url, model: body.model, key: request.headers.authorization });
    const content = answer(sentence, asked.length);
    if (typeof content === 'number') response.writeHead(content, { 'Retry-After': '0' }).end('No.');
    else response.end(JSON.stringify({ choices: [{ message: { content } }] }));
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  onTestFinished(() => server.close());
  return {
    asked,
    args: [
      'translate',
      '--locale',
      'de',
      '--model',
      'm',
      '--endpoint',
      `http://127.0.0.1:${server.address().port}/v1`,
    ],
  };
}

test('it needs an engine to be named', () => {
  const shop = project({ 'locales/en.json': sourceOf('Hi') });
  expect(shop.run('translate', '--locale', 'de')).toMatchObject({
    status: 2,
    stderr: expect.stringContaining('Name one engine'),
  });
});

test.each([
  ['long', 'en-XL', 'Hii <b>{name}</b>'],
  ['accented', 'en-XA', 'Hí <b>{name}</b>'],
  ['rtl', 'ar-XB', '\u200F\u202EHi\u202C\u200F <b>{name}</b>'],
])('the %s pseudo-locale keeps variables and tags', (style, locale, expected) => {
  const shop = project({ 'locales/en.json': sourceOf('Hi <b>{name}</b>', FILES) });
  shop.ok('translate', '--pseudo', style);
  expect(shop.json(`locales/${locale}.json`)['Hi <b>{name}</b>']).toBe(expected);
  shop.ok('check');
});

test('an endpoint gets the hints, and fills only what no person has', async () => {
  const code = (text) =>
    `import { msg } from 'lodger/i18n';\nmsg('${text}', undefined, { id: 'a', maxChars: 30 });\nmsg('${text}!', undefined, { id: 'b' });`;
  const shop = project({
    'src/a.ts': code('Hi {name}'),
    'locales/en.metadata.json': { a: { context: 'A greeting' } },
    'locales/de.json': { b: 'Von Hand {name}' },
  });
  const { asked, args } = await serve(({ text }) => `DE ${text}`);
  shop.ok('extract');
  await shop.start(args, { LODGER_API_KEY: 'secret' });
  expect(asked).toEqual([
    {
      url: '/v1/chat/completions',
      model: 'm',
      key: 'Bearer secret',
      text: 'Hi <x1/>',
      from: 'en',
      to: 'de',
      maxChars: 30,
      context: expect.stringContaining('A greeting'),
      sourceCode: expect.stringContaining("msg('Hi {name}'"),
    },
  ]);
  expect(JSON.parse(shop.ok('check', '--json')).coverage).toMatchObject([{ translated: 2, machine: 1 }]);

  shop.write('src/a.ts', code('Bye {name}'));
  shop.ok('extract');
  expect((await shop.start(args)).stderr).toContain('"b" is stale, but a person translated it');
  expect(shop.json('locales/de.json')).toEqual({ a: 'DE Bye {name}', b: 'Von Hand {name}' });
});

test('it retries, leaves out an answer that loses a variable, and resumes after a stop', async () => {
  const shop = project({ 'locales/en.json': sourceOf('One', 'Hi {name}', 'Three') });
  const first = await serve(({ text }, count) => (count === 1 ? 503 : text === 'Three' ? 401 : 'Eins'));
  const { status, stderr } = await shop.start([...first.args, '--retries', '1']);
  expect(status).toBe(1);
  expect(stderr).toMatch(/Trying again[^]*de: 1 of 3[^]*"Hi \{name\}" was left out[^]*answered 401/);
  expect(shop.json('locales/de.json')).toEqual({ One: 'Eins' });

  const second = await serve(({ text }) => text);
  expect((await shop.start(second.args)).status).toBe(0);
  expect(second.asked.map(({ text }) => text)).toEqual(['Hi <x1/>', 'Three']);
});

test.skipIf(spawnSync('apertium', ['-l']).error)('a local command: Apertium', () => {
  const greeting = 'The <b>red house</b> of {name} is big & old';
  const shop = project({
    'locales/en.json': sourceOf(greeting, '{count, plural, one {# book} other {# books}}'),
  });
  shop.ok('translate', '--locale', 'es', '--command', 'apertium -u -f html-noent eng-spa');
  const { t } = createI18n({ locale: 'es', messages: { es: shop.json('locales/es.json') } });
  expect(t(greeting, { name: 'Ana', b: (inner) => inner })).toMatch(/casa roja.*Ana.*&/i);
  expect(t('{count, plural, one {# book} other {# books}}', { count: 2 })).toMatch(/^2 libros$/i);
  shop.ok('check');
});
