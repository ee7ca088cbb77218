export const LANGUAGES = ['en', 'pt-BR', 'ar'];

export interface Fields {
  title: string;
  slug: string;
  body: string;
  /** By language. Every version shares it. */
  label?: unknown;
}

export interface Lesson {
  id: number;
  groupId: number;
  language: string;
  revision: number;
  /** The source's text when this was last edited. */
  basedOn?: string;
  draft?: Fields;
  published?: Fields;
  release?: { title: string; at: string; fields: Fields };
  /** What was published before, oldest first. */
  history: { at: number; author: string; fields: Fields }[];
  /** When each reader last said that it is open, by session. */
  readers: Map<string, { name: string; at: number }>;
}

export function createLesson(id: number, groupId: number, language: string, draft: Fields): Lesson {
  return { id, groupId, language, draft, revision: 1, history: [], readers: new Map() };
}

export function createLessons(): Lesson[] {
  const label = { en: 'Week one', 'pt-BR': 'Primeira semana', ar: '' };
  const source = createLesson(1, 1, 'en', {
    title: 'Reading a chart',
    slug: 'reading-a-chart',
    body: '<p>Begin with the <strong>axes</strong>, and only then look at the line.</p>',
    label,
  });
  const portuguese = createLesson(2, 1, 'pt-BR', {
    title: 'Como ler um gráfico',
    slug: 'como-ler-um-grafico',
    body: '<p>Comece pelos <strong>eixos</strong>, e só depois olhe a linha.</p>',
    label,
  });
  return [
    source,
    { ...portuguese, basedOn: textOf(source) },
    createLesson(3, 3, 'en', {
      title: 'Averages that mislead',
      slug: 'averages',
      body: '<p>One large value moves a mean.</p>',
    }),
  ];
}

export function fieldsOf({ draft, release, published }: Lesson): Fields {
  return draft ?? release?.fields ?? published ?? { title: '', slug: '', body: '' };
}

export function textOf(lesson: Lesson): string {
  return fieldsOf(lesson).title + fieldsOf(lesson).body;
}

export function sourceOf(lessons: readonly Lesson[], lesson: Lesson): Lesson {
  return lessons.find(({ id }) => id === lesson.groupId) ?? lesson;
}

/** The `versions` of a translations block, and the value of a language cell. */
export function versionsOf(lessons: readonly Lesson[], lesson: Lesson): Record<string, unknown>[] {
  const source = sourceOf(lessons, lesson);
  return LANGUAGES.map((language) => {
    const found = lessons.find((other) => other.groupId === lesson.groupId && other.language === language);
    if (!found) return { language, state: 'missing' };
    const isOutdated = found !== source && found.basedOn !== textOf(source);
    const state = isOutdated ? 'outdated' : found.published && !found.draft ? 'published' : 'draft';
    return { language, state, id: found.id, title: fieldsOf(found).title, href: `/lessons/${found.id}` };
  });
}
