import type { Key, ReactNode } from 'react';
import type { Client } from '../client/client.ts';
import { createPageRouter } from '../transport/page/router.ts';
import { hasStarted, startInertia } from '../transport/page/start.ts';
import type { InertiaPage, Router } from '../transport/router.ts';
import type { PageComponent } from './pages.tsx';

export interface RoutingSettings {
  mount: HTMLElement;
  firstPage: InertiaPage;
  /** Whether an embedded page has its shell. */
  hasShell: boolean;
  /** Readies all that a page needs, so that it appears whole. */
  resolve: (name: string, page?: InertiaPage) => Promise<PageComponent>;
  draw: (Component: PageComponent, visitKey: Key | null) => ReactNode;
}

/** A router, and the way to draw its pages. */
export interface Routing {
  router: Router;
  start: (client: Client, render: (page: ReactNode) => void) => Promise<void>;
}

/** An app that has the document's address and history. */
export function fullPage({ firstPage, resolve, draw }: RoutingSettings): Routing {
  const router = createPageRouter(firstPage, hasStarted() ? 'server' : undefined);
  return {
    router,
    start(client, render) {
      router.connect(client);
      return startInertia(firstPage, resolve, client.ended, (App, props) =>
        render(<App {...props}>{({ Component, key }) => draw(Component as PageComponent, key)}</App>),
      );
    },
  };
}
