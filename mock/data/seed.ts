import {
  CATEGORIES,
  DAY,
  now,
  type Activity,
  type Campus,
  type Category,
  type Course,
  type Enrolment,
  type Learner,
  type Person,
  type Status,
} from './campus.ts';
import { createLessons } from './lessons.ts';

const TITLES: Record<Category, string> = {
  data: 'Statistics from Scratch|SQL for Analysts|Charts That Explain|Cleaning Messy Data|Python for Spreadsheet Users|Forecasting Basics|Survey Design|Data Ethics',
  design:
    'Typography on Screen|Interviewing Users|Colour and Contrast|Accessible Forms|Prototyping on Paper|Design Systems|Writing for Interfaces|Motion with Purpose',
  business:
    'Reading a Balance Sheet|Leading a First Team|Negotiation in Practice|Planning Small Projects|Pricing a Service|Giving Feedback|Hiring Well|Presenting to a Board',
  languages:
    'Everyday Portuguese|Arabic Script and Sounds|English for Meetings|Spanish for Travel|Academic Writing|French Conversation|Japanese Kana|Sign Language Basics',
};
const TEACHERS = [
  'Helena Duarte',
  'Omar Haddad',
  'Priya Raman',
  'Jonas Keller',
  'Amara Okafor',
  'Mei Tanaka',
];
const GIVEN_NAMES = 'Ana Bruno Chloe Dmitri Elif Farid Grace Hugo Ines Jamal Karin Luca Nadia'.split(' ');
const FAMILY_NAMES = 'Almeida Becker Costa Diallo Evans Farouk Novak Silva Yilmaz Zhang Moreau'.split(' ');
const STATUS_CYCLE: readonly Status[] = [
  'published',
  'published',
  'draft',
  'published',
  'published',
  'archived',
  'published',
];

/** A whole number from 0 up to, but not including, `limit`. */
type Dice = (limit: number) => number;

/** The same campus every time, with its dates counted back from today. */
export function createCampus(): Campus {
  const dice = createDice();
  const teachers = TEACHERS.map((name, index) => person(name, index));
  const learners = Array.from({ length: 96 }, (_, index) => learner(index, dice));
  const courses = CATEGORIES.flatMap((category) =>
    TITLES[category].split('|').map((title, place) => ({ title, category, place })),
  ).map((entry, index) => course(entry, index, dice));

  return {
    courses,
    automation: {},
    lessons: createLessons(),
    lastCourseId: courses.length,
    teachers,
    learners,
    enrolments: courses.flatMap((item) => enrolments(item, learners, dice)),
    activity: courses.map(lastChange).toSorted((a, b) => a.at - b.at),
  };
}

function createDice(): Dice {
  let state = 20_240;
  return (limit) => {
    state = (state * 48_271) % 2_147_483_647;
    return state % limit;
  };
}

function ago(seconds: number): number {
  return Math.floor(now()) - seconds;
}

function person(name: string, index: number): Person {
  return { id: index + 1, name, email: `${name.toLowerCase().replace(' ', '.')}@example.org` };
}

function learner(index: number, dice: Dice): Learner {
  const name = [GIVEN_NAMES, FAMILY_NAMES].map((names) => names[index % names.length]).join(' ');
  return { ...person(name, index), isSuspended: index % 17 === 5, lastSeenAt: ago(600 + dice(36 * DAY)) };
}

function course(
  { title, category, place }: { title: string; category: Category; place: number },
  index: number,
  dice: Dice,
): Course {
  const status = STATUS_CYCLE[index % STATUS_CYCLE.length] ?? 'draft';
  const daysSinceStart = status === 'draft' ? -14 - dice(45) : dice(84);
  return {
    id: index + 1,
    title,
    code: `${category.slice(0, 3).toUpperCase()}-${101 + place}`,
    category,
    status,
    summary: [
      `**${title}** is a six-week course built round one project of your own. It assumes no earlier study.`,
      '### Each week',
      '- A short reading and a worked example\n- An exercise, with written feedback\n- One hour in a small group',
    ].join('\n\n'),
    teacherId: 1 + dice(TEACHERS.length),
    startsOn: new Date(ago(daysSinceStart * DAY) * 1000).toISOString().slice(0, 10),
    seats: 40 + 10 * dice(3),
    selfEnrol: dice(3) > 0,
    updatedAt: ago(1800 + dice(12 * DAY)),
  };
}

function enrolments({ id, status, seats }: Course, learners: readonly Learner[], dice: Dice): Enrolment[] {
  if (status === 'draft') return [];
  const share = 12 + dice(36);
  return learners
    .filter(() => dice(100) < share)
    .slice(0, seats)
    .map((member) => {
      // The lesser of two throws, so that enrolment grows towards today.
      const days = Math.min(dice(84), dice(130));
      const progress = Math.min(100, dice(days * 5 + 110));
      return {
        courseId: id,
        learnerId: member.id,
        progress,
        enrolledAt: ago(days * DAY + 3600),
        isCertified: progress === 100 && days > 14,
      };
    });
}

function lastChange({ id, title, status, teacherId, updatedAt }: Course): Activity {
  return {
    kind: status === 'draft' ? 'created' : status,
    actor: TEACHERS[teacherId - 1] ?? '',
    courseId: id,
    courseTitle: title,
    at: updatedAt,
  };
}

/** The record that a page factory shows when it is given none. */
export function firstOf<Item>([first]: readonly Item[]): Item {
  if (first === undefined) throw new Error('The campus has no such record to show.');
  return first;
}
