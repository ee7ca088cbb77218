import type { Method, Outcome } from '../contract/action.ts';
import type { Store } from '../lib/store.ts';
import type { Dictionary } from '../lib/values.ts';
import type { Answer } from './answer.ts';
import type { HttpRequest, HttpResponse } from './http.ts';
import type { Origin } from './origin.ts';

/** Inertia's page object, as far as Lodger reads it. */
export interface InertiaPage {
  component: string;
  props: Dictionary;
  /** The path and query. */
  url: string;
  version?: string | null;
  flash?: Dictionary;
  deferredProps?: Record<string, string[]>;
  initialDeferredProps?: Record<string, string[]>;
  rescuedProps?: string[];
  onceProps?: Record<string, { prop: string | number; expiresAt?: number | null }>;
  encryptHistory?: boolean;
  clearHistory?: boolean;
}

/** How a set of props reached the page. Those that came back from history have none. */
export interface Arrival {
  /** The user went somewhere or changed something. */
  isDeliberate: boolean;
  /** A poll or a table's next page, which must not disturb what the user is doing. */
  isRefresh: boolean;
  /** The validation errors that came in this very answer. */
  errors?: unknown;
  /** The `sender` of the change that this answers. */
  sender?: string;
}

/** One request to the backend. */
export interface VisitRequest {
  /** The current page when absent. */
  url?: string;
  /** @default 'get' */
  method?: Method;
  data?: Dictionary;
  /** The props to ask for. All of them when absent. */
  only?: string[];
  /** Replaces the history entry in place of adding one. */
  replace?: boolean;
  /** Keeps the address as it is, as when more entries load. */
  preserveUrl?: boolean;
  /** Nobody asked for it: no progress bar, no message on failure, and it gives way to any other visit. */
  background?: boolean;
  /** The answer may be one of the host's own pages, as after signing out. */
  mayLeave?: boolean;
  /** The key of the block that asks. */
  origin?: string;
  /** Names the form that sends a change, or is empty for a button. */
  sender?: string;
  /** Stops a request that only reads, or an upload. */
  signal?: AbortSignal;
  /** How much of an upload has gone, from 0 to 1. */
  onProgress?: (share: number) => void;
  /** Gets the validation errors in the answer to a change, which may be none. */
  onErrors?: (errors: Dictionary) => void;
  /** The server has accepted the change. The page that follows may take a while yet. */
  onAccepted?: () => void;
  /** The visit that the app's own code began through Inertia's router, and that this request stands for. */
  adopted?: object;
}

export interface PageChange {
  url?: string;
  props?: (current: Dictionary) => Dictionary;
}

export type VisitOutcome = Outcome;

/** What came of a visit. It has no answer if it was cancelled, or if the app's own code dealt with that. */
export interface Visited {
  answer?: Answer;
  /** Another visit, or Back, came before the answer, so the page that it brings is not drawn. */
  isOvertaken?: boolean;
}

/** What holds an app's page and address: Inertia's router for a full page, memory for an embedded one. */
export interface Router {
  /** The app has no say over the document's address, title and history. */
  isEmbedded?: boolean;
  /** Absent where no page comes from history. */
  origin?: Store<Origin>;
  /** The page that is showing, as the backend sent it. */
  page: () => InertiaPage;
  /** Has `load` make the request, and draws the page that it brings. */
  visit: (request: VisitRequest, load: (request: HttpRequest) => Promise<Answer>) => Promise<Visited>;
  /** Changes the page's address or props in place, with no request. */
  update: (change: PageChange) => Promise<void>;
  back: () => void;
  http: (request: HttpRequest) => Promise<HttpResponse>;
  /** Absent where Inertia's events tell of it. */
  watchProgress?: (onChange: (progress: Progress) => void) => () => void;
}

export function isChange({ method = 'get' }: { method?: string }): boolean {
  return method !== 'get';
}

/** Whether a visit takes the page, and what is typed in it, away. */
export function isLink(request: VisitRequest): boolean {
  return !isChange(request) && !request.only && !request.background;
}

export function arrivalFor(request: VisitRequest, errors: unknown): Arrival {
  const isDeliberate = isChange(request) || isLink(request);
  return {
    isDeliberate,
    isRefresh: !isDeliberate,
    errors: request.background ? undefined : errors,
    sender: request.sender,
  };
}

/** That a visit which the user waits for is under way, or how it ended. */
export type Progress = 'running' | 'completed' | 'interrupted' | 'failed';
