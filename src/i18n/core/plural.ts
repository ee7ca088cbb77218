import { cached } from './cached.ts';

const rulesFor = cached(
  ({ locale, ...options }: { locale: string } & Intl.PluralRulesOptions) =>
    new Intl.PluralRules(locale, options),
);

/** `decimals` counts the digits that are shown, since "1.0" and "1" differ in many languages. */
export const pluralChooser = cached(({ locale, type }: { locale: string; type: Intl.PluralRuleType }) => {
  // `Intl` would take the reader's own language for one that it does not know. CLDR gives such a one a single form.
  if (Intl.PluralRules.supportedLocalesOf(locale).length === 0) return (): string => 'other';
  const rules = rulesFor({ locale, type });
  const choose = forSmallCounts((count) => rules.select(count));
  return (count: number, decimals?: number): string =>
    decimals ? rulesFor({ locale, type, minimumFractionDigits: decimals }).select(count) : choose(count);
});

/** Remembers the answers for 0 to 1023. `Intl` takes longer over a count than all the rest of a message does. */
export function forSmallCounts(answer: (count: number) => string): (count: number) => string {
  const known = new Map<number, string>();
  return (count) => {
    const text = known.get(count) ?? answer(count);
    if (count === (count & 1023)) known.set(count, text);
    return text;
  };
}
