import {
  cloneElement,
  createElement,
  Fragment,
  isValidElement,
  useContext,
  type ReactElement,
  type ReactNode,
} from 'react';
import { cached } from '../core/cached.ts';
import type { Rich } from '../core/compile.ts';
import type { Scope, ScopeOptions } from '../core/scope.ts';
import type { Translator } from '../shell/translator.ts';
import { NamespaceContext, useTranslator } from './context.ts';

const rich: Rich = {
  isElement: (value) => isValidElement(value) || (Array.isArray(value) && value.some(isValidElement)),
  wrap: (element, children) => cloneElement(element as ReactElement, undefined, children as ReactNode),
  join(parts) {
    const seen = new Map<string, number>();
    // Keyed by name, so that an element keeps its state where a language puts it elsewhere.
    const children = parts.map(({ name, part }) => {
      if (name === undefined) return part as ReactNode;
      seen.set(name, (seen.get(name) ?? 0) + 1);
      return createElement(Fragment, { key: `${name} ${seen.get(name)}` }, part as ReactNode);
    });
    return createElement(Fragment, null, ...children);
  },
};

/** Shared by all components, so that each message is compiled once. */
const scopes = new WeakMap<Translator, (options: ScopeOptions) => Scope>();

function scopeOf(translator: Translator, options: ScopeOptions): Scope {
  const find = scopes.get(translator) ?? cached((given: ScopeOptions) => translator.scope(given, rich));
  scopes.set(translator, find);
  return find(options);
}

/** The page's translations, in which values may be elements. */
export function useMessageScope({ namespace, prefix }: Omit<ScopeOptions, 'locale'>): Scope {
  const usual = useContext(NamespaceContext);
  return scopeOf(useTranslator(), { namespace: namespace ?? usual, prefix });
}
