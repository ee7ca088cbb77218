import { router } from '@inertiajs/react';
import type { Progress } from '../router.ts';
import { answerIn } from './track.ts';

/** Tells when visits that show progress begin, and how the last of them ends. */
export function watchProgress(onChange: (progress: Progress) => void): () => void {
  const running = new Set<string>();
  // Inertia calls a visit completed even when it failed, and reports the failure just before.
  let hasFailed = false;

  const stops = [
    router.on('start', ({ detail: { visit } }) => {
      if (!visit.showProgress || visit.prefetch) return;
      if (running.size === 0) onChange('running');
      running.add(visit.id);
    }),
    router.on('httpException', ({ detail }) => {
      const answer = answerIn(detail.response);
      hasFailed = !answer || answer.failure !== undefined || answer.result?.success === false;
    }),
    router.on('networkError', () => void (hasFailed = true)),
    router.on('finish', ({ detail: { visit } }) => {
      const ending = hasFailed || visit.cancelled ? 'failed' : 'completed';
      hasFailed = false;
      if (running.delete(visit.id) && running.size === 0)
        onChange(visit.interrupted ? 'interrupted' : ending);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
