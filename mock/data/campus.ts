import type { Lesson } from './lessons.ts';

export const CATEGORIES = ['data', 'design', 'business', 'languages'] as const;
export const STATUSES = ['draft', 'published', 'archived'] as const;
export const DAY = 86_400;

export type Category = (typeof CATEGORIES)[number];
export type Status = (typeof STATUSES)[number];

/** What the course forms edit. */
export interface CourseFields {
  title: string;
  code: string;
  category: Category;
  summary: string;
  teacherId: number;
  /** `YYYY-MM-DD` */
  startsOn: string;
  seats: number;
  selfEnrol: boolean;
}

export interface Course extends CourseFields {
  id: number;
  status: Status;
  updatedAt: number;
}

export interface Person {
  id: number;
  name: string;
  email: string;
}

export interface Learner extends Person {
  isSuspended: boolean;
  lastSeenAt: number;
}

export interface Enrolment {
  courseId: number;
  learnerId: number;
  /** From 0 to 100. */
  progress: number;
  enrolledAt: number;
  isCertified: boolean;
}

export interface Activity {
  kind: 'created' | 'updated' | 'published' | 'archived' | 'deleted';
  actor: string;
  courseId: number;
  courseTitle: string;
  at: number;
}

/** All of the demo's data. Times are Unix seconds. */
export interface Campus {
  courses: Course[];
  lastCourseId: number;
  teachers: Person[];
  learners: Learner[];
  enrolments: Enrolment[];
  /** Oldest first. */
  activity: Activity[];
  /** As the settings form last sent them. */
  settings?: Record<string, unknown>;
  lessons: Lesson[];
  /** What each editor last saved. */
  automation: Partial<Record<string, { revision: number; value: Record<string, unknown> }>>;
  /** The last run of the certificate job. */
  job?: { startedAt: number; total: number; issued: number };
}

export function now(): number {
  return Date.now() / 1000;
}

export function byId<Item extends { id: number }>(items: readonly Item[], id: unknown): Item | undefined {
  return items.find((item) => String(item.id) === String(id));
}

export function enrolmentsIn({ enrolments }: Campus, ...courses: readonly Course[]): Enrolment[] {
  return enrolments.filter(({ courseId }) => courses.some(({ id }) => id === courseId));
}

export function completed(enrolments: readonly Enrolment[]): Enrolment[] {
  return enrolments.filter(({ progress }) => progress === 100);
}

export function certificatesDue({ enrolments }: Campus): Enrolment[] {
  return completed(enrolments).filter(({ isCertified }) => !isCertified);
}

export function averageProgress(enrolments: readonly Enrolment[]): number {
  return Math.round(enrolments.reduce((sum, { progress }) => sum + progress, 0) / (enrolments.length || 1));
}

/** The enrolments of each of the last twelve weeks, oldest first. */
export function byWeek({ enrolments }: Campus): Enrolment[][] {
  const weeksAgo = ({ enrolledAt }: Enrolment): number => Math.floor((now() - enrolledAt) / (7 * DAY));
  return Array.from({ length: 12 }, (_, week) => enrolments.filter((item) => weeksAgo(item) === 11 - week));
}

export function isJobRunning({ job }: Campus): boolean {
  return job !== undefined && job.issued < job.total;
}
