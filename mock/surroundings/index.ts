import { escapeHtml } from '../../src/cli/server/http.ts';
import { LOCALES } from '../i18n/translate.ts';
import type { Visit } from '../server/visit.ts';
import { bare } from './bare.ts';
import { stylesheet } from './html.ts';
import { moodle } from './moodle.ts';
import type { Surroundings } from './surroundings.ts';
import { switcher } from './switches.ts';
import { wordpress } from './wordpress.ts';

export function surroundingsOf({ session }: Visit): Surroundings {
  return { moodle, wordpress, bare }[session.surroundings];
}

/** The host's whole page round `content`, which is HTML. */
export function hostDocument(visit: Visit, { title, content }: { title: string; content: string }): string {
  const { locale } = visit.session;
  const chrome = { content, switcher: switcher(visit) };
  const { head, body, rootAttributes = '' } = surroundingsOf(visit).frame(visit, chrome);
  return `<!doctype html>
    <html lang="${locale}" dir="${LOCALES[locale].direction}" ${rootAttributes}>
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>${escapeHtml(title)}</title>
        <link rel="icon" href="data:,">
        ${head}${stylesheet('switcher')}
      </head>
      ${body}
    </html>`;
}
