import type { Catalogue, Messages } from '../core/catalogues.ts';
import { internalsOf, type I18n } from '../core/create-i18n.ts';
import { shell } from '../messages/shell.ts';
import { table } from '../messages/table.ts';

/** The namespace of Lodger's own text. */
export const UI = 'ui';

const LOADERS = {
  ar: () => import('../locales/ar.json'),
  de: () => import('../locales/de.json'),
  es: () => import('../locales/es.json'),
  fr: () => import('../locales/fr.json'),
  'pt-BR': () => import('../locales/pt-BR.json'),
};

export const OWN_LOCALES = ['en', ...Object.keys(LOADERS)];

const english = new Map<string, string>(Object.entries({ ...shell, ...table }));

/** For a part that loads on demand, before it is drawn. */
export function addOwnText(texts: Readonly<Record<string, string>>): void {
  for (const [key, text] of Object.entries(texts)) english.set(key, text);
}

/** For every instance, so that a provider that is mounted again shows no English meanwhile. */
const loaded = new Map<string, Catalogue>();
const served = new WeakSet<object>();

function ownMessages(): Messages {
  const lazy = Object.entries(LOADERS).map(([locale, load]) => {
    const fetchOnce = async (): Promise<Catalogue> =>
      loaded.set(locale, (await load()).default).get(locale) ?? {};
    return [locale, () => loaded.get(locale) ?? fetchOnce()] as const;
  });
  return { en: english as unknown as Catalogue, ...Object.fromEntries(lazy) };
}

/** Adds Lodger's own text to an instance, once, beneath what the app has put in that namespace. */
export function withOwnText(i18n: I18n): I18n {
  if (served.has(i18n)) return i18n;
  served.add(i18n);
  const { catalogues, namespaces } = internalsOf(i18n).shared;
  catalogues.add(ownMessages(), UI, true);
  namespaces.add(UI);
  return i18n;
}
