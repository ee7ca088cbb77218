import type { Person } from './campus.ts';

export const CAPABILITIES = ['courses:edit', 'courses:delete', 'site:manage'] as const;

export type Capability = (typeof CAPABILITIES)[number];

export interface Account extends Person {
  capabilities: readonly Capability[];
}

export const MANAGER: Account = {
  id: 1,
  name: 'Helena Duarte',
  email: 'helena.duarte@example.org',
  capabilities: CAPABILITIES,
};

export const TEACHER: Account = {
  id: 2,
  name: 'Omar Haddad',
  email: 'omar.haddad@example.org',
  capabilities: ['courses:edit'],
};

/** No secret: the sign-in page shows it. */
export const DEMO_PASSWORD = 'demo';

export function can(account: Account | undefined, capability: Capability): boolean {
  return account?.capabilities.includes(capability) ?? false;
}
