import { createContext, useMemo, type ReactNode } from 'react';
import { auth } from '../contract/shared-props.ts';
import type { AuthUser } from '../contract/user.ts';
import { useResources, useSharedProp } from './page-source.tsx';
import { useRequiredContext } from './required-context.ts';

export interface Auth {
  /** Null for a guest. */
  user: AuthUser | null;
  capabilities: string[];
  can: (capability: string) => boolean;
}

interface CapabilityProps {
  capability: string;
  children?: ReactNode;
}

const AuthContext = createContext<Auth | null>(null);

/** Offers the `auth` shared prop to `useAuth`, `Can` and `Cannot`. */
export function AuthProvider({ children }: { children: ReactNode }): ReactNode {
  return <AuthContext value={useSharedAuth('<AuthProvider>')}>{children}</AuthContext>;
}

export function useAuth(): Auth {
  return useRequiredContext(AuthContext, 'useAuth()', '<AuthProvider>');
}

/** Shows its children to a user who has the capability. The server must still enforce it. */
export function Can({ capability, children }: CapabilityProps): ReactNode {
  return useRequiredContext(AuthContext, '<Can>', '<AuthProvider>').can(capability) ? children : null;
}

/** Shows its children to a guest, and to a user who lacks the capability. */
export function Cannot({ capability, children }: CapabilityProps): ReactNode {
  return useRequiredContext(AuthContext, '<Cannot>', '<AuthProvider>').can(capability) ? null : children;
}

/** For the shell, which works in an app that leaves `AuthProvider` out. */
export function useSharedAuth(consumer?: string): Auth {
  const shared = useSharedProp('auth', auth, consumer);
  const resources = useResources();
  return useMemo(() => {
    const user = shared?.user ?? resources?.user ?? null;
    const granted = new Set([
      ...(shared?.capabilities ?? []),
      ...(user ? (resources?.capabilities ?? []) : []),
    ]);
    return { user, capabilities: [...granted], can: (capability) => granted.has(capability) };
  }, [shared, resources]);
}
