import { describeFaults, read } from '../contract/read.ts';
import { leadsTo } from '../lib/url.ts';
import type { Dictionary } from '../lib/values.ts';
import type { Host } from './host.ts';
import { moodle } from './moodle.ts';
import { hostSettings, type HostSettings, type ReadSettings } from './settings.ts';
import { standalone } from './standalone.ts';
import { wordpress } from './wordpress.ts';

/** In the order of detection. */
const HOSTS = { moodle, wordpress, standalone };

/** One object for equal settings, so that what depends on the host is not redone at each visit. */
const built = new Map<string, Host>();

/** The app's own settings, which win over a backend's. Throws when one is wrong. */
export function readHostSettings(input: HostSettings): ReadSettings {
  const { value = {}, faults } = read(hostSettings, input);
  if (faults.length > 0) throw new TypeError(`The \`host\` option is wrong. ${describeFaults(faults)}`);
  return value;
}

/** The detected host, changed by the `lodgerHost` shared prop and the app's settings. */
export function hostOf(props: Dictionary, appSettings?: ReadSettings): Host {
  if (typeof document === 'undefined') return standalone;
  const settings = { ...read(hostSettings, props.lodgerHost ?? {}).value, ...appSettings };
  const names = Object.keys(HOSTS) as (keyof typeof HOSTS)[];
  const name = settings.name ?? names.find((known) => HOSTS[known].detect(props)) ?? 'standalone';

  const id = JSON.stringify([name, settings]);
  const host = built.get(id) ?? withSettings(HOSTS[name], settings);
  built.set(id, host);
  return host;
}

function withSettings(host: Host, settings: ReadSettings): Host {
  const { appUrl, domain, timeZone, tokenProp, tokenHeader: header, tokenParam: param } = settings;
  const { token, resolveString, findMessage } = host;
  return {
    ...host,
    token: {
      ...token,
      ...((header ?? param) !== undefined && { header, param }),
      props: tokenProp ? [tokenProp] : token.props,
      maxAgeMs: settings.tokenMaxAgeMs ?? token.maxAgeMs,
    },
    isAppUrl: appUrl ? ({ href }) => leadsTo(appUrl, href) : host.isAppUrl,
    appId: (page) => appUrl?.split('?')[1] ?? host.appId(page),
    keyedChanges: settings.keyedChanges,
    debug: settings.debug,
    resolveString: resolveString && ((key, component) => resolveString(key, component || domain)),
    findMessage: findMessage && ((message) => findMessage({ ...message, domain: message.domain || domain })),
    timeZone: timeZone ? () => timeZone : host.timeZone,
    site: settings,
    tableParams: { ...host.tableParams, ...settings.tableParams },
    firstPage: settings.firstPage ?? host.firstPage,
    barSelector: settings.barSelector ?? host.barSelector,
    menuSelector: settings.menuSelector ?? host.menuSelector,
  };
}
