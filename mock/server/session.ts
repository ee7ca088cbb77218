import { randomUUID } from 'node:crypto';
import type { Severity } from '../../src/contract/page.ts';
import { MANAGER, type Account } from '../data/accounts.ts';
import type { CourseFields } from '../data/campus.ts';
import type { Locale } from '../i18n/translate.ts';
import type { Fault } from './faults.ts';

export interface Session {
  id: string;
  csrfToken: string;
  surroundings: 'moodle' | 'wordpress' | 'bare';
  locale: Locale;
  /** The host's own dark mode, where it has one. */
  isDark: boolean;
  /** What the next request meets. */
  fault?: Fault;
  /** Absent after signing out. */
  account?: Account;
  /** These two wait for the first page that carries them. */
  flash: Partial<Record<Severity, string>>;
  errors: Record<string, string>;
  /** What the course wizard has gathered. */
  draft: Partial<CourseFields>;
}

/** A new visitor is signed in, so that the demo opens on its dashboard. */
export function createSession(): Session {
  return {
    id: randomUUID(),
    csrfToken: randomUUID(),
    surroundings: 'moodle',
    locale: 'en',
    isDark: false,
    account: MANAGER,
    flash: {},
    errors: {},
    draft: {},
  };
}

/** Gives what was waiting, and forgets it. */
export function take<Name extends 'flash' | 'errors'>(session: Session, name: Name): Session[Name] {
  const waiting = session[name];
  session[name] = {};
  return waiting;
}
