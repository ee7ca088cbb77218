import { contractOf, link } from '../../support/contracts.ts';
import { expect } from './backend.ts';

export const heading = (page, name) => expect(page.getByRole('heading', { level: 1 })).toHaveText(name);

/** A backend whose every page links to /one and /two, and whose every change leads home. */
export function site(props = {}, actions = []) {
  return ({ method, path }) => {
    if (method !== 'GET') return { redirect: '/' };
    const page = { title: `At ${path}`, actions: [link('One', '/one'), link('Two', '/two'), ...actions] };
    return { props: { contract: contractOf([], { page }), ...props } };
  };
}
