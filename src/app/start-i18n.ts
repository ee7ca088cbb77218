import { hostOf } from '../host/detect.ts';
import type { Host } from '../host/host.ts';
import { activate } from '../i18n/core/active.ts';
import type { I18n } from '../i18n/core/create-i18n.ts';
import type { Dictionary } from '../lib/values.ts';
import { followPage, hostTextsOf, localesOf } from '../providers/page-language.ts';
import { completePage, findMount, readFirstPage } from './first-page.ts';

/**
 * Brings `i18n` to the page's language and strings, and makes the module-level `t` use it. `createApp` does this
 * too, so it is needed only before importing code that calls `t` as it loads.
 */
export async function startI18n<Texts>(
  i18n: I18n<Texts>,
  props: Dictionary = completePage(readFirstPage(findMount())).props,
): Promise<void> {
  const instance = i18n as unknown as I18n;
  await followLanguage(instance, props, hostOf(props));
  await activate(instance);
}

/** Settles once `i18n` has the page's language and strings, and their catalogues. */
export async function followLanguage(i18n: I18n, props: Dictionary, host: Host): Promise<void> {
  const { asked, ofHost } = localesOf(i18n, props, host);
  await followPage(i18n, asked, hostTextsOf(ofHost, props.theme, host));
  await i18n.load();
}
