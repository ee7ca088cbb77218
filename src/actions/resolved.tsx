import { useMemo, type ReactNode } from 'react';
import type { Action } from '../contract/action.ts';
import type { Badge } from '../contract/badge.ts';
import { useTranslator } from '../i18n/react/context.ts';
import type { Dictionary } from '../lib/values.ts';
import { Pill } from '../ui/pill.tsx';
import { useBlockScope } from './block-scope.ts';
import { useRunner } from './runner.tsx';

interface Resolvers {
  actions: (sent: readonly Action[], row?: Dictionary) => readonly Action[];
  badges: (sent: readonly Badge[], row?: Dictionary) => readonly Badge[];
}

/** What the plugins make of the actions and badges at one place in the block or page round the caller. */
export function useResolvers(place: string): Resolvers {
  const { extensions, pageKey } = useRunner();
  const block = useBlockScope()?.block;
  return useMemo(
    () => ({
      actions: (sent, row) => extensions?.actions(sent, { place, pageKey, block, row }) ?? sent,
      badges: (sent, row) => extensions?.badges(sent, { place, pageKey, block, row }) ?? sent,
    }),
    [extensions, place, pageKey, block],
  );
}

export function Pills({ badges }: { badges: readonly Badge[] }): ReactNode {
  const { label } = useTranslator();
  return badges.map((badge, index) => (
    <Pill key={index} tone={badge.variant}>
      {label(badge.label)}
    </Pill>
  ));
}
