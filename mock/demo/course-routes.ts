import { redirect, redirectBack, referrerOf, type Reply } from '../../src/cli/server/http.ts';
import { byId, STATUSES, type Course } from '../data/campus.ts';
import { record, removeCourse } from '../data/changes.ts';
import { createCoursePageContract } from '../pages/course.ts';
import { createCoursesPageContract } from '../pages/courses.ts';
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
  const { t, campus, account, session, id, body } = visit;
  const ids = [id ?? body.ids].flat().map(String);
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
