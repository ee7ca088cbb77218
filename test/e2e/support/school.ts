import { contractOf, field, link, metric, request } from '../../support/contracts.ts';
import { json } from './backend.ts';

export const button = (within, name) => within.getByRole('button', { name, exact: true });
export const toasts = (within) => within.locator('[data-sonner-toast]');
export const draftsIn = (page) =>
  page.evaluate(() => Object.keys(localStorage).filter((key) => key.startsWith('lodger-draft')));

/**
 * A backend with a list at `/`, a form at `/new` and a page that polls at `/live`. Like most, it keeps a change's
 * outcome in the session for whichever request comes next. With `keyed`, it plays the PHP kit.
 *
 * `state.before(request)` runs first, and may wait or give the answer. `state.answer(outcome)` replaces the
 * redirect after a change.
 */
export function school({ keyed = false, pollMs = 100, ...given } = {}) {
  const state = {
    pupils: ['Ada', 'Bo', 'Cy'].map((name, index) => ({ id: index + 1, name })),
    user: { id: 7, name: 'Ms Lee' },
    version: '1',
    namesVersion: true,
    /** The name of each change that has run. */
    runs: [],
    ...given,
  };
  const outcomes = new Map();
  const answers = new Map();
  let polls = 0;

  function run({ path, body }) {
    state.runs.push(path === '/pupils' ? body.Name : path);
    if (path === '/pupils') {
      if (body.Name.startsWith('Bad')) return { errors: { Name: `${body.Name} is refused.` } };
      state.pupils.push({ id: state.pupils.length + 1000, name: body.Name });
      return { flash: { success: `${body.Name} was added.` }, to: state.afterSave };
    }
    const { name, isLocked } = state.pupils.find(({ id }) => path === `/pupils/${id}`) ?? {};
    if (isLocked) return { errors: { _: `${name} is refused.` } };
    state.pupils = state.pupils.filter((pupil) => pupil.name !== name);
    return { flash: { success: `${name} was removed.` } };
  }

  function change(sent) {
    const key = keyed ? sent.headers['idempotency-key'] : undefined;
    if (key && answers.has(key)) return answers.get(key);
    const outcome = run(sent);
    const back = keyed ? sent.headers['x-lodger-page'] : sent.headers.referer;
    const answer = state.answer?.(outcome, sent) ?? { redirect: outcome.to ?? back };
    if (answer.redirect || answer.status === 409) outcomes.set(key, outcome);
    answers.set(key, answer);
    return answer;
  }

  function blocksAt({ path, query }) {
    const form = { type: 'form_panel', key: 'pupil', data: { action: '/pupils', schema: [field('Name')] } };
    if (path === '/new') return [form];
    const rows = state.pupils.toSorted(
      (a, b) => (query.direction === 'desc' ? -1 : 1) * a.name.localeCompare(b.name),
    );
    const data = {
      columns: [{ key: 'name', label: 'Name', sortable: true }],
      rows,
      sort: query.sort && { column: query.sort, direction: query.direction },
      pagination: { page: 1, perPage: 100, total: rows.length, lastPage: 1 },
      rowActions: [request('Remove', '/pupils/{id}')],
    };
    const live =
      path === '/live'
        ? [metric('polls', `Poll ${++polls}`, { poll: { intervalMs: pollMs, pauseWhenHidden: false } })]
        : [];
    return [...live, { type: 'dense_table', key: 'pupils', data }];
  }

  function pageAt(sent) {
    const key = keyed ? sent.headers['idempotency-key'] : undefined;
    const { errors = {}, flash } = (keyed && !key ? undefined : outcomes.get(key)) ?? {};
    if (!keyed) outcomes.delete(key);
    const actions = [link('List', '/'), link('New', '/new'), link('Live', '/live'), ...(state.actions ?? [])];
    const contract = contractOf(blocksAt(sent), {
      page: { key: sent.path, title: `At ${sent.path}`, actions },
    });
    const auth = { ...state.user, logoutUrl: '/out' };
    const props = {
      contract,
      errors,
      flash,
      auth,
      csrf_token: state.token,
      lodgerHost: { keyedChanges: keyed },
    };
    return { props, version: state.version, ...state.page };
  }

  async function answer(sent) {
    const early = await state.before?.(sent);
    if (early) return early;
    const { method, headers, path } = sent;
    if (method !== 'GET') {
      const isValid = headers['x-csrf-token'] === state.token;
      return isValid ? change(sent) : json({ error: 'csrf_check_failed' }, 403);
    }
    if (headers['x-inertia'] && headers['x-inertia-version'] !== state.version)
      return {
        status: 409,
        headers: {
          'X-Inertia-Location': path,
          ...(state.namesVersion && { 'X-Inertia-Version': state.version }),
        },
      };
    return pageAt(sent);
  }

  return Object.assign(answer, {
    state,
    pageAt: (path) => ({ component: 'Page', url: path, ...pageAt({ path, query: {}, headers: {} }) }),
  });
}

export const mountFor = (id, page, attributes = 'data-embedded') =>
  `<div id="${id}" ${attributes}></div><script type="application/json" data-page="${id}">${JSON.stringify(page)}</script>`;

/** Opens one of the backend's pages: as the document's, or embedded in a page of the host. */
export function openSchool(open, backend, path, isEmbedded) {
  const ready = '[data-block]';
  if (!isEmbedded) return open(backend, { path, ready });
  const host = ({ url }) => (url === '/dashboard' ? { mount: mountFor('app', backend.pageAt(path)) } : {});
  return open((sent) => (sent.path === '/dashboard' ? { props: {} } : backend(sent)), {
    path: '/dashboard',
    host,
    ready,
  });
}
