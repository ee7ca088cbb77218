import { redirect, redirectBack, type Reply } from '../../src/cli/server/http.ts';
import type { Course } from '../data/campus.ts';
import { record } from '../data/changes.ts';
import { BASICS, checkCourse } from '../data/course-rules.ts';
import {
  createCourseEditPageContract,
  createCourseWizardPageContract,
  type WizardState,
} from '../pages/course-forms.ts';
import { withCourse } from './course-routes.ts';
import { show, type Route, type SignedInVisit } from './route.ts';

const needs = 'courses:edit';
const STEP_URLS = {
  basics: '/courses/new',
  schedule: '/courses/new/schedule',
  review: '/courses/new/review',
};

export const courseFormRoutes: Route[] = [
  { at: `GET ${STEP_URLS.basics}`, needs, answer: (visit) => showStep(visit, 'basics') },
  { at: `GET ${STEP_URLS.schedule}`, needs, answer: (visit) => showStep(visit, 'schedule') },
  { at: `GET ${STEP_URLS.review}`, needs, answer: (visit) => showStep(visit, 'review') },
  { at: 'POST /courses/new/basics', needs, answer: (visit) => submitStep(visit, 'basics') },
  { at: 'POST /courses/new/schedule', needs, answer: (visit) => submitStep(visit, 'schedule') },
  { at: 'POST /courses', needs, answer: create },
  {
    at: 'GET /courses/:id/edit',
    needs,
    answer: withCourse((visit, course) =>
      show(visit, createCourseEditPageContract(visit.t, visit.campus, course)),
    ),
  },
  { at: 'PUT /courses/:id', needs, answer: withCourse(update) },
  { at: 'PATCH /courses/:id', needs, answer: withCourse(updateCell) },
];

/** The furthest step that the draft allows. */
function reachedBy({ t, campus, session: { draft } }: SignedInVisit): WizardState {
  const { fields, errors } = checkCourse(t, campus, draft);
  if (fields) return { step: 'review', draft: fields };
  return { step: BASICS.some((key) => key in errors) ? 'basics' : 'schedule', draft };
}

function showStep(visit: SignedInVisit, step: WizardState['step']): Reply {
  const reached = reachedBy(visit);
  const isAhead = step !== 'basics' && step !== reached.step && reached.step !== 'review';
  if (isAhead) return redirect(STEP_URLS[reached.step]);
  const state = step === 'review' ? reached : { step, draft: reached.draft };
  return show(visit, createCourseWizardPageContract(visit.t, visit.campus, state));
}

function submitStep({ t, campus, session, body }: SignedInVisit, step: 'basics' | 'schedule'): Reply {
  const isInStep = ([key]: [string, unknown]): boolean =>
    BASICS.some((name) => name === key) === (step === 'basics');
  const draft = { ...session.draft, ...Object.fromEntries(Object.entries(body).filter(isInStep)) };
  session.errors = Object.fromEntries(Object.entries(checkCourse(t, campus, draft).errors).filter(isInStep));
  if (Object.keys(session.errors).length > 0) return redirect(STEP_URLS[step]);
  session.draft = draft;
  return redirect(step === 'basics' ? STEP_URLS.schedule : STEP_URLS.review);
}

function create(visit: SignedInVisit): Reply {
  const { t, campus, session, account } = visit;
  // Checked again, because someone else may have taken the code since the first step.
  const { fields, errors } = checkCourse(t, campus, session.draft);
  if (!fields) {
    session.errors = errors;
    return redirect(STEP_URLS[reachedBy(visit).step]);
  }
  const course: Course = { ...fields, id: ++campus.lastCourseId, status: 'draft', updatedAt: 0 };
  campus.courses.push(course);
  record(campus, account.name, 'created', course);
  session.draft = {};
  session.flash.success = t('courses.created', { title: course.title });
  return redirect(`/courses/${course.id}`);
}

function update({ t, campus, session, account, body }: SignedInVisit, course: Course): Reply {
  const { fields, errors } = checkCourse(t, campus, body, course);
  session.errors = errors;
  if (!fields) return redirect(`/courses/${course.id}/edit`);
  record(campus, account.name, 'updated', Object.assign(course, fields));
  session.flash.success = t('courses.saved', { title: course.title });
  return redirect(`/courses/${course.id}`);
}

function updateCell(visit: SignedInVisit, course: Course): Reply {
  const { t, campus, session, account, body } = visit;
  const { fields, errors } = checkCourse(t, campus, { ...course, ...body }, course);
  session.errors = errors;
  if (fields) record(campus, account.name, 'updated', Object.assign(course, fields));
  return redirectBack(visit, '/courses');
}
