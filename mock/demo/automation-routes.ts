import { jsonReply, redirect, type Reply } from '../../src/cli/server/http.ts';
import { toNumber, type Dictionary } from '../../src/lib/values.ts';
import { can } from '../data/accounts.ts';
import { dictionariesIn, estimateAudience } from '../data/audience.ts';
import { createAutomationPageContract, EDITORS, storedIn, type EditorName } from '../pages/automation.ts';
import { show, type Route, type SignedInVisit } from './route.ts';

const needs = 'site:manage';

export const automationRoutes: Route[] = [
  ...(Object.keys(EDITORS) as EditorName[]).flatMap((name): Route[] => [
    {
      at: `GET /automation/${name}`,
      answer: (visit) =>
        show(visit, createAutomationPageContract(visit.t, visit.campus, name, can(visit.account, needs))),
    },
    { at: `POST /automation/${name}`, needs, answer: (visit) => save(visit, name) },
  ]),
  {
    at: 'POST /automation/audience/estimate',
    needs,
    answer: ({ campus, body }) => jsonReply(estimateAudience(campus, body)),
  },
  { at: 'POST /automation/board/move', needs, answer: move },
];

function save(visit: SignedInVisit, name: EditorName): Reply {
  const { revision: _revision, schema: _schema, ...value } = visit.body;
  const lacksTrigger = name === 'flow' && dictionariesIn(value.nodes).every(({ type }) => type !== 'trigger');
  return store(visit, name, lacksTrigger ? visit.t('automation.no_trigger') : value);
}

function move(visit: SignedInVisit): Reply {
  const { t, campus, body } = visit;
  const before = dictionariesIn(storedIn(t, campus, 'board').value.columns);
  const card = before.flatMap(({ cards }) => dictionariesIn(cards)).find(({ id }) => id === body.cardId);
  if (!card || before.every(({ id }) => id !== body.toColumnId))
    return store(visit, 'board', t('common.gone'));
  if (body.toColumnId === 'ready' && !card.assignee) return store(visit, 'board', t('automation.no_teacher'));
  const columns = before.map((column) => {
    const others = dictionariesIn(column.cards).filter((other) => other !== card);
    return {
      ...column,
      cards: column.id === body.toColumnId ? others.toSpliced(toNumber(body.position) ?? 0, 0, card) : others,
    };
  });
  return store(visit, 'board', { columns });
}

/** Text in place of a value is the reason to refuse it. */
function store(
  { t, campus, session, body }: SignedInVisit,
  name: EditorName,
  value: Dictionary | string,
): Reply {
  const { revision } = storedIn(t, campus, name);
  if (body.revision !== String(revision)) session.errors = { revision: t('automation.stale') };
  else if (typeof value === 'string') session.errors = { _: value };
  else campus.automation[name] = { revision: revision + 1, value };
  return redirect(`/automation/${name}`);
}
