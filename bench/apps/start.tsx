import { createInertiaApp, router } from '@inertiajs/react';
import type { ComponentType } from 'react';
import { createRoot, type Container } from 'react-dom/client';

export type Row = { id: number } & Record<string, string | number>;

/** The parts of the benchmark's contract that the other contestants draw. */
export interface PageProps {
  contract: {
    layout: {
      regions: {
        metrics: { data: { label: string; value: number } }[];
        content: [{ data: { columns: { key: string; label: string; variant?: string }[]; rows: Row[] } }];
      };
    };
  };
}

/** Every contestant gets its page the same way: as Inertia's first page. */
export function start(
  Page: ComponentType<PageProps>,
  containerIn = (mount: HTMLElement): Container => mount,
): void {
  // These pages have no links for the suite of visits to click.
  Object.assign(window, { visit: (url: string) => router.visit(url) });
  void createInertiaApp({
    resolve: () => Page,
    setup: ({ el, App, props }) => createRoot(containerIn(el)).render(<App {...props} />),
  });
}
