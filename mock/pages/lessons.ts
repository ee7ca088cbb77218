import type { BlockDescriptor, PageContract } from 'lodger';
import type { Dictionary } from '../../src/lib/values.ts';
import { fieldsOf, LANGUAGES, sourceOf, versionsOf, type Fields, type Lesson } from '../data/lessons.ts';
import type { Translate } from '../i18n/translate.ts';
import { contract, field } from './parts.ts';

export function createLessonsPageContract(t: Translate, lessons: readonly Lesson[]): PageContract {
  const rows = lessons
    .filter(({ id, groupId }) => id === groupId)
    .map((lesson) => ({
      id: lesson.id,
      title: fieldsOf(lesson).title,
      languages: versionsOf(lessons, lesson),
    }));
  const columns = [
    { key: 'title', label: t('lessons.title'), variant: 'link', href: '/lessons/{id}' },
    { key: 'languages', label: t('lessons.languages'), variant: 'language' },
  ];
  return contract(t, {
    key: 'lessons',
    title: t('nav.lessons'),
    regions: { content: [{ type: 'dense_table', key: 'lessons', data: { columns, rows } }] },
  });
}

export function createLessonPageContract(
  t: Translate,
  lessons: readonly Lesson[],
  lesson: Lesson,
  askedView: string | null,
): PageContract {
  const url = `/lessons/${lesson.id}`;
  const { draft, published, release } = lesson;
  const views = [
    ...(draft ? [{ key: 'draft', fields: draft }] : []),
    ...(published ? [{ key: 'published', fields: published }] : []),
    ...(release ? [{ key: 'release', ...release }] : []),
  ];
  const shown = views.find(({ key }) => key === askedView) ?? views[0];
  const offered = {
    publish: draft ?? release,
    unpublish: published,
    discard: draft && published,
    duplicate: true,
    restore: true,
    release: draft,
    presence: true,
  };
  const bar = {
    id: lesson.id,
    revision: lesson.revision,
    view: shown?.key,
    views: views.map(({ fields: _fields, ...view }) => ({ ...view, href: `${url}?view=${view.key}` })),
    history: lesson.history.map(({ at, author }, id) => ({ id, at, author })).toReversed(),
    releases: [
      ...new Map(
        lessons.flatMap((other) =>
          other.release
            ? [[other.release.at, { id: other.id, title: other.release.title, at: other.release.at }]]
            : [],
        ),
      ).values(),
    ],
    ...endpoints(url, offered),
    presenceIntervalMs: 3000,
  };
  const isAlone = (other: Lesson): boolean =>
    other.groupId !== lesson.groupId &&
    lessons.every((third) => third === other || third.groupId !== other.groupId);
  const translations = {
    groupId: lesson.groupId,
    source: sourceOf(lessons, lesson).language,
    current: lesson.language,
    versions: versionsOf(lessons, lesson),
    document: fieldsOf(sourceOf(lessons, lesson)),
    exclude: ['slug'],
    linkable: lessons.filter(isAlone).map((other) => ({ id: other.id, title: fieldsOf(other).title })),
    ...endpoints(url, { create: true, link: true, unlink: true, delete: true, publishAll: true }),
  };
  return contract(t, {
    key: `lesson-${lesson.id}`,
    title: fieldsOf(lesson).title,
    breadcrumbs: [{ label: t('nav.lessons'), href: '/lessons' }],
    template: 'sidebar',
    regions: {
      header: [{ type: 'document_bar', key: 'document', data: bar }],
      main: [form(t, lesson, shown?.fields, shown === views[0])],
      aside: [
        { type: 'translations', key: 'translations', title: t('lessons.languages'), data: translations },
      ],
    },
  });
}

function endpoints(url: string, offered: Dictionary): Dictionary {
  return Object.fromEntries(
    Object.entries(offered).map(([name, isOffered]) => [
      `${name}Endpoint`,
      isOffered ? `${url}/${name}` : null,
    ]),
  );
}

/** Only the newest view can be edited, and saving it makes a draft. */
function form(
  t: Translate,
  { id, revision }: Lesson,
  fields: Fields | undefined,
  isNewest: boolean,
): BlockDescriptor {
  if (!isNewest)
    return { type: 'markdown_panel', key: 'text', title: fields?.title, data: { content: fields?.body } };
  const schema = [
    field('revision', 'hidden', ''),
    field('title', 'text', t('lessons.title'), { required: true }),
    field('slug', 'text', t('lessons.slug')),
    field('body', 'richtext', t('lessons.body')),
    field('label', 'localized', t('lessons.label'), { languages: LANGUAGES, source: 'en' }),
  ];
  const meta = { submitLabel: t('lessons.save'), cancelHref: '/lessons' };
  return {
    type: 'form_panel',
    key: 'lesson',
    data: { action: `/lessons/${id}/save`, schema, values: { ...fields, revision }, meta },
  };
}
