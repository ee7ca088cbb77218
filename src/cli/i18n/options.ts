import { projectLocale, targetLocales } from './project/files.ts';
import { tagOf, type Settings } from './project/settings.ts';

export const CATALOGUES = { catalogues: { type: 'string' } } as const;
export const LOCALES = { locale: { type: 'string', multiple: true } } as const;

/** Those named by `--locale`, which may be repeated or hold a list, else all of the project's. */
export function chosenLocales(settings: Settings, given: readonly string[] | undefined): string[] {
  const named = given
    ?.flatMap((list) => list.split(','))
    .map((code) => projectLocale(settings, tagOf(code.trim())));
  return named ? [...new Set(named)] : targetLocales(settings);
}
