import type { BlockDescriptor, PageContract } from 'lodger';
import type { Dictionary } from '../../src/lib/values.ts';
import {
  averageProgress,
  byWeek,
  CATEGORIES,
  completed,
  enrolmentsIn,
  type Campus,
  type Course,
} from '../data/campus.ts';
import { createCampus } from '../data/seed.ts';
import type { Translate } from '../i18n/translate.ts';
import { contract, courseLinkColumn, metric, numberColumn } from './parts.ts';

/** Its charts and its table are lazy: `createReportProps` gives their data. */
export function createReportsPageContract(t: Translate, campus: Campus = createCampus()): PageContract {
  const { enrolments } = campus;
  const deferred = (type: string, key: string): BlockDescriptor => ({
    type,
    key,
    title: t(`reports.${key}`),
    deferred: true,
    meta: { lazyProp: key },
  });
  return contract(t, {
    key: 'reports',
    title: t('nav.reports'),
    subtitle: t('reports.subtitle'),
    template: 'dashboard',
    meta: { asideWidth: 'wide' },
    regions: {
      metrics: [
        metric('enrolments', t('common.enrolments'), enrolments.length),
        metric('completions', t('common.completions'), completed(enrolments).length),
        metric('average', t('reports.average'), `${averageProgress(enrolments)}%`),
      ],
      content: [deferred('chart_panel', 'intake')],
      aside: [deferred('chart_panel', 'categories')],
      footer: [
        deferred('chart', 'teachers'),
        {
          type: 'dense_table',
          key: 'courses',
          title: t('reports.courses'),
          meta: { lazyProp: 'courses', whenVisible: true, clientSide: true },
        },
      ],
    },
  });
}

/** The lazy props of the reports page. */
export function createReportProps(
  t: Translate,
  campus: Campus = createCampus(),
): Record<'intake' | 'categories' | 'teachers' | 'courses', Dictionary> {
  const enrolments = { key: 'enrolments', label: t('common.enrolments') };
  const completions = { key: 'completions', label: t('common.completions') };
  const point = (name: string, counted: Campus['enrolments']): Dictionary => ({
    name,
    enrolments: counted.length,
    completions: completed(counted).length,
  });
  const where = (keeps: (course: Course) => boolean): Campus['enrolments'] =>
    enrolmentsIn(campus, ...campus.courses.filter(keeps));

  return {
    intake: {
      chartType: 'bar',
      categoryKey: 'name',
      series: [enrolments, { ...completions, type: 'line' }],
      data: byWeek(campus).map((week, index) => point(t('dashboard.week', { number: index + 1 }), week)),
    },
    categories: {
      chartType: 'pie',
      categoryKey: 'name',
      series: [enrolments],
      data: CATEGORIES.map((key) =>
        point(
          t(`category.${key}`),
          where(({ category }) => category === key),
        ),
      ),
    },
    teachers: {
      chartType: 'bar',
      categoryKey: 'name',
      series: [enrolments, completions],
      data: campus.teachers.map(({ id, name }) =>
        point(
          name,
          where(({ teacherId }) => teacherId === id),
        ),
      ),
    },
    courses: {
      columns: [
        { ...courseLinkColumn(t), sortable: true },
        numberColumn(enrolments.key, enrolments.label),
        numberColumn(completions.key, completions.label),
        { key: 'progress', label: t('reports.average'), variant: 'progress', sortable: true },
      ],
      rows: campus.courses
        .filter(({ status }) => status !== 'draft')
        .map((course) => {
          const counted = enrolmentsIn(campus, course);
          return {
            ...point(course.code, counted),
            id: course.id,
            title: course.title,
            progress: averageProgress(counted),
          };
        }),
    },
  };
}
