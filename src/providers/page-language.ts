import { read } from '../contract/read.ts';
import { theme } from '../contract/shared-props.ts';
import type { Host } from '../host/host.ts';
import { internalsOf, type I18n } from '../i18n/core/create-i18n.ts';
import { toLocaleTag } from '../i18n/core/locale.ts';
import type { HostTexts } from '../i18n/core/scope.ts';
import { UI, withOwnText } from '../i18n/shell/own-text.ts';
import { stringsOf } from '../i18n/shell/translator.ts';
import { readPreference } from '../lib/preference.ts';
import { STORAGE_KEYS } from '../lib/storage-keys.ts';
import { isDictionary, toText, type Dictionary } from '../lib/values.ts';

/** The page's locale that each instance last took. The reader's own choice lasts until that changes. */
const followed = new WeakMap<I18n, string>();

/** `asked` is the locale to show, and `ofHost` the one that the host's strings are in. */
export function localesOf(i18n: I18n, props: Dictionary, host: Host): { asked: string; ofHost: string } {
  const within = (value: unknown, key: string): unknown => (isDictionary(value) ? value[key] : undefined);
  const sent = [props.locale, ['resources', 'preferences', 'locale'].reduce(within, props.contract)].map(
    toText,
  );
  const [stored, shown] =
    typeof document === 'undefined' ? [] : [readPreference(STORAGE_KEYS.locale), host.language()];
  const { options, shared } = internalsOf(i18n);
  const first = (codes: (string | undefined)[]): string =>
    toLocaleTag(codes.find(toLocaleTag)) ?? shared.defaultLocale;
  return { asked: first([...sent, stored, options.locale, shown]), ofHost: first([...sent, shown]) };
}

export function hostTextsOf(locale: string, sentTheme: unknown, { findMessage }: Host): HostTexts {
  const strings = read(theme, sentTheme ?? {}).value?.strings ?? {};
  return {
    locale,
    string: stringsOf(strings),
    message(key, source, domain) {
      const found = domain === UI ? undefined : findMessage?.({ key, source, locale, domain, strings });
      // Both hosts answer with the source where they have no translation.
      return found === source ? undefined : found;
    },
  };
}

export function isFollowing(i18n: I18n, locale: string): boolean {
  return followed.get(i18n) === locale;
}

/** Brings an instance to the page's language and strings. It settles once their catalogues are there. */
export async function followPage(i18n: I18n, locale: string, host: HostTexts): Promise<void> {
  internalsOf(withOwnText(i18n)).setHost(host);
  if (isFollowing(i18n, locale)) return;
  followed.set(i18n, locale);
  await i18n.setLocale(locale);
}
