import { createContext, type ReactNode } from 'react';
import { authOf, type Auth } from '../contract/auth.ts';
import { usePageSource } from './page-source.tsx';
import { useRequiredContext } from './required-context.ts';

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
  return authOf(usePageSource(consumer).props);
}
