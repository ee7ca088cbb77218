import type { BlockDescriptor, PageContract } from 'lodger';
import type { Dictionary } from '../../src/lib/values.ts';
import { byId, type Campus, type Course, type CourseFields } from '../data/campus.ts';
import { createCampus, firstOf } from '../data/seed.ts';
import type { Translate } from '../i18n/translate.ts';
import { courseFacts } from './course.ts';
import { categoryOptions } from './courses.ts';
import { contract, field, link, request, type ActionDescriptor } from './parts.ts';

const WIZARD_STEPS = ['basics', 'schedule', 'review'] as const;

/** A step, with what the earlier ones have gathered. */
export type WizardState =
  | { step: 'basics' | 'schedule'; draft: Partial<CourseFields> }
  | { step: 'review'; draft: CourseFields };

export function createCourseWizardPageContract(
  t: Translate,
  campus: Campus = createCampus(),
  state: WizardState = { step: 'basics', draft: {} },
): PageContract {
  const current = WIZARD_STEPS.indexOf(state.step);
  const steps = WIZARD_STEPS.map((key, index) => ({
    key,
    label: t(`course.step.${key}`),
    status: index === current ? 'active' : index < current ? 'completed' : 'pending',
  }));
  const finish: ActionDescriptor[] = [
    link('back', t('common.back'), '/courses/new/schedule'),
    { ...request('create', t('course.create'), '/courses'), intent: 'primary' },
  ];

  return contract(t, {
    key: `course-new-${state.step}`,
    title: t('courses.new'),
    breadcrumbs: [{ label: t('courses.title'), href: '/courses' }, { label: t('courses.new') }],
    shell: 'immersive',
    template: 'wizard',
    meta: { steps, actions: state.step === 'review' ? finish : [] },
    regions: { content: [wizardBlock(t, campus, state)] },
  });
}

export function createCourseEditPageContract(
  t: Translate,
  campus: Campus = createCampus(),
  course: Course = firstOf(campus.courses),
): PageContract {
  const url = `/courses/${course.id}`;
  const form = {
    action: url,
    method: 'put',
    values: course,
    schema: [
      { kind: 'section', id: 'basics', label: t('course.step.basics'), children: basics(t) },
      {
        kind: 'section',
        id: 'schedule',
        label: t('course.step.schedule'),
        children: schedule(t, campus, course),
      },
    ],
    meta: { submitLabel: t('course.save'), cancelHref: url },
  };
  return contract(t, {
    key: `course-edit-${course.id}`,
    title: t('course.edit'),
    breadcrumbs: [
      { label: t('courses.title'), href: '/courses' },
      { label: course.title, href: url },
      { label: t('common.edit') },
    ],
    shell: 'basic',
    regions: { content: [{ type: 'form_panel', key: 'course', data: form }] },
  });
}

function wizardBlock(t: Translate, campus: Campus, { step, draft }: WizardState): BlockDescriptor {
  if (step === 'review') {
    const sections = [{ id: 'review', title: draft.title, fields: courseFacts(t, campus, draft) }];
    return { type: 'detail_panel', key: step, data: { columns: 2, sections } };
  }
  const leave =
    step === 'basics'
      ? { cancelHref: '/courses' }
      : { cancelHref: '/courses/new', cancelLabel: t('common.back') };
  return {
    type: 'form_panel',
    key: step,
    data: {
      action: `/courses/new/${step}`,
      method: 'post',
      values: { seats: 30, ...draft },
      schema: step === 'basics' ? basics(t) : schedule(t, campus, draft),
      meta: { submitLabel: t('common.continue'), ...leave },
    },
  };
}

function basics(t: Translate): Dictionary[] {
  return [
    field('title', 'text', t('course.title'), { required: true }),
    {
      kind: 'group',
      id: 'filing',
      columns: 2,
      children: [
        field('code', 'text', t('course.code'), { required: true, helpText: t('course.code_help') }),
        field('category', 'select', t('course.category'), { required: true, options: categoryOptions(t) }),
      ],
    },
    field('summary', 'textarea', t('course.summary'), { rows: 6, helpText: t('course.summary_help') }),
  ];
}

function schedule(t: Translate, campus: Campus, { teacherId }: Partial<CourseFields>): Dictionary[] {
  const teacher = byId(campus.teachers, teacherId);
  return [
    field('teacherId', 'entity_picker', t('course.teacher'), {
      required: true,
      autocompleteHref: '/teachers/search',
      autocompleteMinChars: 1,
      entitySubtitleField: 'email',
      initialOption: teacher && { value: String(teacher.id), label: teacher.name },
    }),
    {
      kind: 'group',
      id: 'intake',
      columns: 2,
      children: [
        field('startsOn', 'date', t('course.starts'), { required: true }),
        field('seats', 'int', t('course.seats'), { required: true, min: 1, max: 500 }),
      ],
    },
    field('selfEnrol', 'switch', t('course.self_enrol')),
  ];
}
