import * as lodger from 'lodger';
import { createElement, memo } from 'react';
import { expect, test } from 'vitest';

const Mine = () => null;

test.for([
  ['Block', 'metric_card'],
  ['Layout', 'stack'],
  ['Shell', 'product'],
  ['Icon', 'users'],
])('register%s wins over a built-in, whichever comes first', ([kind, builtIn]) => {
  const { [`register${kind}`]: register, [`resolve${kind}`]: resolve } = lodger;
  expect(resolve('mine')).toBeUndefined();
  expect(resolve('constructor')).toBeUndefined();
  register('mine', memo(Mine));
  lodger.registerDefaults();
  expect(resolve('mine').type).toBe(Mine);
  expect(resolve(builtIn)).toBeTypeOf('function');

  register(builtIn, Mine);
  lodger.registerDefaults();
  expect(resolve(builtIn)).toBe(Mine);
});

test('a wrong registration says what is wrong', () => {
  expect(() => lodger.registerBlock('mine', undefined)).toThrow(
    'registerBlock("mine") needs a React component',
  );
  expect(() => lodger.registerIcon('mine', createElement(Mine))).toThrow('not <Name />');
  expect(() => lodger.registerShell(Mine)).toThrow('registerShell() takes a name first');
});
