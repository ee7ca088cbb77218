import MagicString from 'magic-string';
import type { CallExpression } from 'oxc-parser';
import { apiOf, meaningOf } from '../i18n/extract/meaning.ts';
import type { Module, Site } from '../i18n/extract/module.ts';
import { sentenceOf } from '../i18n/extract/sentence.ts';
import { translatorOf } from '../i18n/extract/translators.ts';

export const CATALOGUE_EVENT = 'lodger:catalogue';

/** Each locale's newest catalogue takes the place of the one before it. */
const LIVE = `
function __lodgerLive(i18n) {
  const removals = new Map();
  import.meta.hot?.on('${CATALOGUE_EVENT}', ({ locale, catalogue }) => {
    removals.get(locale)?.();
    removals.set(locale, i18n.add({ [locale]: catalogue }));
  });
  return i18n;
}`;

/** Undefined when there is nothing to change. `isLive` also makes each instance listen for new catalogues. */
export function rewrite(module: Module, isLive: boolean): MagicString | undefined {
  const code = new MagicString(module.text);
  const calls = [...module.parents.keys()].filter((node) => node.type === 'CallExpression');
  // Inner calls first, since an outer one takes their new text along.
  for (const node of calls.toSorted((a, b) => a.end - a.start - (b.end - b.start)))
    withVariables(code, { node, module });

  const instances = isLive
    ? calls.filter(({ callee }) => apiOf(meaningOf({ node: callee, module })) === 'createI18n')
    : [];
  for (const { start, end } of instances) code.prependRight(start, '__lodgerLive(').appendLeft(end, ')');
  if (instances.length > 0) code.append(LIVE);
  return code.hasChanged() ? code : undefined;
}

/** `t('Hi ' + name)` becomes `t("Hi " + "{0}", { 0: name })`. */
function withVariables(code: MagicString, { node, module }: Site<CallExpression>): void {
  const [first, second] = node.arguments;
  const parts = first && sentenceOf({ node: first, module });
  const translator = parts && translatorOf({ node: node.callee, module });
  if (!first || !parts || !translator || translator.hasPrefix) return;

  const textOf = ({ start, end }: { start: number; end: number }): string => code.slice(start, end);
  const values: string[] = [];
  const message = parts.map((part) => {
    if (part.kind === 'text') return JSON.stringify(part.text);
    return part.kind === 'derived'
      ? textOf(part.site.node)
      : `"{${values.push(`${values.length}: (${textOf(part.site.node)})`) - 1}}"`;
  });
  const given = second ? [`...(${textOf(second)})`] : [];
  code.overwrite(
    first.start,
    (second ?? first).end,
    `${message.join(' + ')}, { ${[...given, ...values].join(', ')} }`,
  );
}
