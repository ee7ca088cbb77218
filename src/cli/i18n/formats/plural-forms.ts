import untypedCompile from '@tannin/plural-forms';
import { COUNTS } from '../../../i18n/hosts/gettext.ts';

const compileForms = untypedCompile as (expression: string) => (count: number) => number;

/** The expressions that translators' tools know. One is used where it parts the counts as the locale does. */
const CUSTOMARY = [
  '0',
  'n != 1',
  'n > 1',
  'n%10==1 && n%100!=11 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2',
  'n==1 ? 0 : n%10>=2 && n%10<=4 && (n%100<12 || n%100>14) ? 1 : 2',
  'n==1 ? 0 : n>=2 && n<=4 ? 1 : 2',
  'n==0 ? 0 : n==1 ? 1 : n==2 ? 2 : n%100>=3 && n%100<=10 ? 3 : n%100>=11 ? 4 : 5',
  'n%10==1 && (n%100<11 || n%100>19) ? 0 : n%10>=2 && (n%100<11 || n%100>19) ? 1 : 2',
  'n==1 ? 0 : n==0 || (n%100>0 && n%100<20) ? 1 : 2',
  'n%100==1 ? 0 : n%100==2 ? 1 : n%100==3 || n%100==4 ? 2 : 3',
  'n%10!=1 || n%100==11',
  'n==1 ? 0 : n==2 ? 1 : 2',
];

/** A locale's `Plural-Forms` header, and a count for each of its forms. */
export function pluralFormsOf(locale: string): { header: string; samples: number[] } {
  const rules = new Intl.PluralRules(locale);
  const categories = COUNTS.map((count) => rules.select(count));
  const size = new Set(categories).size;
  const fits = (expression: string): boolean => {
    const forms = COUNTS.map(compileForms(expression));
    return (
      new Set(forms).size === size &&
      new Set(forms.map((form, count) => `${form}${categories[count]}`)).size === size
    );
  };
  const expression = CUSTOMARY.find(fits) ?? spelledOut(categories);
  const formOf = compileForms(expression);
  // The last, because 0 shares its form with 1 in French, and 1 is the better example.
  const samples = Array.from(
    { length: size },
    (_, form) => COUNTS.findLast((count) => formOf(count) === form) ?? 0,
  );
  return { header: `nplurals=${size}; plural=(${expression});`, samples };
}

/** From 100 on, every language repeats itself by the hundred. */
function spelledOut(categories: readonly string[]): string {
  const names = [...new Set(categories)];
  const usual = categories.at(-1) ?? '';
  const tests = names.flatMap((name, form) => {
    const counts = COUNTS.filter((count) => categories[count] === name).map((count) =>
      count < 100 ? `n==${count}` : `(n>99 && n%100==${count - 100})`,
    );
    return name === usual ? [] : `${counts.join(' || ')} ? ${form} : `;
  });
  return `${tests.join('')}${names.indexOf(usual)}`;
}

/** Which form a header gives a count. The expression is worked out, and never run as code. */
export function readPluralForms(header: string): (count: number) => number {
  const [, size, expression] =
    /nplurals\s*=\s*(\d+)\s*;\s*plural\s*=\s*([n\d\s()?:<>=!&|%]+?)\s*;?\s*$/.exec(header) ?? [];
  const isBalanced = expression?.split('(').length === expression?.split(')').length;
  const formOf = expression && isBalanced ? compileForms(expression) : undefined;
  if (formOf && COUNTS.every((count) => Number.isInteger(formOf(count)) && formOf(count) < Number(size)))
    return formOf;
  throw new Error(
    `Its Plural-Forms header, "${header}", cannot be read. It should be like: nplurals=2; plural=(n != 1);`,
  );
}
