import { setTimeout as sleep } from 'node:timers/promises';
import { PassingFault } from './engine.ts';
import { BadAnswer } from './protect.ts';

const FIRST_WAIT = 500;
const LONGEST_WAIT = 60_000;

/** Tries again at once after a bad answer, and after a passing fault with a wait that doubles each time. */
export async function withRetries<Result>(retries: number, attempt: () => Promise<Result>): Promise<Result> {
  for (let tried = 0; ; tried++) {
    try {
      return await attempt();
    } catch (error) {
      if (tried >= retries || !(error instanceof PassingFault || error instanceof BadAnswer)) throw error;
      if (error instanceof BadAnswer) continue;
      const wait = Math.min(
        error.wait !== undefined && error.wait >= 0 ? error.wait : FIRST_WAIT * 2 ** tried,
        LONGEST_WAIT,
      );
      console.error(`${error.message}\nTrying again in ${wait / 1000} s.`);
      await sleep(wait);
    }
  }
}
