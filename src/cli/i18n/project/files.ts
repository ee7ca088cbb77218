import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';
import { toLocaleTag } from '../../../i18n/core/locale.ts';
import { CATALOGUE_NAME } from '../../../i18n/server/read-messages.ts';
import { asDictionary, type Dictionary } from '../../../lib/values.ts';
import type { Settings } from './settings.ts';
import { readTree } from './tree.ts';

/** By locale, under whatever spelling each file has: `pt_br.json` is `pt-BR`. */
function existing({ catalogues }: Settings): Map<string, string> {
  const found = new Map<string, string>();
  for (const name of existsSync(catalogues) ? readdirSync(catalogues).sort() : []) {
    const tag = toLocaleTag(CATALOGUE_NAME.exec(name)?.[1]);
    if (!tag) continue;
    if (found.has(tag)) throw new Error(`${found.get(tag)} and ${name} are both for ${tag}. Keep one.`);
    found.set(tag, join(catalogues, name));
  }
  return found;
}

export function catalogueFile(settings: Settings, locale: string): string {
  return existing(settings).get(locale) ?? join(settings.catalogues, `${locale}.json`);
}

/** Those of the settings, and those that have a file. */
export function targetLocales(settings: Settings): string[] {
  return [...new Set([...settings.locales, ...existing(settings).keys()])]
    .filter((tag) => tag !== settings.sourceLocale)
    .sort();
}

/** The project's own name for a locale: `ru_RU` is its `ru`. */
export function projectLocale(settings: Settings, tag: string): string {
  const known = [settings.sourceLocale, ...targetLocales(settings)];
  const full = (locale: string): string => new Intl.Locale(locale).maximize().toString();
  return known.includes(tag) ? tag : (known.find((other) => full(other) === full(tag)) ?? tag);
}

/** The `messages` of a file that these commands keep for themselves. */
export function readVersioned(file: string): Dictionary {
  const { version = 1, messages } = readTree(file);
  if (version !== 1) throw new Error(`${file} was written by a later Lodger. Upgrade to read it.`);
  return asDictionary(messages);
}
