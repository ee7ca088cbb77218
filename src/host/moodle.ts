import { toMoodleId } from '../i18n/hosts/moodle-id.ts';
import { own } from '../lib/values.ts';
import type { Host } from './host.ts';
import { resolveMoodleString } from './moodle-strings.ts';
import { isScript, standalone } from './standalone.ts';

interface MoodleConfig {
  sesskey?: string;
  language?: string;
  wwwroot?: string;
}

const config = (): MoodleConfig | undefined => (globalThis as { M?: { cfg?: MoodleConfig } }).M?.cfg;

export const moodle: Host = {
  ...standalone,
  name: 'moodle',
  detect: () => config() !== undefined,
  // In the query, because Moodle does not look into a JSON body.
  token: { ...standalone.token, header: undefined, param: 'sesskey' },
  pageToken: () => config()?.sesskey,
  isAppUrl: (url, page) => (!isScript(url) && !isScript(page)) || pluginOf(url) === pluginOf(page),
  isLoginUrl: ({ pathname }) => pathname.endsWith('/login/index.php'),
  isLoginPage: (html) => html.includes('id="page-login-index"'),
  resolveString: resolveMoodleString,
  findMessage: ({ key, strings }) => own(strings, toMoodleId(key)),
  // `<html lang>` drops the region.
  language: () => config()?.language ?? standalone.language(),
  menuSelector: '.drawer-left.show',
};

/** The first two parts of a path within the site, such as `local/shop`. */
function pluginOf({ pathname }: { pathname: string }): string {
  const site = new URL(config()?.wwwroot ?? '/', location.href).pathname.replace(/\/?$/, '/');
  return pathname.slice(site.length).split('/', 2).join('/');
}
