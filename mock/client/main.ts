import { createApp, registerBlock } from 'lodger';
import { AccountPage } from './account-page.tsx';
import { GoalBlock } from './goal-block.tsx';

/** Stands where Moodle's `core/str` or `wp.i18n` would. */
async function resolveString(key: string): Promise<string> {
  const response = await fetch(`${import.meta.env.BASE_URL}string?key=${encodeURIComponent(key)}`);
  const text: unknown = await response.json();
  return typeof text === 'string' ? text : key;
}

registerBlock('campus_goal', GoalBlock);

void createApp({ pages: { 'Campus/Account': AccountPage }, asyncResolver: resolveString });
