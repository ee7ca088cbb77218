/** A message as gettext knows it. */
export interface GettextKey {
  context?: string;
  singular: string;
  plural?: string;
  /** The variable that a plural counts, which its forms write as `{name}`. */
  name?: string;
}

const FLAT = String.raw`((?:[^{}]|\{[^{}]*\})*)`;
const SIMPLE_PLURAL = new RegExp(
  String.raw`^${FLAT}\{\s*(\w+)\s*,\s*plural\s*,\s*one\s*\{${FLAT}\}\s*other\s*\{${FLAT}\}\s*\}${FLAT}$`,
);

/** Enough counts to meet every rule that gettext can state. */
export const COUNTS = Array.from({ length: 200 }, (_, count) => count);
/** Up to here, a count that a file treats apart from its category gets a branch of its own. */
const LAST_EXACT = 20;

/** A message with one plural, of `one` and `other` alone, is a native plural. Any other stays ICU. An id is the context. */
export function toGettextKey(key: string, source: string): GettextKey {
  const context =
    key === source ? undefined : key.endsWith(`\u0004${source}`) ? key.slice(0, -source.length - 1) : key;
  const [, before = '', name, one = '', other = '', after = ''] = SIMPLE_PLURAL.exec(source) ?? [];
  // Quotations would not survive being cut apart.
  if (!name || /(?<!\p{L})'[{<]|'[}#>']/u.test(source)) return { context, singular: source };
  const form = (branch: string): string => before + branch.replaceAll('#', `{${name}}`) + after;
  return { context, singular: form(one), plural: form(other), name };
}

/** The ICU plural that shows what `formFor` gives. The file's own rule decides, whatever CLDR says of the locale. */
export function fromGettextForms(name: string, locale: string, formFor: (count: number) => string): string {
  const rules = new Intl.PluralRules(locale);
  const byCategory = new Map<string, string>(COUNTS.map((count) => [rules.select(count), formFor(count)]));
  // `one` is 0 and 1 in French and Portuguese, and 1 is what it is for.
  if (rules.select(0) === 'one' && rules.select(21) !== 'one' && rules.select(101) !== 'one')
    byCategory.set('one', formFor(1));
  // In Russian and Polish `other` is for fractions, which gettext does not have.
  if (!byCategory.has('other')) byCategory.set('other', formFor(2));

  const exact = COUNTS.filter(
    (count) => count <= LAST_EXACT && formFor(count) !== byCategory.get(rules.select(count)),
  );
  const branches = [...exact.map((count) => [`=${count}`, formFor(count)] as const), ...byCategory].map(
    ([selector, form]) => {
      const text = form.replace(
        /'?#+'?/g,
        (run) =>
          `${run.startsWith("'") ? "''" : ''}'${run.replaceAll("'", '')}${run.endsWith("'") ? "''" : ''}'`,
      );
      // An apostrophe before `#` or the closing brace would open a quotation.
      const safe = text.replace(new RegExp(String.raw`(?<!['#{}<>])'(?=\{${name}\}|$)`, 'g'), "''");
      return `${selector} {${safe.replaceAll(`{${name}}`, '#')}}`;
    },
  );
  return `{${name}, plural, ${branches.join(' ')}}`;
}
