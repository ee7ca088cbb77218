import { useEffect, useMemo, useState } from 'react';
import { read } from '../../contract/read.ts';
import { isDictionary, messageOf } from '../../lib/values.ts';
import { useClient } from '../../providers/client-context.ts';
import { fetchJson } from '../../transport/fetch-json.ts';
import { reportRequest } from '../../transport/transport.ts';
import type { FieldProps } from '../field-type.ts';
import { entityAsOption, option, type Option } from '../reader.ts';

const PAUSE = 300;

interface Search {
  status: 'too-short' | 'loading' | 'failed' | 'done';
  options: Option[];
}

/** Asks the field's `autocompleteHref` for `query`. Only the answer to the current query counts. */
export function useEntitySearch(
  { props }: FieldProps<'autocompleteMinChars'>['field'],
  query: string,
): Search {
  const { autocompleteHref: href, autocompleteMinChars } = props;
  const isLongEnough = query.length >= autocompleteMinChars;
  const client = useClient();
  const [answer, setAnswer] = useState<{ href: string; query: string; items?: unknown[] }>();

  useEffect(() => {
    if (!href || !isLongEnough) return undefined;
    const request = new AbortController();
    const { signal } = request;
    const settle = (items?: unknown[]): void => {
      if (!signal.aborted) setAnswer({ href, query, items });
    };
    const fail = (error: unknown): void => {
      if (!signal.aborted) reportRequest(client, { url: href }, messageOf(error), error);
      settle();
    };
    const timer = setTimeout(
      () => void fetchJson(client, href, signal, { q: query }).then(itemsIn).then(settle, fail),
      PAUSE,
    );
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [client, href, query, isLongEnough]);

  return useMemo(() => {
    if (!isLongEnough) return { status: 'too-short', options: [] };
    if (answer?.query !== query || answer.href !== href) return { status: 'loading', options: [] };
    if (!answer.items) return { status: 'failed', options: [] };
    return {
      status: 'done',
      options: answer.items.flatMap((item) => read(option, entityAsOption(item, props)).value ?? []),
    };
  }, [answer, href, query, isLongEnough, props]);
}

export function itemsIn(body: unknown): unknown[] | undefined {
  const items = isDictionary(body) ? (body.items ?? body.data) : body;
  if (!isDictionary(items)) return Array.isArray(items) ? items : undefined;
  // PHP's map of ids to records, or to names.
  return Object.entries(items).map(([value, item]) => (isDictionary(item) ? item : { value, label: item }));
}
