import * as v from 'valibot';
import { toNumber, toText, type Dictionary } from '../../src/lib/values.ts';
import type { Translate } from '../i18n/translate.ts';
import { byId, CATEGORIES, enrolmentsIn, type Campus, type Course, type CourseFields } from './campus.ts';

export const BASICS = ['title', 'code', 'category', 'summary'] as const;

interface Checked {
  /** Present only when every field is valid. */
  fields?: CourseFields;
  errors: Record<string, string>;
}

/** The server's own validation. `edited` is the course that the input is to replace. */
export function checkCourse(t: Translate, campus: Campus, input: Dictionary, edited?: Course): Checked {
  const taken = edited ? enrolmentsIn(campus, edited).length : 0;
  const text = v.pipe(v.unknown(), v.transform(toText), v.trim());
  const number = v.pipe(
    v.unknown(),
    v.transform((value) => toNumber(value) ?? 0),
  );
  const isFree = (code: string): boolean =>
    campus.courses.every((other) => other === edited || other.code !== code);

  const schema = v.object({
    title: v.pipe(
      text,
      v.check(({ length }) => length >= 3 && length <= 80, t('invalid.title')),
    ),
    code: v.pipe(
      text,
      v.toUpperCase(),
      v.regex(/^[A-Z]{3}-\d{3}$/, t('invalid.code')),
      v.check(isFree, t('invalid.code_taken')),
    ),
    category: v.picklist(CATEGORIES, t('invalid.category')),
    summary: v.pipe(text, v.maxLength(2000, t('invalid.summary'))),
    teacherId: v.pipe(
      number,
      v.check((id) => byId(campus.teachers, id) !== undefined, t('invalid.teacher')),
    ),
    startsOn: v.pipe(text, v.check(isRealDay, t('invalid.date'))),
    seats: v.pipe(
      number,
      v.check((seats) => Number.isInteger(seats) && seats >= 1 && seats <= 500, t('invalid.seats')),
      v.minValue(taken, t('invalid.seats_taken', { count: taken })),
    ),
    selfEnrol: v.pipe(
      text,
      v.transform((value) => ['true', '1'].includes(value)),
    ),
  });

  // A missing field is checked as an empty one, so that it gets its own message.
  const filled = Object.fromEntries(Object.keys(schema.entries).map((key) => [key, input[key] ?? '']));
  const result = v.safeParse(schema, filled, { abortPipeEarly: true });
  if (result.success) return { fields: result.output, errors: {} };
  return {
    errors: Object.fromEntries(result.issues.map((issue) => [v.getDotPath(issue) ?? '_', issue.message])),
  };
}

/** `Date` turns 30 February into March, so the day has to come back as it went in. */
function isRealDay(text: string): boolean {
  const day = new Date(`${text}T00:00:00Z`);
  return !Number.isNaN(day.getTime()) && day.toISOString().slice(0, 10) === text;
}
