import { redirect, redirectBack, referrerOf, type Reply } from '../../src/cli/server/http.ts';
import { isDictionary, toText } from '../../src/lib/values.ts';
import { byId, STATUSES, type Course } from '../data/campus.ts';
import { record, removeCourse } from '../data/changes.ts';
import { matching } from '../data/table-view.ts';
import { createCoursePageContract } from '../pages/course.ts';
import { courseRow, courseRules, createCoursesPageContract } from '../pages/courses.ts';
import { refuse, show, tableViewOf, type Route, type SignedInVisit } from './route.ts';

export const courseRoutes: Route[] = [
  { at: 'GET /courses', answer: list },
  {
    at: 'GET /courses/:id',
    answer: withCourse((visit, course) =>
      show(visit, createCoursePageContract(visit.t, visit.campus, course, visit.account)),
    ),
  },
  // Each change has one address for a row and one for a selection.
  ...['/courses/:id', '/courses'].flatMap((path): Route[] => [
    { at: `POST ${path}/publish`, needs: 'courses:edit', answer: (visit) => change(visit, 'published') },
    { at: `POST ${path}/archive`, needs: 'courses:edit', answer: (visit) => change(visit, 'archived') },
    { at: `DELETE ${path}`, needs: 'courses:delete', answer: (visit) => change(visit, 'deleted') },
  ]),
];

export function withCourse(answer: (visit: SignedInVisit, course: Course) => Reply): Route['answer'] {
  return (visit) => {
    const course = byId(visit.campus.courses, visit.id);
    return course ? answer(visit, course) : refuse(visit, 404);
  };
}

function list(visit: SignedInVisit): Reply {
  const { t, campus, account, url } = visit;
  const status = STATUSES.find((name) => name === url.searchParams.get('tab'));
  return show(visit, createCoursesPageContract(t, campus, { view: tableViewOf(visit), status, account }));
}

function change(visit: SignedInVisit, kind: 'published' | 'archived' | 'deleted'): Reply {
  const { t, campus, account, session } = visit;
  const ids = selectedIds(visit);
  if (!ids) {
    session.flash.error = t('common.list_changed');
    return redirectBack(visit, '/courses');
  }
  const courses = campus.courses.filter((course) => ids.includes(String(course.id)));
  if (courses.length === 0) return refuse(visit, 404);

  for (const course of courses) {
    if (kind === 'deleted') removeCourse(campus, course);
    else course.status = kind;
    record(campus, account.name, kind, course);
  }
  const values = { count: courses.length, title: courses[0]?.title };
  session.flash.success = t(`courses.${kind}.${courses.length === 1 ? 'one' : 'many'}`, values);

  const hasLostItsPage = kind === 'deleted' && referrerOf(visit)?.pathname !== '/courses';
  return hasLostItsPage ? redirect('/courses') : redirectBack(visit, '/courses');
}

/** Undefined when "all matching" no longer means as many rows as the reader was shown. */
function selectedIds(visit: SignedInVisit): string[] | undefined {
  const { t, campus, id, body } = visit;
  if (id !== undefined || !isDictionary(body.matching)) return [id ?? body.ids].flat().map(String);

  const { search, filter, except, count } = body.matching;
  const filters = Object.entries(isDictionary(filter) ? filter : {}).map(
    ([key, value]) => [key, toText(value).split(',')] as const,
  );
  const tab = STATUSES.find((name) => name === referrerOf(visit)?.searchParams.get('tab'));
  const rows = campus.courses
    .filter(({ status }) => status === (tab ?? status))
    .map((course) => courseRow(t, campus, course));
  const ids = matching(
    rows,
    { search: toText(search), filters: Object.fromEntries(filters) },
    courseRules(t, campus),
  )
    .map((row) => String(row.id))
    .filter((found) => ![except].flat().includes(found));
  return ids.length === count ? ids : undefined;
}
