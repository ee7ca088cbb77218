import { createContext, type ReactNode } from 'react';
import { dictionary } from '../contract/schema.ts';
import { own, type Dictionary } from '../lib/values.ts';
import { useSharedProp } from './page-source.tsx';
import { useRequiredContext } from './required-context.ts';

const ScopeContext = createContext<Dictionary | null>(null);
const EMPTY_SCOPE = {};

/** Offers the `scope` shared prop, which a host's extensions fill. */
export function ScopeProvider({ children }: { children: ReactNode }): ReactNode {
  const scope = useSharedProp('scope', dictionary, '<ScopeProvider>') ?? EMPTY_SCOPE;
  return <ScopeContext value={scope}>{children}</ScopeContext>;
}

export function useScope(): Record<string, unknown> {
  return useRequiredContext(ScopeContext, 'useScope()', '<ScopeProvider>');
}

/** One value of the scope, or undefined. `T` is taken on trust. */
export function useScopeKey<T = unknown>(key: string): T | undefined {
  return own(useRequiredContext(ScopeContext, 'useScopeKey()', '<ScopeProvider>'), key) as T | undefined;
}
