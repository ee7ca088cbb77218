import { jsonReply, redirect, type Reply } from '../../src/cli/server/http.ts';
import { isDictionary, toText, type Dictionary } from '../../src/lib/values.ts';
import { byId, now } from '../data/campus.ts';
import { createLesson, fieldsOf, sourceOf, textOf, type Fields, type Lesson } from '../data/lessons.ts';
import { createLessonPageContract, createLessonsPageContract } from '../pages/lessons.ts';
import { refuse, show, type Route, type SignedInVisit } from './route.ts';

/** Gives the lesson to show next, or why the change is refused. */
type Change = (lesson: Lesson, visit: SignedInVisit) => Lesson | { error: string };

const PRESENT_FOR_SECONDS = 8;

const toFields = ({ title, slug, body, label }: Dictionary): Fields => ({
  title: toText(title),
  slug: toText(slug),
  body: toText(body),
  label,
});

function publish(lesson: Lesson, { account }: SignedInVisit): Lesson {
  const fields = fieldsOf(lesson);
  lesson.history.push({ at: Math.floor(now()), author: account.name, fields });
  return Object.assign(lesson, { published: fields, draft: undefined, release: undefined });
}

function added(
  { campus: { lessons } }: SignedInVisit,
  fields: Fields,
  language: string,
  groupId?: number,
): Lesson {
  const id = Math.max(...lessons.map((lesson) => lesson.id)) + 1;
  const lesson = createLesson(id, groupId ?? id, language, fields);
  lessons.push(lesson);
  return Object.assign(lesson, { basedOn: textOf(sourceOf(lessons, lesson)) });
}

/** Those that carry a revision. */
const OF_ONE: Record<string, Change> = {
  save(lesson, { body, campus, session, t }) {
    lesson.draft = toFields(body);
    session.flash.success = t('lessons.saved');
    return Object.assign(lesson, { basedOn: textOf(sourceOf(campus.lessons, lesson)) });
  },
  publish,
  unpublish: (lesson) => Object.assign(lesson, { draft: fieldsOf(lesson), published: undefined }),
  discard: (lesson) => Object.assign(lesson, { draft: undefined }),
  duplicate: (lesson, visit) => added(visit, { ...fieldsOf(lesson), slug: '' }, lesson.language),
  restore: (lesson, { body }) =>
    Object.assign(lesson, { draft: lesson.history[Number(body.versionId)]?.fields ?? lesson.draft }),
  release(lesson, visit) {
    const { body, campus, t } = visit;
    const { title, at } = byId(campus.lessons, body.releaseId)?.release ?? {
      title: toText(body.title),
      at: toText(body.publishAt),
    };
    if (at === '') return publish(lesson, visit);
    if (!(Date.parse(at) > Date.now())) return { error: t('lessons.past') };
    return Object.assign(lesson, {
      release: { title: title || t('lessons.release'), at, fields: fieldsOf(lesson) },
      draft: undefined,
    });
  },
};

const OF_GROUP: Record<string, Change> = {
  create: ({ groupId }, visit) =>
    added(
      visit,
      toFields(isDictionary(visit.body.document) ? visit.body.document : {}),
      toText(visit.body.language),
      groupId,
    ),
  link: withOther((other, { groupId }, { body }) =>
    Object.assign(other, { groupId, language: toText(body.language) }),
  ),
  unlink: withOther((other) => Object.assign(other, { groupId: other.id })),
  delete: withOther(
    (other, _, { campus }) => (campus.lessons = campus.lessons.filter((lesson) => lesson !== other)),
  ),
  publishAll(lesson, visit) {
    for (const other of visit.campus.lessons)
      if (other.groupId === lesson.groupId && (other.draft ?? other.release))
        publish(other, visit).revision++;
    return lesson;
  },
};

function withOther(change: (other: Lesson, lesson: Lesson, visit: SignedInVisit) => unknown): Change {
  return (lesson, visit) => {
    const other = byId(visit.campus.lessons, visit.body.id);
    if (!other) return { error: visit.t('common.gone') };
    const source = sourceOf(visit.campus.lessons, lesson);
    change(other, lesson, visit);
    return other === lesson ? source : lesson;
  };
}

function withLesson(answer: (visit: SignedInVisit, lesson: Lesson) => Reply): Route['answer'] {
  return (visit) => {
    const lesson = byId(visit.campus.lessons, visit.id);
    return lesson ? answer(visit, lesson) : refuse(visit, 404);
  };
}

export const lessonRoutes: Route[] = [
  {
    at: 'GET /lessons',
    answer: (visit) => show(visit, createLessonsPageContract(visit.t, visit.campus.lessons)),
  },
  {
    at: 'GET /lessons/:id',
    answer: withLesson((visit, lesson) =>
      show(
        visit,
        createLessonPageContract(visit.t, visit.campus.lessons, lesson, visit.url.searchParams.get('view')),
      ),
    ),
  },
  {
    at: 'POST /lessons/:id/presence',
    answer: withLesson(({ session, account }, { readers }) => {
      readers.set(session.id, { name: account.name, at: now() });
      return jsonReply({
        users: [...readers].flatMap(([id, { name, at }]) =>
          id !== session.id && at > now() - PRESENT_FOR_SECONDS ? { name } : [],
        ),
      });
    }),
  },
  ...Object.entries({ ...OF_ONE, ...OF_GROUP }).map(([name, change]): Route => ({
    at: `POST /lessons/:id/${name}`,
    needs: 'courses:edit',
    answer: withLesson((visit, lesson) => {
      const { session, body, t } = visit;
      const isStale = name in OF_ONE && toText(body.revision) !== String(lesson.revision);
      const next = isStale ? { error: t('automation.stale') } : change(lesson, visit);
      if ('error' in next) session.errors = { [isStale ? 'revision' : '_']: next.error };
      else if (name in OF_ONE) lesson.revision++;
      return redirect(`/lessons/${('error' in next ? lesson : next).id}`);
    }),
  })),
];
