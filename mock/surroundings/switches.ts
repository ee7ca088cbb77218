import { escapeHtml, BadRequest, localPart, redirect, type Reply } from '../../src/cli/server/http.ts';
import { LOCALES, type Locale } from '../i18n/translate.ts';
import { FAULTS } from '../server/faults.ts';
import type { Visit } from '../server/visit.ts';

const HOSTS = ['moodle', 'wordpress', 'bare'] as const;
const LANGUAGES = Object.keys(LOCALES) as Locale[];

/** Inline, because the host's own pages load no bundle. The address is read late: visits change it. */
const SCRIPT = `document.addEventListener('change', ({ target }) => {
  if (target.matches('[data-host-dark]')) {
    document.documentElement.dataset.bsTheme = target.checked ? 'dark' : 'light';
    fetch('/?dark=' + Number(target.checked), { redirect: 'manual', keepalive: true });
  } else if (target.matches('.host-switcher select')) {
    const url = new URL(location.href);
    url.searchParams.set(target.name, target.value);
    location.replace(url);
  }
});`;

/** The controls in the host's bar. */
export function switcher({ session, t }: Visit): string {
  const select = (name: string, label: string, current: string, options: [string, string][]): string => {
    const items = options.map(
      ([value, text]) =>
        `<option value="${value}" ${value === current ? 'selected' : ''}>${escapeHtml(text)}</option>`,
    );
    return `<select name="${name}" aria-label="${escapeHtml(label)}" autocomplete="off">${items.join('')}</select>`;
  };
  const parts = [
    select(
      'host',
      t('host.surroundings'),
      session.surroundings,
      HOSTS.map((name) => [name, t(`host.${name}`)]),
    ),
    select(
      'lang',
      t('host.language'),
      session.locale,
      LANGUAGES.map((tag) => [tag, LOCALES[tag].name]),
    ),
  ];
  return `<div class="host-switcher">${parts.join('')}</div><script>${SCRIPT}</script>`;
}

/** Takes `host`, `lang`, `dark` and `fault` from any address into the session, and goes on without them. */
export function applySwitches({ method, headers, url, session }: Visit): Reply | undefined {
  if (method !== 'GET' || headers['x-inertia'] !== undefined) return undefined;
  const rest = new URL(url);

  function pick<Value extends string>(name: string, values: readonly Value[]): Value | undefined {
    const asked = url.searchParams.get(name);
    if (asked === null) return undefined;
    const value = values.find((candidate) => candidate === asked);
    if (!value) throw new BadRequest(`"${name}" takes ${values.join(', ')}, not "${asked}".`);
    rest.searchParams.delete(name);
    return value;
  }

  const [host, lang, dark] = [pick('host', HOSTS), pick('lang', LANGUAGES), pick('dark', ['0', '1'])];
  const fault = pick('fault', FAULTS);
  if (!host && !lang && !dark && !fault) return undefined;
  session.fault = fault;
  session.surroundings = host ?? session.surroundings;
  session.locale = lang ?? session.locale;
  if (dark) session.isDark = dark === '1';
  return redirect(localPart(rest));
}
