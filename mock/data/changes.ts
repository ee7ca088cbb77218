import { certificatesDue, isJobRunning, now, type Activity, type Campus, type Course } from './campus.ts';

const JOB_SECONDS = 2;

/** Stamps a course as changed, and adds the change to the activity feed. */
export function record(campus: Campus, actor: string, kind: Activity['kind'], course: Course): void {
  course.updatedAt = Math.floor(now());
  campus.activity.push({ kind, actor, courseId: course.id, courseTitle: course.title, at: course.updatedAt });
}

export function removeCourse(campus: Campus, { id }: Course): void {
  campus.courses = campus.courses.filter((course) => course.id !== id);
  campus.enrolments = campus.enrolments.filter(({ courseId }) => courseId !== id);
}

export function startJob(campus: Campus): void {
  if (!isJobRunning(campus))
    campus.job = { startedAt: now(), total: certificatesDue(campus).length, issued: 0 };
}

/** Does the share of the job that a worker would have done by now, so that the host needs no timer. */
export function advanceJob(campus: Campus): void {
  const { job } = campus;
  if (!job) return;
  const target = Math.floor(job.total * Math.min(1, (now() - job.startedAt) / JOB_SECONDS));
  if (target <= job.issued) return;
  for (const enrolment of certificatesDue(campus).slice(0, target - job.issued)) enrolment.isCertified = true;
  job.issued = target;
}
