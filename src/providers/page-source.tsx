import { usePage } from '@inertiajs/react';
import { createContext, useCallback, useContext, useEffect, useMemo, useRef, type ReactNode } from 'react';
import type { GenericSchema, InferOutput } from 'valibot';
import { resources } from '../contract/page.ts';
import { read } from '../contract/read.ts';
import { hostOf } from '../host/detect.ts';
import type { Host } from '../host/host.ts';
import { isBlank, isDictionary, own, type Dictionary } from '../lib/values.ts';
import {
  updateWithInertia,
  visitWithInertia,
  type PageChange,
  type VisitOutcome,
  type VisitRequest,
} from '../transport/visit.ts';
import { arrivalOf, type Arrival } from './arrivals.ts';

/** The one seam between Lodger's components and Inertia. */
export interface PageSource {
  props: Dictionary;
  /** The path and query. */
  url: string;
  /** These two are absent where there is no Inertia. */
  component?: string;
  version?: string | null;
  arrival: Arrival | undefined;
  /** Inertia's own flash, beside `props.flash`. */
  flash?: Dictionary;
  /** Props that Inertia fetches by itself after mount. */
  deferredProps: readonly string[];
  /** Props that failed on the server and will not come. */
  rescuedProps: readonly string[];
  visit: (request: VisitRequest) => Promise<VisitOutcome>;
  /** Changes the page's address or props in place, with no request. */
  update: (change: PageChange) => Promise<void>;
}

/** What a server would see of a request. */
type SentRequest = Pick<VisitRequest, 'url' | 'method' | 'data' | 'only' | 'preserveUrl' | 'background'>;

export interface SharedPropsProviderProps {
  /** What a backend would share: `auth`, `theme`, `flash`, `scope`, `navigation`, `locale`, lazy props. */
  props: Dictionary;
  /** The page's path and query. @default '/' */
  url?: string;
  /** Gets each request in place of a server. A button stays busy until the promise settles. */
  onVisit?: (request: SentRequest) => void | VisitOutcome | Promise<void | VisitOutcome>;
  children: ReactNode;
}

/** Whoever feeds the props keeps them, and the address. */
const leaveAsFed = async (): Promise<void> => {};

export const FedSource = createContext<PageSource | null>(null);

/** Feeds the providers and pages below it with no Inertia and no server, for stories and tests. */
export function SharedPropsProvider({
  props,
  url = '/',
  onVisit,
  children,
}: SharedPropsProviderProps): ReactNode {
  const latestOnVisit = useRef(onVisit);
  useEffect(() => void (latestOnVisit.current = onVisit));
  const visit = useCallback(
    async ({ url: to, method, data, only, preserveUrl, background }: VisitRequest) =>
      (await latestOnVisit.current?.({ url: to, method, data, only, preserveUrl, background })) ?? 'done',
    [],
  );

  // A new `flash` object is a new delivery, as a new answer from a server would be.
  const arrival = useMemo(
    () => ({ hasNewFlash: props.flash !== undefined, isDeliberate: false, isRefresh: false }),
    [props.flash],
  );
  const source = useMemo(
    () => ({ props, url, arrival, deferredProps: [], rescuedProps: [], visit, update: leaveAsFed }),
    [props, url, arrival, visit],
  );
  return <FedSource value={source}>{children}</FedSource>;
}

/** `consumer` is what the error names when there is no page to read. */
export function usePageSource(consumer = 'A Lodger component'): PageSource {
  const fed = useContext(FedSource);
  // Not read when fed, so that only the feeder is redrawn by each of Inertia's updates.
  const page = fed ? undefined : readInertiaPage();
  const source = useMemo(() => fed ?? (page && fromInertia(page)), [fed, page]);
  if (source) return source;
  throw new Error(
    `${consumer} reads Inertia's shared props, so it must be inside Inertia's <App>. Put it in the \`layout\` ` +
      'option of createInertiaApp(), or use createApp(). In a story or a test, wrap it in <SharedPropsProvider>.',
  );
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
  return useMemo(() => hostOf(props), [props]);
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

type InertiaPage = ReturnType<typeof usePage>;

function readInertiaPage(): InertiaPage | undefined {
  try {
    // oxlint-disable-next-line react/rules-of-hooks -- it only calls `use`, which may be called conditionally
    return usePage();
  } catch {
    return undefined;
  }
}

function fromInertia(page: InertiaPage): PageSource {
  return {
    props: page.props,
    url: page.url,
    component: page.component,
    version: page.version,
    arrival: arrivalOf(page.props),
    flash: page.flash,
    deferredProps: Object.values(page.initialDeferredProps ?? page.deferredProps ?? {}).flat(),
    rescuedProps: page.rescuedProps ?? [],
    visit: visitWithInertia,
    update: updateWithInertia,
  };
}
