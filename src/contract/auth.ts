import { isDictionary, type Dictionary } from '../lib/values.ts';
import { resources } from './page.ts';
import { read } from './read.ts';
import { auth } from './shared-props.ts';
import type { AuthUser } from './user.ts';

export interface Auth {
  /** Null for a guest. */
  user: AuthUser | null;
  capabilities: string[];
  can: (capability: string) => boolean;
}

const known = new WeakMap<Dictionary, Auth>();

/** Who a page was sent to: its `auth` prop, with what a version 1 contract adds. */
export function authOf(props: Dictionary): Auth {
  const found = known.get(props) ?? readAuth(props);
  known.set(props, found);
  return found;
}

/** Undefined for a guest. */
export function userIdOf(props: Dictionary): string | undefined {
  return authOf(props).user?.id.toString();
}

function readAuth({ auth: sent, contract }: Dictionary): Auth {
  const shared = read(auth, sent ?? {}).value;
  const older = read(resources, (isDictionary(contract) && contract.resources) ?? {}).value;
  const user = shared?.user ?? older?.user ?? null;
  const granted = new Set([...(shared?.capabilities ?? []), ...(user ? (older?.capabilities ?? []) : [])]);
  return { user, capabilities: [...granted], can: (capability) => granted.has(capability) };
}
