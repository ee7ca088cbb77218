import { createContext, type ReactNode } from 'react';
import { resources } from '../contract/page.ts';
import { read } from '../contract/read.ts';
import { auth } from '../contract/shared-props.ts';
import type { AuthUser } from '../contract/user.ts';
import { isDictionary, type Dictionary } from '../lib/values.ts';
import { usePageSource } from './page-source.tsx';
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
  return authOf(usePageSource(consumer).props);
}

const known = new WeakMap<Dictionary, Auth>();

export function authOf(props: Dictionary): Auth {
  const found = known.get(props) ?? readAuth(props);
  known.set(props, found);
  return found;
}

function readAuth({ auth: sent, contract }: Dictionary): Auth {
  const shared = read(auth, sent ?? {}).value;
  const older = read(resources, (isDictionary(contract) && contract.resources) ?? {}).value;
  const user = shared?.user ?? older?.user ?? null;
  const granted = new Set([...(shared?.capabilities ?? []), ...(user ? (older?.capabilities ?? []) : [])]);
  return { user, capabilities: [...granted], can: (capability) => granted.has(capability) };
}
