import type { BlockDescriptor, PageContract } from 'lodger';
import type { Dictionary } from '../../src/lib/values.ts';
import { byId, type Campus, type Enrolment } from '../data/campus.ts';
import { createCampus } from '../data/seed.ts';
import type { Translate } from '../i18n/translate.ts';
import { contract, field } from './parts.ts';

/** The props beside the contract that turn the two side panels on. */
export const ENROLMENT_PANELS = {
  inspector: { endpoint: '/enrolments/{id}' },
  editablePanel: { endpoint: '/enrolments/{id}/form', submitMethod: 'put' },
};

export function enrolmentId({ courseId, learnerId }: Enrolment): number {
  return courseId * 1000 + learnerId;
}

export function createEnrolmentsPageContract(t: Translate, campus: Campus = createCampus()): PageContract {
  return contract(t, {
    key: 'enrolments',
    title: t('nav.enrolments'),
    subtitle: t('enrolments.subtitle'),
    regions: { content: [createEnrolmentsTable(t, campus)] },
  });
}

export function createEnrolmentsTable(t: Translate, campus: Campus): BlockDescriptor {
  const columns = [
    { key: 'learner', label: t('people.name') },
    { key: 'course', label: t('course.course') },
    { key: 'progress', label: t('common.progress'), variant: 'progress' },
    { key: 'enrolledAt', label: t('people.enrolled'), variant: 'date' },
    { key: 'isCertified', label: t('people.certified'), variant: 'boolean' },
  ];
  return {
    type: 'dense_table',
    key: 'enrolments',
    meta: { clientSide: true, unpaged: true },
    data: {
      columns: columns.map((column) => ({ ...column, sortable: true })),
      rows: campus.enrolments.map((item) => ({ ...item, ...namesOf(campus, item), id: enrolmentId(item) })),
      filters: [
        { key: 'isCertified', label: t('people.certified'), type: 'boolean' },
        { key: 'progress', label: t('common.progress'), type: 'number_range' },
      ],
      rowActions: [{ id: 'edit', label: t('common.edit'), icon: 'pencil', target: { kind: 'panel' } }],
    },
  };
}

export function createInspection(t: Translate, campus: Campus, item: Enrolment): Dictionary {
  const { learner, course } = namesOf(campus, item);
  const { email, lastSeenAt } = byId(campus.learners, item.learnerId) ?? {};
  const fields = [
    { label: t('people.email'), value: email },
    { label: t('common.progress'), value: `${item.progress}%` },
    { label: t('people.certified'), value: item.isCertified, kind: 'boolean' },
  ];
  const times = [
    { label: t('people.enrolled'), value: item.enrolledAt, kind: 'timestamp' },
    { label: t('people.last_seen'), value: lastSeenAt, kind: 'timestamp' },
  ];
  const profile = { id: 'profile', label: t('people.profile'), href: `/learners/${item.learnerId}` };
  return {
    title: learner,
    subtitle: course,
    sections: [
      { id: 'overview', title: t('nav.enrolments'), fields, actions: [profile] },
      { id: 'activity', fields: times },
    ],
  };
}

export function createEnrolmentForm(t: Translate, campus: Campus, item: Enrolment): Dictionary {
  const { learner, course } = namesOf(campus, item);
  const schema = [
    field('progress', 'slider', t('common.progress')),
    field('isCertified', 'switch', t('people.certified')),
  ];
  return { title: learner, subtitle: course, schema, values: item };
}

function namesOf(campus: Campus, { learnerId, courseId }: Enrolment): { learner?: string; course?: string } {
  return { learner: byId(campus.learners, learnerId)?.name, course: byId(campus.courses, courseId)?.title };
}
