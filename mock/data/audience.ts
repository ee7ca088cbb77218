import { holds } from '../../src/contract/condition.ts';
import { isDictionary, own, toText, type Dictionary } from '../../src/lib/values.ts';
import { averageProgress, byId, type Campus } from './campus.ts';

/** The operators that a form's conditions lack. */
const TESTS: Readonly<Record<string, (actual: string, wanted: string) => boolean>> = {
  contains: (actual, wanted) => actual.includes(wanted),
  not_contains: (actual, wanted) => !actual.includes(wanted),
  starts_with: (actual, wanted) => actual.startsWith(wanted),
  not_empty: (actual) => actual !== '',
  before: (actual, wanted) => actual < wanted,
  after: (actual, wanted) => actual > wanted,
};

export const dictionariesIn = (list: unknown): Dictionary[] =>
  Array.isArray(list) ? list.filter(isDictionary) : [];

/** How many learners match every rule of some group. */
export function estimateAudience(campus: Campus, { groups }: Dictionary): { matched: number; total: number } {
  const matched = campus.learners.filter(({ id, email, isSuspended, lastSeenAt }) => {
    const taken = campus.enrolments.filter(({ learnerId }) => learnerId === id);
    const facts: Dictionary = {
      email,
      suspended: isSuspended,
      seen: new Date(lastSeenAt * 1000).toISOString().slice(0, 10),
      courses: taken.length,
      progress: averageProgress(taken),
      subject: byId(campus.courses, taken[0]?.courseId)?.category,
    };
    const fits = (rule: Dictionary): boolean => {
      const [field, operator] = [toText(rule.field), toText(rule.operator)];
      return (
        own(TESTS, operator)?.(toText(own(facts, field)), toText(rule.value)) ??
        holds({ field, operator, value: rule.value }, facts)
      );
    };
    return dictionariesIn(groups).some(({ rules }) => dictionariesIn(rules).every(fits));
  });
  return { matched: matched.length, total: campus.learners.length };
}
