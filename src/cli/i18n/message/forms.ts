import { parseMessage, partsOf, type Node } from '../../../i18n/core/parse.ts';
import { isChoice, printMessage, replaceNode } from './print.ts';

/** A translated plural as gettext forms, one for each of `samples`. Throws for ICU that cannot be read. */
export function toGettextForms(
  text: string,
  name: string,
  locale: string,
  samples: readonly number[],
): string[] {
  const nodes = parseMessage(text);
  const plural = partsOf(nodes)
    .filter(isChoice)
    .find((choice) => choice.kind === 'plural' && choice.name === name);
  const rules = new Intl.PluralRules(locale);
  const withName = (inner: readonly Node[]): Node[] =>
    partsOf(inner).reduce<Node[]>(
      (all, part) => (part.name === '#' ? replaceNode(all, part, [{ kind: 'argument', name }]) : all),
      [...inner],
    );

  return samples.map((count) => {
    if (!plural) return text;
    const branch =
      [rules.select(count), `=${count}`, 'other'].map((key) => plural.branches.get(key)).find(Boolean) ?? [];
    // Translators should see `l'{name}` and `it's`, not ICU's doubled apostrophes.
    return printMessage(replaceNode(nodes, plural, withName(branch))).replace(
      /(?<=\p{L})''(?=\{\w|<[\w/])/gu,
      "'",
    );
  });
}
