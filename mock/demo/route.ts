import type { PageContract } from 'lodger';
import { redirectBack, type Reply } from '../../src/cli/server/http.ts';
import { toNumber, toText } from '../../src/lib/values.ts';
import type { Account, Capability } from '../data/accounts.ts';
import type { Campus } from '../data/campus.ts';
import type { TableView } from '../data/table-view.ts';
import { createErrorPageContract } from '../pages/help.ts';
import { createNavigation } from '../pages/navigation.ts';
import { preloadedStrings, renderPage, type PageAnswer } from '../server/inertia.ts';
import { take } from '../server/session.ts';
import type { Visit } from '../server/visit.ts';
import { surroundingsOf } from '../surroundings/index.ts';

export interface DemoVisit extends Visit {
  campus: Campus;
}

export interface SignedInVisit extends DemoVisit {
  account: Account;
  /** The record's id, on a route that has `:id`. */
  id?: string;
}

export interface Route {
  /** The method and the path, such as `GET /courses/:id`. */
  at: string;
  needs?: Capability;
  answer: (visit: SignedInVisit) => Reply;
}

/** What the client's own block and page read with `t`. The resolver has the rest. */
const PRELOADED = ['goal.', 'account.'];
const SCOPE = { organization: { id: 1, name: 'Riverside Academy', slug: 'riverside' }, term: 'T2' };
const MAX_PER_PAGE = 100;

/** A page, with the props that every page shares. */
export function show(visit: DemoVisit, contract?: PageContract, more: Partial<PageAnswer> = {}): Reply {
  const { session, t, campus } = visit;
  const { account, locale } = session;
  const props = {
    auth: account ? { ...account, logoutUrl: '/sign-out' } : null,
    navigation: account ? createNavigation(t, campus, account) : { tree: [], footer: [] },
    locale,
    scope: SCOPE,
    theme: { strings: preloadedStrings(locale, PRELOADED), inherit: true },
    [surroundingsOf(visit).tokenProp]: session.csrfToken,
    flash: () => take(session, 'flash'),
    errors() {
      const errors = take(session, 'errors');
      const bag = toText(visit.headers['x-inertia-error-bag']);
      return bag && Object.keys(errors).length > 0 ? { [bag]: errors } : errors;
    },
    contract,
    ...more.props,
  };
  return renderPage(visit, { title: `${t('app.name')} · ${t('host.site')}`, ...more, props });
}

/** A page says so in place of its content; a change goes back with a message. */
export function refuse(visit: DemoVisit, status: 403 | 404): Reply {
  const { method, session, t } = visit;
  if (method === 'GET') return show(visit, createErrorPageContract(t, status), { status });
  session.flash.error = t(status === 404 ? 'common.gone' : 'common.forbidden');
  return redirectBack(visit);
}

export function tableViewOf(visit: Visit): TableView {
  const query = visit.url.searchParams;
  const count = (name: string, fallback: number): number =>
    Math.max(1, Math.floor(toNumber(query.get(name)) ?? fallback));
  const filters = Array.from(query).flatMap(([name, value]) => {
    const key = /^filter\[(\w+)\]$/.exec(name)?.[1];
    return key ? [[key, value.split(',')] as const] : [];
  });
  return {
    page: count(surroundingsOf(visit).pageParam, 1),
    perPage: Math.min(count('per_page', 10), MAX_PER_PAGE),
    sort: query
      .get('sort')
      ?.split(',')
      .map((column, index) => ({
        column,
        direction: query.get('direction')?.split(',')[index] === 'desc' ? 'desc' : 'asc',
      })),
    search: query.get('search') ?? '',
    filters: Object.fromEntries(filters),
  };
}
