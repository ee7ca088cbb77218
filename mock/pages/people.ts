import type { BlockDescriptor, PageContract } from 'lodger';
import type { Dictionary } from '../../src/lib/values.ts';
import { can, MANAGER, type Account } from '../data/accounts.ts';
import {
  averageProgress,
  byId,
  enrolmentsIn,
  type Campus,
  type Enrolment,
  type Learner,
} from '../data/campus.ts';
import { createCampus, firstOf } from '../data/seed.ts';
import { applyView, type TableView } from '../data/table-view.ts';
import type { Translate } from '../i18n/translate.ts';
import { contract, courseLinkColumn, numberColumn, request, type ActionDescriptor } from './parts.ts';

/** The `admin_tabs` prop of both lists. */
export function createPeopleTabs(t: Translate, active: 'learners' | 'teachers'): Dictionary {
  return {
    active,
    items: ['learners', 'teachers'].map((key) => ({ key, label: t(`nav.${key}`), href: `/${key}` })),
  };
}

export function createLearnersPageContract(
  t: Translate,
  campus: Campus = createCampus(),
  { view = {}, account = MANAGER }: { view?: TableView; account?: Account } = {},
): PageContract {
  const rows = campus.learners.map((learner) => {
    const enrolments = enrolmentsOf(campus, learner);
    return {
      ...learner,
      learner: { text: learner.name, sublabel: learner.email },
      state: stateOf(t, learner),
      courses: enrolments.length,
      progress: averageProgress(enrolments),
    };
  });
  const shown = applyView(rows, view, {
    searchText: ({ name, email }) => `${name}\n${email}`,
    sortValues: {
      learner: ({ name }) => name,
      courses: ({ courses }) => courses,
      progress: ({ progress }) => progress,
      lastSeenAt: ({ lastSeenAt }) => lastSeenAt,
    },
    filters: {
      status: {
        label: t('common.status'),
        type: 'select',
        options: ['active', 'suspended'].map((value) => ({ value, label: t(`learners.${value}`) })),
        keeps: ({ isSuspended }, values) => values.includes(isSuspended ? 'suspended' : 'active'),
      },
    },
  });
  const data = {
    ...shown,
    columns: [
      { key: 'learner', label: t('people.name'), variant: 'annotated', sortable: true },
      { key: 'state', label: t('common.status'), variant: 'rich_status' },
      numberColumn('courses', t('nav.courses')),
      { key: 'progress', label: t('reports.average'), variant: 'progress', sortable: true },
      { key: 'lastSeenAt', label: t('people.last_seen'), variant: 'timestamp', sortable: true },
    ],
    rowHref: '/learners/{id}',
    searchPlaceholder: t('learners.search'),
    rowActions: can(account, 'site:manage') ? accessActions(t) : [],
  };

  return contract(t, {
    key: 'learners',
    title: t('nav.learners'),
    subtitle: t('learners.subtitle'),
    regions: {
      content: [{ type: 'dense_table', key: 'learners', meta: { partialReloadKey: 'contract' }, data }],
    },
  });
}

/** The demo sends this one with `overlay: true`. */
export function createLearnerPageContract(
  t: Translate,
  campus: Campus = createCampus(),
  learner: Learner = firstOf(campus.learners),
): PageContract {
  const { label, appearance } = stateOf(t, learner);
  const enrolments = enrolmentsOf(campus, learner);
  const fields = [
    { key: 'email', label: t('people.email'), value: learner.email, kind: 'email', copyable: true },
    { key: 'seen', label: t('people.last_seen'), value: learner.lastSeenAt, kind: 'timestamp' },
    { key: 'average', label: t('reports.average'), value: `${averageProgress(enrolments)}%` },
    {
      key: 'certificates',
      label: t('common.certificates'),
      value: enrolments.filter(({ isCertified }) => isCertified).length,
    },
  ];
  return contract(t, {
    key: `learner-${learner.id}`,
    title: learner.name,
    badge: { label, variant: appearance },
    breadcrumbs: [{ label: t('nav.learners'), href: '/learners' }, { label: learner.name }],
    template: 'split',
    regions: {
      content: [transcript(t, campus, enrolments)],
      aside: [
        {
          type: 'detail_panel',
          key: 'profile',
          title: t('people.profile'),
          data: { sections: [{ id: 'profile', fields }] },
        },
      ],
    },
  });
}

export function createTeachersPageContract(t: Translate, campus: Campus = createCampus()): PageContract {
  const rows = campus.teachers.map(({ id, name, email }) => {
    const courses = campus.courses.filter(({ teacherId }) => teacherId === id);
    return {
      id,
      name,
      description: email,
      icon: 'user',
      href: `/courses?filter[teacher]=${id}`,
      courses: courses.length,
      enrolments: enrolmentsIn(campus, ...courses).length,
    };
  });
  const columns = [
    { key: 'courses', label: t('nav.courses'), kind: 'number' },
    { key: 'enrolments', label: t('common.enrolments'), kind: 'number' },
  ];
  return contract(t, {
    key: 'teachers',
    title: t('nav.teachers'),
    subtitle: t('teachers.subtitle'),
    regions: { content: [{ type: 'card_grid', key: 'teachers', data: { columns, rows } }] },
  });
}

function enrolmentsOf({ enrolments }: Campus, { id }: Learner): Enrolment[] {
  return enrolments.filter(({ learnerId }) => learnerId === id);
}

function stateOf(
  t: Translate,
  { isSuspended }: Learner,
): { label: string; appearance: 'warning' | 'success' } {
  return isSuspended
    ? { label: t('learners.suspended'), appearance: 'warning' }
    : { label: t('learners.active'), appearance: 'success' };
}

function accessActions(t: Translate): ActionDescriptor[] {
  const suspend = t('learners.suspend');
  return [
    {
      ...request('suspend', suspend, '/learners/{id}/suspend'),
      icon: 'lock',
      visible_when: { field: 'isSuspended', operator: 'falsy' },
      confirmation: {
        title: t('learners.suspend_title'),
        message: t('learners.suspend_text'),
        confirmLabel: suspend,
      },
    },
    {
      ...request('restore', t('learners.restore'), '/learners/{id}/restore'),
      icon: 'lock-open',
      visible_when: { field: 'isSuspended', operator: 'truthy' },
    },
  ];
}

function transcript(t: Translate, campus: Campus, enrolments: readonly Enrolment[]): BlockDescriptor {
  return {
    type: 'dense_table',
    key: 'transcript',
    title: t('nav.courses'),
    meta: { searchable: false },
    data: {
      columns: [
        courseLinkColumn(t),
        { key: 'progress', label: t('common.progress'), variant: 'progress' },
        { key: 'isCertified', label: t('people.certified'), variant: 'boolean' },
      ],
      rows: enrolments.map((item) => ({
        ...item,
        id: item.courseId,
        title: byId(campus.courses, item.courseId)?.title,
      })),
    },
  };
}
