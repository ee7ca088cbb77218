import type { BlockDescriptor, PageContract } from 'lodger';
import { can, MANAGER, type Account } from '../data/accounts.ts';
import {
  byId,
  CATEGORIES,
  enrolmentsIn,
  STATUSES,
  type Campus,
  type Course,
  type Status,
} from '../data/campus.ts';
import { createCampus } from '../data/seed.ts';
import { applyView, type Option, type TableRules, type TableView } from '../data/table-view.ts';
import type { Translate } from '../i18n/translate.ts';
import { contract, link, request, type ActionDescriptor } from './parts.ts';

export const STATUS_TONES = { draft: 'info', published: 'success', archived: 'neutral' } as const;

interface CourseRow extends Pick<
  Course,
  'id' | 'title' | 'code' | 'category' | 'status' | 'teacherId' | 'startsOn'
> {
  course: { text: string; sublabel: string };
  teacher: string;
  state: { label: string; appearance: string };
  taken: { value: number; max: number; label: string };
}

interface CoursesOptions {
  view?: TableView;
  /** The filter tab. Every course when absent. */
  status?: Status;
  account?: Account;
}

export function createCoursesPageContract(
  t: Translate,
  campus: Campus = createCampus(),
  { view = {}, status, account = MANAGER }: CoursesOptions = {},
): PageContract {
  const having = (wanted?: Status): Course[] =>
    campus.courses.filter((course) => !wanted || course.status === wanted);
  const rows = having(status)
    .toSorted((a, b) => b.updatedAt - a.updatedAt)
    .map((course) => courseRow(t, campus, course));

  return contract(t, {
    key: 'courses',
    title: t('courses.title'),
    subtitle: t('courses.subtitle'),
    actions: [newCourseAction(t)],
    filterTabs: [
      { key: 'all', label: t('common.all'), badge: String(having().length) },
      ...STATUSES.map((key) => ({ key, label: t(`status.${key}`), badge: String(having(key).length) })),
    ],
    activeFilterTab: status ?? 'all',
    help: { title: t('courses.title'), body: t('help.courses'), tips: [{ text: t('help.courses_tip') }] },
    regions: { content: [table(t, campus, rows, view, can(account, 'courses:delete'))] },
  });
}

export function newCourseAction(t: Translate): ActionDescriptor {
  return { ...link('new', t('courses.new'), '/courses/new'), intent: 'primary', icon: 'plus' };
}

export function deleteAction(t: Translate, endpoint: string, message: string): ActionDescriptor {
  const label = t('common.delete');
  return {
    ...request('delete', label, endpoint, 'delete'),
    intent: 'danger',
    icon: 'trash',
    confirmation: { title: t('courses.delete_title'), message, variant: 'danger', confirmLabel: label },
  };
}

export function categoryOptions(t: Translate): Option[] {
  return CATEGORIES.map((value) => ({ value, label: t(`category.${value}`) }));
}

function teacherOptions({ teachers }: Campus): Option[] {
  return teachers.map(({ id, name }) => ({ value: String(id), label: name }));
}

export function courseRow(t: Translate, campus: Campus, course: Course): CourseRow {
  const { id, title, code, category, status, teacherId, startsOn, seats } = course;
  const taken = enrolmentsIn(campus, course).length;
  return {
    id,
    title,
    code,
    category,
    status,
    teacherId,
    startsOn,
    course: { text: title, sublabel: `${code} · ${t(`category.${category}`)}` },
    teacher: byId(campus.teachers, teacherId)?.name ?? '',
    state: { label: t(`status.${status}`), appearance: STATUS_TONES[status] },
    taken: { value: taken, max: seats, label: `${taken}/${seats}` },
  };
}

export function courseRules(t: Translate, campus: Campus): TableRules<CourseRow> {
  return {
    searchText: ({ title, code, teacher }) => `${title}\n${code}\n${teacher}`,
    sortValues: {
      course: ({ title }) => title,
      teacher: ({ teacher }) => teacher,
      taken: ({ taken }) => taken.value,
      startsOn: ({ startsOn }) => startsOn,
    },
    filters: {
      category: {
        label: t('course.category'),
        type: 'multiselect',
        options: categoryOptions(t),
        keeps: ({ category }, values) => values.includes(category),
      },
      teacher: {
        label: t('course.teacher'),
        type: 'select',
        options: teacherOptions(campus),
        keeps: ({ teacherId }, values) => values.includes(String(teacherId)),
      },
      starts: {
        label: t('course.starts'),
        type: 'date_range',
        keeps: ({ startsOn }, [from, to]) => (!from || startsOn >= from) && (!to || startsOn <= to),
      },
    },
  };
}

function table(
  t: Translate,
  campus: Campus,
  rows: CourseRow[],
  view: TableView,
  mayDelete: boolean,
): BlockDescriptor {
  return {
    type: 'dense_table',
    key: 'courses',
    meta: { partialReloadKey: 'contract', multiSort: true, selectAll: true },
    data: {
      ...applyView(rows, view, courseRules(t, campus)),
      columns: [
        { key: 'course', label: t('course.course'), variant: 'annotated', sortable: true },
        { key: 'state', label: t('common.status'), variant: 'rich_status' },
        {
          key: 'teacher',
          label: t('course.teacher'),
          sortable: true,
          editable: {
            field: 'teacherId',
            component: 'select',
            props: { required: true, options: teacherOptions(campus) },
          },
        },
        { key: 'taken', label: t('course.seats_taken'), variant: 'progress', sortable: true },
        {
          key: 'startsOn',
          label: t('course.starts'),
          variant: 'timestamp',
          timestampFormat: 'date',
          editable: { component: 'date', props: { required: true } },
          sortable: true,
        },
      ],
      editAction: request('edit', t('common.edit'), '/courses/{id}', 'patch'),
      rowHref: '/courses/{id}',
      searchPlaceholder: t('courses.search'),
      emptyState: { icon: 'graduation-cap', title: t('courses.none'), description: t('courses.none_text') },
      rowActions: rowActions(t, mayDelete),
      bulkActions: bulkActions(t, mayDelete),
    },
  };
}

function rowActions(t: Translate, mayDelete: boolean): ActionDescriptor[] {
  return [
    {
      ...request('publish', t('courses.publish'), '/courses/{id}/publish'),
      icon: 'upload',
      visible_when: { field: 'status', operator: 'not_equals', value: 'published' },
    },
    { ...link('edit', t('common.edit'), '/courses/{id}/edit'), icon: 'pencil' },
    ...(mayDelete ? [deleteAction(t, '/courses/{id}', t('courses.delete_one'))] : []),
  ];
}

function bulkActions(t: Translate, mayDelete: boolean): ActionDescriptor[] {
  const archive = t('courses.archive');
  return [
    { ...request('publish', t('courses.publish'), '/courses/publish'), icon: 'upload' },
    {
      ...request('archive', archive, '/courses/archive'),
      icon: 'archive',
      confirmation: {
        title: t('courses.archive_title'),
        message: t('courses.archive_many'),
        confirmLabel: archive,
      },
    },
    ...(mayDelete ? [deleteAction(t, '/courses', t('courses.delete_many'))] : []),
  ];
}
