import type { BlockDescriptor, PageContract } from 'lodger';
import type { Dictionary } from '../../src/lib/values.ts';
import { can, MANAGER, type Account } from '../data/accounts.ts';
import {
  averageProgress,
  byId,
  completed,
  enrolmentsIn,
  STATUSES,
  type Campus,
  type Course,
  type CourseFields,
  type Enrolment,
} from '../data/campus.ts';
import { createCampus, firstOf } from '../data/seed.ts';
import type { Translate } from '../i18n/translate.ts';
import { deleteAction, STATUS_TONES } from './courses.ts';
import { contract, link, request, timeline, type ActionDescriptor } from './parts.ts';

export function createCoursePageContract(
  t: Translate,
  campus: Campus = createCampus(),
  course: Course = firstOf(campus.courses),
  account: Account = MANAGER,
): PageContract {
  const enrolments = enrolmentsIn(campus, course);
  const history = campus.activity.filter(({ courseId }) => courseId === course.id);
  const tabs = [
    { id: 'overview', label: t('course.overview'), blocks: overview(t, course, enrolments) },
    { id: 'learners', label: t('nav.learners'), blocks: [roster(t, campus, enrolments)] },
    { id: 'activity', label: t('course.activity'), blocks: [timeline(t, history)] },
  ];
  const states = STATUSES.map((key) => ({ key, label: t(`status.${key}`) }));
  const fields = [
    ...courseFacts(t, campus, course),
    { key: 'updated', label: t('course.updated'), value: course.updatedAt, kind: 'timestamp' },
  ];

  return contract(t, {
    key: `course-${course.id}`,
    title: course.title,
    badge: { label: t(`status.${course.status}`), variant: STATUS_TONES[course.status] },
    breadcrumbs: [{ label: t('courses.title'), href: '/courses' }, { label: course.code }],
    actions: actions(t, course, account),
    template: 'sidebar',
    regions: {
      header: [{ type: 'workflow_progress', key: 'stage', data: { states, currentState: course.status } }],
      main: [{ type: 'tabs', key: 'sections', data: { tabs } }],
      aside: [
        {
          type: 'detail_panel',
          key: 'details',
          data: { sections: [{ id: 'details', title: t('course.details'), fields }] },
        },
      ],
    },
  });
}

/** The fields of a `detail_panel`. */
export function courseFacts(t: Translate, campus: Campus, course: CourseFields): Dictionary[] {
  return [
    { key: 'code', label: t('course.code'), value: course.code, kind: 'code', copyable: true },
    { key: 'category', label: t('course.category'), value: t(`category.${course.category}`) },
    { key: 'teacher', label: t('course.teacher'), value: byId(campus.teachers, course.teacherId)?.name },
    { key: 'starts', label: t('course.starts'), value: course.startsOn, kind: 'date' },
    { key: 'seats', label: t('course.seats'), value: course.seats },
    { key: 'selfEnrol', label: t('course.self_enrol_short'), value: course.selfEnrol, kind: 'boolean' },
  ];
}

function actions(t: Translate, { id, title, status }: Course, account: Account): ActionDescriptor[] {
  const url = `/courses/${id}`;
  return [
    ...(can(account, 'courses:delete') ? [deleteAction(t, url, t('courses.delete_one', { title }))] : []),
    { ...link('edit', t('common.edit'), `${url}/edit`), icon: 'pencil' },
    status === 'published'
      ? { ...request('archive', t('courses.archive'), `${url}/archive`), icon: 'archive' }
      : { ...request('publish', t('courses.publish'), `${url}/publish`), icon: 'upload', intent: 'primary' },
  ];
}

function overview(t: Translate, course: Course, enrolments: readonly Enrolment[]): BlockDescriptor[] {
  const items = [
    {
      key: 'taken',
      label: t('course.seats_taken'),
      value: `${enrolments.length}/${course.seats}`,
      appearance: 'info',
    },
    {
      key: 'average',
      label: t('reports.average'),
      value: `${averageProgress(enrolments)}%`,
      appearance: 'neutral',
    },
    {
      key: 'done',
      label: t('common.completions'),
      value: completed(enrolments).length,
      appearance: 'success',
    },
  ];
  return [
    { type: 'status_strip', key: 'figures', data: { items } },
    { type: 'markdown_panel', key: 'summary', data: { content: course.summary || t('course.no_summary') } },
  ];
}

function roster(t: Translate, campus: Campus, enrolments: readonly Enrolment[]): BlockDescriptor {
  if (enrolments.length === 0) {
    return {
      type: 'empty_state',
      key: 'roster',
      data: { icon: 'users', description: t('course.no_learners') },
    };
  }
  return {
    type: 'dense_table',
    key: 'roster',
    meta: { clientSide: true, rowKey: 'learnerId' },
    data: {
      columns: [
        {
          key: 'name',
          label: t('people.name'),
          variant: 'link',
          entity: { type: 'learner', id: 'learnerId' },
          sortable: true,
        },
        { key: 'progress', label: t('common.progress'), variant: 'progress', sortable: true },
        { key: 'enrolledAt', label: t('people.enrolled'), variant: 'timestamp', sortable: true },
        { key: 'isCertified', label: t('people.certified'), variant: 'boolean' },
      ],
      rows: enrolments.map((item) => ({ ...item, name: byId(campus.learners, item.learnerId)?.name })),
    },
  };
}
