import { useEffect, useState } from 'react';
import { messageOf } from '../lib/values.ts';
import { useClient } from '../providers/client-context.ts';
import { fetchJson } from '../transport/fetch-json.ts';
import { reportRequest } from '../transport/transport.ts';

const PAUSE = 300;

interface Search<Item> {
  status: 'loading' | 'failed' | 'done';
  /** Of the last answer, which while it is loading was to another query. */
  items?: Item[];
  retry: () => void;
}

/**
 * Asks `href` for `query` once the typing pauses, and drops the answer to any earlier one. Without `href` it asks nothing.
 * @param itemsIn Gives undefined for a body that it cannot read.
 */
export function useSearch<Item>(
  href: string | undefined,
  query: string,
  itemsIn: (body: unknown) => Item[] | undefined,
): Search<Item> {
  const client = useClient();
  const [answer, setAnswer] = useState<{ href: string; query: string; attempt: number; items?: Item[] }>();
  const [attempt, setAttempt] = useState(0);

  useEffect(() => {
    if (!href) return undefined;
    const request = new AbortController();
    const { signal } = request;
    const settle = (items?: Item[]): void => {
      if (!signal.aborted) setAnswer({ href, query, attempt, items });
    };
    const fail = (error: unknown): void => {
      if (!signal.aborted) reportRequest(client, { url: href }, messageOf(error), error);
      settle();
    };
    const timer = setTimeout(
      () => void fetchJson(client, href, signal, { q: query }).then(itemsIn).then(settle, fail),
      query === '' ? 0 : PAUSE,
    );
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [client, href, query, attempt, itemsIn]);

  const isCurrent = answer?.query === query && answer.href === href && answer.attempt === attempt;
  return {
    status: isCurrent ? (answer.items ? 'done' : 'failed') : 'loading',
    items: answer?.items,
    retry: () => setAttempt(attempt + 1),
  };
}
