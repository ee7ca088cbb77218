import { useEffect, useMemo, useState } from 'react';
import { read } from '../../../contract/read.ts';
import { reportRequest } from '../../../lib/report.ts';
import { isDictionary, messageOf } from '../../../lib/values.ts';
import { fetchJson } from '../../../transport/fetch-json.ts';
import { entityAsOption, option, type Field, type Option } from '../field-reader.ts';

const PAUSE = 300;

interface Search {
  status: 'too-short' | 'loading' | 'failed' | 'done';
  options: Option[];
}

/** Asks the field's `autocompleteHref` for `query`. Only the answer to the current query counts. */
export function useEntitySearch({ props }: Field, query: string): Search {
  const { autocompleteHref: href, autocompleteMinChars } = props;
  const isLongEnough = query.length >= autocompleteMinChars;
  const [answer, setAnswer] = useState<{ query: string; items?: unknown[] }>();

  useEffect(() => {
    if (!href || !isLongEnough) return undefined;
    const request = new AbortController();
    const { signal } = request;
    const settle = (items?: unknown[]): void => {
      if (!signal.aborted) setAnswer({ query, items });
    };
    const fail = (error: unknown): void => {
      if (!signal.aborted) reportRequest('get', href, messageOf(error), error);
      settle();
    };
    const timer = setTimeout(() => void fetchItems(href, query, signal).then(settle, fail), PAUSE);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [href, query, isLongEnough]);

  return useMemo(() => {
    if (!isLongEnough) return { status: 'too-short', options: [] };
    if (answer?.query !== query) return { status: 'loading', options: [] };
    if (!answer.items) return { status: 'failed', options: [] };
    return {
      status: 'done',
      options: answer.items.flatMap((item) => read(option, entityAsOption(item, props)).value ?? []),
    };
  }, [answer, query, isLongEnough, props]);
}

async function fetchItems(href: string, query: string, signal: AbortSignal): Promise<unknown[] | undefined> {
  const body = await fetchJson(href, signal, { q: query });
  const items = isDictionary(body) ? (body.items ?? body.data) : body;
  if (!isDictionary(items)) return Array.isArray(items) ? items : undefined;
  // PHP's map of ids to records, or to names.
  return Object.entries(items).map(([value, item]) => (isDictionary(item) ? item : { value, label: item }));
}
