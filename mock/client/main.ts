import { createApp, registerBlock } from 'lodger';
import { content } from 'lodger/content';
import { createI18n } from 'lodger/i18n';
import { AccountPage } from './account-page.tsx';
import { GoalBlock } from './goal-block.tsx';

/** Stands where Moodle's `core/str` or `wp.i18n` would. */
async function resolveString(key: string): Promise<string> {
  const response = await fetch(`${import.meta.env.BASE_URL}string?key=${encodeURIComponent(key)}`);
  const text: unknown = await response.json();
  return typeof text === 'string' ? text : key;
}

registerBlock('campus_goal', GoalBlock);

// The account page's own words, for a language that is chosen in the browser and not on the server.
const messages = {
  en: async () => (await import('../i18n/locales/en/account.ts')).account,
  'pt-BR': async () => (await import('../i18n/locales/pt-BR/account.ts')).account,
  ar: async () => (await import('../i18n/locales/ar/account.ts')).account,
};

void createApp({
  i18n: createI18n({ messages }),
  plugins: [content],
  pages: { 'Campus/Account': AccountPage },
  asyncResolver: resolveString,
});
