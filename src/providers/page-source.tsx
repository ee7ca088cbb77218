import { createContext, useContext, useMemo } from 'react';
import type { GenericSchema, InferOutput } from 'valibot';
import type { Client } from '../client/client.ts';
import { resources } from '../contract/page.ts';
import { read } from '../contract/read.ts';
import type { Host } from '../host/host.ts';
import { isBlank, isDictionary, own, type Dictionary } from '../lib/values.ts';
import type { PageRouter } from '../transport/page/router.ts';
import { readInertiaPage } from '../transport/page/start.ts';
import type { Arrival, InertiaPage, PageChange, VisitOutcome, VisitRequest } from '../transport/router.ts';
import { visit } from '../transport/visit.ts';
import { useClient } from './client-context.ts';

/** The page that is showing, and the way to ask for another. */
export interface PageSource {
  props: Dictionary;
  /** The path and query. */
  url: string;
  /** Absent where there is no backend. */
  component?: string;
  arrival: Arrival | undefined;
  /** Props that the router fetches by itself after mount. */
  deferredProps: readonly string[];
  /** Props that failed on the server and will not come. */
  rescuedProps: readonly string[];
  visit: (request: VisitRequest) => Promise<VisitOutcome>;
  /** Changes the page's address or props in place, with no request. */
  update: (change: PageChange) => Promise<void>;
}

export const PageSourceContext = createContext<PageSource | null>(null);

/** `consumer` is what the error names when there is no page to read. */
export function usePageSource(consumer?: string): PageSource {
  const client = useClient(consumer);
  const given = useContext(PageSourceContext);
  // Not read when given, so that only the giver is redrawn by each of Inertia's updates.
  const page = given ? undefined : readInertiaPage();
  return useMemo(() => {
    if (given) return given;
    const shown = page ?? client.router.page();
    return sourceOf(client, shown, (client.router as PageRouter).arrivalOf(shown.props));
  }, [client, given, page]);
}

const createVisitor =
  (client: Client): PageSource['visit'] =>
  (request) =>
    visit(client, request);

export function sourceOf(client: Client, page: InertiaPage, arrival: Arrival | undefined): PageSource {
  return {
    props: page.props,
    url: page.url,
    component: page.component,
    arrival,
    deferredProps: Object.values(page.initialDeferredProps ?? page.deferredProps ?? {}).flat(),
    rescuedProps: page.rescuedProps ?? [],
    visit: client.stateOf(createVisitor),
    update: client.router.update,
  };
}

/** One shared prop, read leniently. Undefined when it is absent or beyond reading. */
export function useSharedProp<Schema extends GenericSchema>(
  name: string,
  schema: Schema,
  consumer?: string,
): InferOutput<Schema> | undefined {
  return useReading(own(usePageSource(consumer).props, name), schema);
}

/** The second place for the user, capabilities and preferences, in version 1 contracts. */
export function useResources(): InferOutput<typeof resources> | undefined {
  const { contract } = usePageSource().props;
  return useReading(isDictionary(contract) ? contract.resources : undefined, resources);
}

export function useHost(): Host {
  const { props } = usePageSource();
  const { hostOf } = useClient();
  return useMemo(() => hostOf(props), [hostOf, props]);
}

/** The page's address in full, so that relative links can be resolved against it. */
export function usePageUrl(): URL {
  const { url } = usePageSource();
  return useMemo(() => new URL(url, globalThis.location?.href ?? 'http://localhost'), [url]);
}

function useReading<Schema extends GenericSchema>(
  input: unknown,
  schema: Schema,
): InferOutput<Schema> | undefined {
  return useMemo(() => (isBlank(input) ? undefined : read(schema, input).value), [input, schema]);
}
