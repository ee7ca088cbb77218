import type { Node } from 'oxc-parser';
import { apiOf, meaningOf, propertyOf, type Meaning } from './meaning.ts';
import type { Site } from './module.ts';

/** A `t`, and the options of its scope that are written out. */
export interface Translator {
  namespace?: Site;
  hasPrefix: boolean;
}

const PLAIN: Translator = { hasPrefix: false };

/** Whether a callee is one of Lodger's `t` functions. One that is passed in counts if it is named `t` or `i18n.t`. */
export function translatorOf(callee: Site): Translator | undefined {
  const meaning = meaningOf(callee);
  if (apiOf(meaning) === 't' || (meaning.kind === 'open' && meaning.name === 't')) return PLAIN;
  return meaning.kind === 'member' && meaning.name === 't' ? scopeOf(meaning.of) : undefined;
}

function scopeOf(meaning: Meaning): Translator | undefined {
  if (meaning.kind === 'open' || meaning.kind === 'member')
    return meaning.name === 'i18n' ? PLAIN : undefined;
  if (meaning.kind !== 'code' || meaning.node.type !== 'CallExpression') return undefined;

  const { module, node } = meaning;
  const callee = meaningOf({ node: node.callee, module });
  const isScope = callee.kind === 'member' && callee.name === 'scope' && scopeOf(callee.of);
  if (apiOf(callee) === 'createI18n') return PLAIN;
  if (apiOf(callee) !== 'useTranslation' && !isScope) return undefined;
  const [options] = node.arguments as Node[];
  const namespace = options && propertyOf(options, 'namespace');
  return {
    namespace: namespace && { node: namespace, module },
    hasPrefix: options !== undefined && propertyOf(options, 'prefix') !== undefined,
  };
}

/** The argument of `derive(…)`. */
export function derivedFrom({ node, module }: Site): Site | undefined {
  const [argument] =
    node.type === 'CallExpression' && apiOf(meaningOf({ node: node.callee, module })) === 'derive'
      ? node.arguments
      : [];
  return argument && { node: argument, module };
}
