import { createI18n } from 'lodger/i18n';

export const STATES = ['missing', 'draft', 'published', 'outdated'] as const;
export const TONES = {
  missing: 'neutral',
  draft: 'info',
  published: 'success',
  outdated: 'warning',
} as const;

export interface Language {
  /** BCP 47, whatever the host's spelling. */
  tag: string;
  dir: 'ltr' | 'rtl';
  /** In the reader's language. */
  name: string;
}

const known = new Map<string, Language>();

export function languageOf(code: string, readersLocale: string): Language {
  const id = `${code} ${readersLocale}`;
  const found = known.get(id);
  if (found) return found;
  // A code that is none falls back to this one, which is for private use and has no name.
  const { locale: tag, dir } = createI18n({ locale: code, defaultLocale: 'qaa' });
  const name =
    new Intl.DisplayNames(readersLocale, {
      type: 'language',
      fallback: 'none',
      languageDisplay: 'standard',
    }).of(tag) ?? code;
  known.set(id, { tag, dir, name });
  return { tag, dir, name };
}
