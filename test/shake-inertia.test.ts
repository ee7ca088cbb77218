import { expect, test } from 'vitest';
import { cut } from '../build/shake-inertia.ts';

const source =
  'var Router = class { poll() { return 1 } visit() { return 2 } };\nfunction big() { return 3 }';

test('a cut takes a method out, or gives a declaration another value', async () => {
  const code = `${cut(source, { 'Router.poll': '', big: '() => 4' })}; export const router = new Router(), four = big();`;
  const { router, four } = await import(`data:text/javascript,${encodeURIComponent(code)}`);
  expect([router.poll, router.visit(), four]).toEqual([undefined, 2, 4]);
});

test.each(['Router.prefetch', 'polls'])('the build stops when Inertia no longer has %s', (name) => {
  expect(() => cut(source, { [name]: '' })).toThrow(`no longer declares ${name}`);
});
