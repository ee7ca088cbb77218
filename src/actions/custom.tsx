import { useMemo, type ReactNode } from 'react';
import { readAction, type ActionDescriptor, type ActionTools } from '../contract/action.ts';
import { badge, type BadgeDescriptor } from '../contract/badge.ts';
import { read } from '../contract/read.ts';
import type { Dictionary } from '../lib/values.ts';
import { useBlockScope } from './block-scope.ts';
import { Pills, useResolvers } from './resolved.tsx';
import { RowActions } from './row-actions.tsx';
import { useRunner } from './runner.tsx';

interface Placed {
  /** What plugins' resolvers know this list by. */
  place: string;
  /** Fills `{field}` in addresses and confirmations, and meets `visible_when`. */
  row?: Dictionary;
}

/** For a custom block: buttons for actions, after the plugins have had their say. */
export function Actions({
  actions,
  place,
  row,
  describedBy,
}: Placed & { actions: readonly ActionDescriptor[]; describedBy?: string }): ReactNode {
  const resolved = useResolvers(place).actions(
    actions.map((action) => readAction({ variant: 'button', ...action })),
    row,
  );
  return <RowActions actions={resolved} row={row} describedBy={describedBy} />;
}

export function Badges({ badges, place, row }: Placed & { badges: readonly BadgeDescriptor[] }): ReactNode {
  const sent = badges.flatMap((descriptor) => read(badge, descriptor).value ?? []);
  return <Pills badges={useResolvers(place).badges(sent, row)} />;
}

/** For a custom block: the runner behind every button, and its dialogs. */
export function useActions(): ActionTools {
  const { toolsFor } = useRunner();
  const blockKey = useBlockScope()?.key;
  return useMemo(() => toolsFor({ blockKey }), [toolsFor, blockKey]);
}
