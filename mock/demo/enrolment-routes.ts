import { jsonReply, type Reply } from '../../src/cli/server/http.ts';
import { toNumber } from '../../src/lib/values.ts';
import type { Enrolment } from '../data/campus.ts';
import {
  createEnrolmentForm,
  createEnrolmentsPageContract,
  createEnrolmentsTable,
  createInspection,
  ENROLMENT_PANELS,
  enrolmentId,
} from '../pages/enrolments.ts';
import { refuse, show, type Route, type SignedInVisit } from './route.ts';

export const enrolmentRoutes: Route[] = [
  {
    at: 'GET /enrolments',
    answer: (visit) =>
      show(visit, createEnrolmentsPageContract(visit.t, visit.campus), { props: ENROLMENT_PANELS }),
  },
  {
    at: 'GET /enrolments/:id',
    answer: withEnrolment(({ t, campus }, item) => jsonReply(createInspection(t, campus, item))),
  },
  {
    at: 'GET /enrolments/:id/form',
    answer: withEnrolment(({ t, campus }, item) => jsonReply(createEnrolmentForm(t, campus, item))),
  },
  { at: 'PUT /enrolments/:id/form', needs: 'courses:edit', answer: withEnrolment(update) },
];

function withEnrolment(answer: (visit: SignedInVisit, item: Enrolment) => Reply): Route['answer'] {
  return (visit) => {
    const item = visit.campus.enrolments.find((other) => enrolmentId(other) === Number(visit.id));
    return item ? answer(visit, item) : refuse(visit, 404);
  };
}

/** Answers with an action result, in place of a redirect. */
function update({ t, campus, body }: SignedInVisit, item: Enrolment): Reply {
  const progress = Math.min(Math.max(toNumber(body.progress) ?? 0, 0), 100);
  const isCertified = body.isCertified === true;
  if (isCertified && progress < 100)
    return jsonReply({ success: false, errors: { isCertified: t('enrolments.unfinished') } });
  Object.assign(item, { progress, isCertified });
  return jsonReply({
    success: true,
    notifications: [{ level: 'success', message: t('enrolments.saved') }],
    fragments: [{ kind: 'block', payload: createEnrolmentsTable(t, campus) }],
  });
}
