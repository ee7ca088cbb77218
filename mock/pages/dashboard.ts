import type { BlockDescriptor, PageContract } from 'lodger';
import { byWeek, certificatesDue, completed, type Campus } from '../data/campus.ts';
import { createCampus } from '../data/seed.ts';
import type { Translate } from '../i18n/translate.ts';
import { courseRow, newCourseAction } from './courses.ts';
import { contract, courseLinkColumn, metric, timeline } from './parts.ts';

/** `customBlocks` go at the top of the aside. Only an app that has registered them can draw them. */
export function createDashboardPageContract(
  t: Translate,
  campus: Campus = createCampus(),
  customBlocks: BlockDescriptor[] = [],
): PageContract {
  return contract(t, {
    key: 'dashboard',
    title: t('dashboard.title'),
    subtitle: t('dashboard.subtitle'),
    actions: [newCourseAction(t)],
    template: 'dashboard',
    meta: { asideWidth: 'wide' },
    regions: {
      header: [attention(t, campus)],
      metrics: metrics(t, campus),
      content: [trend(t, campus), popularCourses(t, campus)],
      aside: [...customBlocks, { ...timeline(t, campus.activity.slice(-6)), title: t('activity.title') }],
    },
  });
}

/** For the custom block in `client/goal-block.tsx`. */
export function createGoalBlock(t: Translate, campus: Campus): BlockDescriptor {
  return {
    type: 'campus_goal',
    key: 'goal',
    title: t('goal.title'),
    data: { done: completed(campus.enrolments).length, target: 400 },
  };
}

function attention(t: Translate, campus: Campus): BlockDescriptor {
  const item = (key: string, count: number, appearance: string, href?: string): object => ({
    key,
    label: t(`dashboard.${key}`),
    value: String(count),
    appearance: count > 0 ? appearance : 'success',
    href,
  });
  const items = [
    item(
      'drafts',
      campus.courses.filter(({ status }) => status === 'draft').length,
      'info',
      '/courses?tab=draft',
    ),
    item('due', certificatesDue(campus).length, 'warning'),
    item(
      'suspended',
      campus.learners.filter(({ isSuspended }) => isSuspended).length,
      'neutral',
      '/learners?filter[status]=suspended',
    ),
  ];
  return { type: 'status_strip', key: 'attention', data: { items } };
}

function metrics(t: Translate, campus: Campus): BlockDescriptor[] {
  const { courses, learners, enrolments } = campus;
  const rate = Math.round((100 * completed(enrolments).length) / (enrolments.length || 1));
  return [
    metric(
      'published',
      t('dashboard.published'),
      courses.filter(({ status }) => status === 'published').length,
      {
        icon: 'graduation-cap',
        href: '/courses?tab=published',
      },
    ),
    metric('learners', t('dashboard.learners'), learners.filter(({ isSuspended }) => !isSuspended).length, {
      icon: 'users',
      href: '/learners',
    }),
    metric('enrolments', t('common.enrolments'), enrolments.length, {
      icon: 'user-plus',
      delta: t('dashboard.this_week', { count: byWeek(campus).at(-1)?.length }),
    }),
    metric('completion', t('dashboard.completion'), `${rate}%`, { icon: 'target', href: '/reports' }),
  ];
}

function trend(t: Translate, campus: Campus): BlockDescriptor {
  return {
    type: 'chart',
    key: 'trend',
    title: t('dashboard.trend'),
    data: {
      chartType: 'area',
      categoryKey: 'week',
      series: [{ key: 'enrolments', label: t('common.enrolments') }],
      data: byWeek(campus).map(({ length }, index) => ({
        week: t('dashboard.week', { number: index + 1 }),
        enrolments: length,
      })),
    },
  };
}

function popularCourses(t: Translate, campus: Campus): BlockDescriptor {
  return {
    type: 'dense_table',
    key: 'popular',
    title: t('dashboard.popular'),
    meta: { searchable: false, menu: false },
    data: {
      columns: [
        courseLinkColumn(t),
        { key: 'teacher', label: t('course.teacher') },
        { key: 'taken', label: t('course.seats_taken'), variant: 'progress' },
      ],
      rows: campus.courses
        .map((course) => courseRow(t, campus, course))
        .toSorted((a, b) => b.taken.value - a.taken.value)
        .slice(0, 5),
    },
  };
}
