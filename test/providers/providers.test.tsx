import {
  AuthProvider,
  Can,
  Cannot,
  ContractPage,
  FlashProvider,
  I18nProvider,
  ProgressProvider,
  ScopeProvider,
  SharedPropsProvider,
  useAuth,
  useScope,
  useScopeKey,
  useTranslation,
} from 'lodger';
import { renderToString } from 'react-dom/server';
import { describe, expect, test } from 'vitest';
import { render, renderHook } from 'vitest-browser-react';
import { page } from 'vitest/browser';
import { contractOf, request } from '../support/contracts.ts';
import { drawPage } from '../support/draw.tsx';

async function readHook(hook, Provider, props) {
  const wrapper = ({ children }) => (
    <SharedPropsProvider props={props}>
      <Provider>{children}</Provider>
    </SharedPropsProvider>
  );
  return (await renderHook(hook, { wrapper })).result.current;
}

describe('auth', () => {
  const ada = { id: 7, name: 'Ada', email: 'ada@example.org' };

  test.for([
    ['fields on auth', { auth: { ...ada, avatarUrl: null, capabilities: ['edit'] } }],
    ['a nested user', { auth: { user: ada, capabilities: ['edit'] } }],
    ['a capability map', { auth: { ...ada, capabilities: { edit: true, delete: false } } }],
    ['version 1 resources', { contract: { resources: { user: ada, capabilities: { edit: 1, delete: 0 } } } }],
  ])('reads %s', async ([, props]) => {
    const { user, capabilities, can } = await readHook(useAuth, AuthProvider, props);
    expect({ user, capabilities }).toEqual({ user: ada, capabilities: ['edit'] });
    expect(['edit', 'delete', 'constructor'].map(can)).toEqual([true, false, false]);
  });

  test.for([[null], [undefined], [[]], [{ user: null, capabilities: [] }], ['rubbish']])(
    'reads %j as a guest',
    async ([auth]) => {
      const { user, can } = await readHook(useAuth, AuthProvider, { auth });
      expect([user, can('edit')]).toEqual([null, false]);
    },
  );

  test('Can and Cannot follow the shared props', async () => {
    const tree = (auth) => (
      <SharedPropsProvider props={{ auth }}>
        <AuthProvider>
          <Can capability="edit">yes</Can>
          <Cannot capability="edit">no</Cannot>
        </AuthProvider>
      </SharedPropsProvider>
    );
    const screen = await render(tree({ ...ada, capabilities: ['edit'] }));
    expect(screen.container.textContent).toBe('yes');
    await screen.rerender(tree(null));
    expect(screen.container.textContent).toBe('no');
  });
});

describe('scope', () => {
  test('gives the whole map, or one key of it', async () => {
    const scope = { organization: { id: 1, name: 'North' } };
    const useAll = () => [useScope(), useScopeKey('organization'), useScopeKey('toString')];
    expect(await readHook(useAll, ScopeProvider, { scope })).toEqual([scope, scope.organization, undefined]);
  });

  test.for([[null], [[]], [undefined], [3]])('reads %j as empty', async ([scope]) => {
    expect(await readHook(useScope, ScopeProvider, { scope })).toEqual({});
  });
});

describe('flash', () => {
  const toasts = (root) =>
    [...root.querySelectorAll('[data-sonner-toast]')].map(
      ({ dataset, textContent }) => `${dataset.type}: ${textContent}`,
    );

  test('shows each severity and the structured toast, as text', async () => {
    const flash = {
      success: 'A',
      error: '<b>B</b>',
      info: 'C',
      warning: { key: 'd', domain: 'x' },
      toast: { severity: 'warning', message: 'E', duration: 1500 },
    };
    const { root } = await drawPage(contractOf(), { props: { flash }, asyncResolver: async () => 'D' });
    // A toast stays while it is under the pointer, which is wherever an earlier test left it.
    await page.getByRole('heading').hover();
    const lasting = ['success: A', 'error: <b>B</b>', 'info: C', 'warning: D'];
    await expect.poll(() => new Set(toasts(root))).toEqual(new Set([...lasting, 'warning: E']));
    await expect.poll(() => new Set(toasts(root))).toEqual(new Set(lasting));
    await expect.poll(() => toasts(root)).toEqual([]);
  });

  test("shows a notification's title and runs its action", async () => {
    const notification = {
      level: 'info',
      title: 'Archived',
      message: '3 courses',
      dismissible: false,
      action: request('Undo', '/undo'),
    };
    const { root, requests } = await drawPage(contractOf([], { notifications: [notification] }));
    await expect.poll(() => toasts(root)).toEqual(['info: Archived3 coursesUndo']);
    expect(page.getByRole('button', { name: 'Close' }).query()).toBeNull();
    await page.getByRole('button', { name: 'Undo' }).click();
    expect(requests).toMatchObject([{ url: '/undo', method: 'post' }]);
  });
});

describe('a misplaced', () => {
  test.for([
    ['useAuth()', useAuth, '<AuthProvider>'],
    ['<Can>', () => <Can capability="x" />, '<AuthProvider>'],
    ['<Cannot>', () => <Cannot capability="x" />, '<AuthProvider>'],
    ['useScope()', useScope, '<ScopeProvider>'],
    ['useScopeKey()', () => useScopeKey('x'), '<ScopeProvider>'],
    ['useTranslation()', useTranslation, '<I18nProvider>'],
  ])('%s names its provider', ([name, Misplaced, provider]) => {
    expect(() => renderToString(<Misplaced />)).toThrow(`${name} needs ${provider} above it`);
  });

  test.for(
    Object.entries({
      I18nProvider,
      AuthProvider,
      ScopeProvider,
      FlashProvider,
      ProgressProvider,
      ContractPage,
    }),
  )('%s says where it goes', ([name, Misplaced]) => {
    expect(() => renderToString(<Misplaced />)).toThrow(
      new RegExp(`^<${name}> .* inside Inertia's <App>.*layout`),
    );
  });
});
