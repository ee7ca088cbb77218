import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { createDemo } from '../../mock/demo/index.ts';
import { startHost } from '../../mock/server/host.ts';
import { contractOf } from '../support/contracts.ts';
import { scratch } from '../support/scratch.ts';
import { assets, firstPageOf } from './support/client.ts';

/** What `npm start -- …` runs. */
function start(args, env) {
  const child = spawn(process.execPath, ['--import', 'tsx', 'mock/start.ts', ...args], {
    env: { ...process.env, PORT: '0', ...env },
  });
  onTestFinished(() => void child.kill());
  return child;
}

test('shows a file named from where npm was run, and prints the URL once all of it is served', async () => {
  const { stdout } = start(['page.json'], { INIT_CWD: scratch({ 'page.json': contractOf() }) });
  const [url] = /http:\/\/127\.0\.0\.1:\d+\//.exec(await once(stdout, 'data'));

  const html = await (await fetch(url)).text();
  expect(firstPageOf(html).props.contract).toEqual(contractOf());
  const entry = await fetch(new URL(/type="module" src="([^"]+)"/.exec(html)[1], url));
  expect(entry.headers.get('content-type')).toContain('text/javascript');
}, 120_000);

test.each([
  ['a missing path', ['missing.json'], {}, (root) => `${join(root, 'missing.json')}\nThere is no such file`],
  [
    'a broken file',
    ['broken.json'],
    {},
    (root) => `${join(root, 'broken.json')}\nThe file is not valid JSON`,
  ],
  ['a wrong PORT', [], { PORT: 'http' }, () => 'not "http"'],
  ['a wrong --port, which wins over PORT', ['--port', '70000'], {}, () => 'not "70000"'],
])('%s ends with the cause and a non-zero exit', async (_, args, env, cause) => {
  const root = scratch({ 'broken.json': '{' });
  const child = start(args, { INIT_CWD: root, ...env });
  const [stderr, [code]] = await Promise.all([text(child.stderr), once(child, 'exit')]);
  expect(stderr).toContain(cause(root));
  expect(code).toBe(1);
});

test('a taken default port gives way to the next, but a chosen one is an error', async () => {
  const hosts = [await startHost(createDemo(), assets), await startHost(createDemo(), assets)];
  onTestFinished(() => hosts.forEach(({ close }) => close()));
  const [first, second] = hosts.map(({ url }) => Number(new URL(url).port));
  expect(second).toBeGreaterThan(first);
  await expect(startHost(createDemo(), assets, first)).rejects.toThrow(`Port ${first} is in use`);
});
