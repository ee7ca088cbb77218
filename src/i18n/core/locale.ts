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
  const region = rest.find((part) => /^(?:[a-z]{2}|\d{3})$/i.test(part) && exists('region', part));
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
