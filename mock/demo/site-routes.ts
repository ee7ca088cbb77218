import { jsonReply, redirect, redirectBack, type Reply } from '../../src/cli/server/http.ts';
import { byId, DAY, now } from '../data/campus.ts';
import { startJob } from '../data/changes.ts';
import { createCampus } from '../data/seed.ts';
import { fold } from '../data/table-view.ts';
import { createDashboardPageContract, createGoalBlock } from '../pages/dashboard.ts';
import { createHelpPageContract } from '../pages/help.ts';
import {
  createLearnerPageContract,
  createLearnersPageContract,
  createPeopleTabs,
  createTeachersPageContract,
} from '../pages/people.ts';
import { createReportProps, createReportsPageContract } from '../pages/reports.ts';
import { createSettingsPageContract } from '../pages/settings.ts';
import { createToolsPageContract } from '../pages/tools.ts';
import { leaveApp } from '../server/inertia.ts';
import { refuse, show, tableViewOf, type Route, type SignedInVisit } from './route.ts';

const needs = 'site:manage';
const IDLE_DAYS = 30;

/** Every page and action that is not about one course. */
export const siteRoutes: Route[] = [
  { at: 'GET /', answer: dashboard },
  { at: 'GET /help', answer: (visit) => show(visit, createHelpPageContract(visit.t)) },
  { at: 'GET /account', answer: (visit) => show(visit, undefined, { component: 'Campus/Account' }) },
  { at: 'GET /reports', answer: reports },

  { at: 'GET /learners', answer: learners },
  { at: 'GET /learners/:id', answer: learner },
  { at: 'POST /learners/:id/suspend', needs, answer: (visit) => setSuspended(visit, true) },
  { at: 'POST /learners/:id/restore', needs, answer: (visit) => setSuspended(visit, false) },
  { at: 'GET /teachers', answer: teachers },
  { at: 'GET /teachers/search', answer: searchTeachers },

  {
    at: 'GET /settings',
    needs,
    answer: (visit) => show(visit, createSettingsPageContract(visit.t, visit.campus.settings)),
  },
  { at: 'PUT /settings', needs, answer: saveSettings },

  { at: 'GET /tools', needs, answer: (visit) => show(visit, createToolsPageContract(visit.t, visit.campus)) },
  { at: 'POST /tools/certificates', needs, answer: issueCertificates },
  { at: 'POST /tools/idle', needs, answer: suspendIdle },
  { at: 'POST /tools/reset', needs, answer: reset },
  { at: 'POST /tools/site', needs, answer: (visit) => leaveApp(visit, '/site') },
];

function dashboard(visit: SignedInVisit): Reply {
  const { t, campus } = visit;
  return show(visit, createDashboardPageContract(t, campus, [createGoalBlock(t, campus)]));
}

function reports(visit: SignedInVisit): Reply {
  const { t, campus } = visit;
  const { courses, ...charts } = createReportProps(t, campus);
  return show(visit, createReportsPageContract(t, campus), { deferred: charts, optional: { courses } });
}

function learners(visit: SignedInVisit): Reply {
  const { t, campus, account } = visit;
  const contract = createLearnersPageContract(t, campus, { view: tableViewOf(visit), account });
  return show(visit, contract, { props: { admin_tabs: createPeopleTabs(t, 'learners') } });
}

function learner(visit: SignedInVisit): Reply {
  const { t, campus, id } = visit;
  const found = byId(campus.learners, id);
  if (!found) return refuse(visit, 404);
  return show(visit, createLearnerPageContract(t, campus, found), { props: { overlay: true } });
}

function setSuspended(visit: SignedInVisit, isSuspended: boolean): Reply {
  const { t, campus, session, id } = visit;
  const found = byId(campus.learners, id);
  if (!found) return refuse(visit, 404);
  found.isSuspended = isSuspended;
  session.flash.success = t(isSuspended ? 'learners.was_suspended' : 'learners.was_restored', {
    name: found.name,
  });
  return redirectBack(visit, '/learners');
}

function teachers(visit: SignedInVisit): Reply {
  const { t, campus } = visit;
  return show(visit, createTeachersPageContract(t, campus), {
    props: { admin_tabs: createPeopleTabs(t, 'teachers') },
  });
}

function searchTeachers({ campus, url }: SignedInVisit): Reply {
  const wanted = fold(url.searchParams.get('q') ?? '');
  return jsonReply({ items: campus.teachers.filter(({ name }) => fold(name).includes(wanted)) });
}

/** Of an uploaded logo, only the name is kept. */
function saveSettings({ campus, session, t, body }: SignedInVisit): Reply {
  if (body.slug === 'admin') session.errors = { slug: t('settings.reserved') };
  else {
    campus.settings = {
      ...body,
      logo: body.logo && typeof body.logo === 'string' ? { name: body.logo } : body.logo,
    };
    session.flash.success = t('settings.saved');
  }
  return redirect('/settings');
}

function issueCertificates({ campus }: SignedInVisit): Reply {
  startJob(campus);
  return redirect('/tools');
}

function suspendIdle({ campus, session, t }: SignedInVisit): Reply {
  const idle = campus.learners.filter(
    ({ isSuspended, lastSeenAt }) => !isSuspended && lastSeenAt < now() - IDLE_DAYS * DAY,
  );
  for (const member of idle) member.isSuspended = true;
  session.flash[idle.length > 0 ? 'success' : 'info'] = t('tools.idle_done', { count: idle.length });
  return redirect('/tools');
}

function reset({ campus, session, t }: SignedInVisit): Reply {
  Object.assign(campus, createCampus(), { job: undefined, settings: undefined });
  session.flash.success = t('tools.reset_done');
  return redirect('/tools');
}
