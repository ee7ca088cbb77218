import { cached } from './cached.ts';

/** Moodle packs whose code looks like a language and a region, and is not. */
const MISLEADING: readonly (readonly [RegExp, string])[] = [
  [/^(sr|ug)_lt(?:_.*)?$/, '$1-Latn'],
  [/^sr_cr(?:_.*)?$/, 'sr-Cyrl'],
  [/^(en)_ar$|^(fi)_co$|^(no)_gr$|^(mi)_tn$|^(ug)_ug$/, '$1$2$3$4$5'],
  [/^mis$/, 'sr-Latn-ME'],
];

/**
 * A valid BCP 47 tag for a host's language code. What is the host's own, such as `kids` in `de_kids`
 * or `formal` in `de_DE_formal`, is dropped.
 */
export function toLocaleTag(code: string | undefined): string | undefined {
  const tag = MISLEADING.reduce((text, [wrong, right]) => text.replace(wrong, right), code?.trim() ?? '');
  const [, main = '', extension = ''] = /^(.*?)(-u-.*)?$/s.exec(tag.replaceAll('_', '-')) ?? [];
  const [language = '', ...rest] = main.split('-');
  const script = rest.find((part) => /^[a-z]{4}$/i.test(part) && exists('script', part));
  // Hosts write their own suffixes in lower case, and the first look-up costs 20 ms.
  const region = rest.find(
    (part) => /^(?:[a-z]{2}|\d{3})$/i.test(part) && (/^[A-Z]{2}$/.test(part) || exists('region', part)),
  );
  const base = [language, script, region].filter(Boolean).join('-');
  return canonical(base + extension) ?? canonical(base);
}

function exists(type: 'script' | 'region', subtag: string): boolean {
  const code = canonical(`und-${subtag}`)?.slice('und-'.length) ?? subtag;
  return new Intl.DisplayNames('en', { type, fallback: 'none' }).of(code) !== undefined;
}

function canonical(tag: string): string | undefined {
  try {
    return Intl.getCanonicalLocales(tag)[0];
  } catch {
    return undefined;
  }
}

const languageOf = (tag: string): string | undefined => tag.split('-')[0];

const RIGHT_TO_LEFT = /^(?:Arab|Hebr|Thaa|Syrc|Nkoo|Adlm|Rohg|Mand|Samr)$/;

export const directionOf = cached((locale: string): 'ltr' | 'rtl' => {
  // The first `maximize` loads a large table, which most pages can do without.
  if (/^(?:en|es|pt|fr|de)(?:-[A-W][A-Z])?$/.test(locale)) return 'ltr';
  // `ar-XB` and `en-XB` are the customary tags of a right-to-left pseudo-locale.
  const { script = '', region } = new Intl.Locale(locale).maximize();
  return RIGHT_TO_LEFT.test(script) || region === 'XB' ? 'rtl' : 'ltr';
});

/**
 * Those of `offered` that a reader of `locale` can read, best first: `pt-BR`, then `pt`, then `pt-PT`.
 * Another script never serves, so `zh-TW` does not get `zh`.
 */
export function relativesOf(locale: string, offered: Iterable<string>): string[] {
  const distanceTo = (tag: string): number => {
    if (tag === locale) return 0;
    if (languageOf(tag) !== languageOf(locale)) return Infinity;
    const [given, wanted] = [new Intl.Locale(tag), new Intl.Locale(locale).maximize()];
    // A pseudo-locale serves only those who ask for it.
    if (given.maximize().script !== wanted.script || given.region?.startsWith('X')) return Infinity;
    if (!given.region) return 2;
    return given.region === wanted.region ? 1 : 3;
  };
  const ranked = Array.from(new Set(offered), (tag) => ({ tag, distance: distanceTo(tag) }));
  return ranked
    .filter(({ distance }) => distance < Infinity)
    .sort((a, b) => a.distance - b.distance)
    .map(({ tag }) => tag);
}
