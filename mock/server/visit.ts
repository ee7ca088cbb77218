import type { HttpRequest, Reply } from '../../src/cli/server/http.ts';
import type { Translate } from '../i18n/translate.ts';
import type { Assets } from './assets.ts';
import type { Session } from './session.ts';

/** One request, with all that is known about its sender. */
export interface Visit extends HttpRequest {
  session: Session;
  t: Translate;
  assets: Assets;
}

export type App = (visit: Visit) => Reply;
