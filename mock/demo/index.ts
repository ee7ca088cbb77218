import { redirect, type Reply } from '../../src/cli/server/http.ts';
import { can } from '../data/accounts.ts';
import { advanceJob } from '../data/changes.ts';
import { createCampus } from '../data/seed.ts';
import type { App } from '../server/visit.ts';
import { surroundingsOf } from '../surroundings/index.ts';
import { automationRoutes } from './automation-routes.ts';
import { courseFormRoutes } from './course-form-routes.ts';
import { courseRoutes } from './course-routes.ts';
import { enrolmentRoutes } from './enrolment-routes.ts';
import { lessonRoutes } from './lesson-routes.ts';
import { answerOpenRoute } from './open-routes.ts';
import { refuse, type DemoVisit } from './route.ts';
import { siteRoutes } from './site-routes.ts';

const ROUTES = [
  ...siteRoutes,
  ...courseRoutes,
  ...courseFormRoutes,
  ...enrolmentRoutes,
  ...automationRoutes,
  ...lessonRoutes,
].map((route) => ({
  ...route,
  pattern: new RegExp(`^${route.at.replace(':id', '(\\d+)')}$`),
}));

/** The learning-platform admin. All visitors share its data. */
export function createDemo(): App {
  const campus = createCampus();
  return (visit) => answer({ ...visit, campus });
}

function answer(visit: DemoVisit): Reply {
  const { method, url, session, campus } = visit;
  const { tokensIn, refusal } = surroundingsOf(visit);
  if (method !== 'GET' && !tokensIn(visit).includes(session.csrfToken)) return refusal;
  advanceJob(campus);

  const at = `${method} ${url.pathname}`;
  const open = answerOpenRoute(at, visit);
  if (open) return open;

  const { account } = session;
  if (!account) return redirect('/sign-in');
  const route = ROUTES.find(({ pattern }) => pattern.test(at));
  if (!route) return refuse(visit, 404);
  if (route.needs && !can(account, route.needs)) return refuse(visit, 403);
  return route.answer({ ...visit, account, id: route.pattern.exec(at)?.[1] });
}
