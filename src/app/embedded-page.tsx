import { useMemo, type ReactNode } from 'react';
import { flushSync } from 'react-dom';
import { FrameContext } from '../page/contract-page.tsx';
import { EmbeddedFrame, HasFormerContext } from '../page/shells/embedded.tsx';
import { useClient, useStore } from '../providers/client-context.ts';
import { InSightContext } from '../providers/in-sight.tsx';
import { PageSourceContext, sourceOf } from '../providers/page-source.tsx';
import { createEmbeddedRouter } from '../transport/embedded/router.ts';
import { restoreScrolling } from '../transport/page/claim.ts';
import type { Routing, RoutingSettings } from './full-page.tsx';
import { whileHidden } from './hidden-mount.tsx';

/** An app that is one part of the host's page, with its address in memory. */
export function embeddedPage({ mount, firstPage, hasShell, resolve, draw }: RoutingSettings): Routing {
  // At once, as Inertia does: the sender of a change must find its answer drawn.
  const router = createEmbeddedRouter(firstPage, resolve, flushSync);
  const InSight = whileHidden(mount);
  restoreScrolling();

  function EmbeddedPage(): ReactNode {
    const client = useClient();
    const shown = useStore(router.shown);
    const source = useMemo(() => shown && sourceOf(client, shown.page, shown.arrival), [client, shown]);
    return (
      shown && (
        <PageSourceContext value={source ?? null}>
          <FrameContext value={hasShell ? undefined : EmbeddedFrame}>
            <HasFormerContext value={shown.hasFormer}>{draw(shown.Component, shown.key)}</HasFormerContext>
          </FrameContext>
        </PageSourceContext>
      )
    );
  }

  return {
    router,
    async start(client, render) {
      await router.connect(client);
      render(
        <InSightContext value={InSight}>
          <EmbeddedPage />
        </InSightContext>,
      );
    },
  };
}
