import { useMemo, useState } from 'react';
import { read } from '../../contract/read.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { isDictionary } from '../../lib/values.ts';
import { useSearch } from '../../page/use-search.ts';
import type { FieldProps } from '../field-type.ts';
import { entityAsOption, option, type Option } from '../reader.ts';

interface EntitySearch {
  isTooShort: boolean;
  options: Option[];
  /** Why there are no options. */
  message: string;
  /** Nothing is asked for while the list is closed. */
  onOpenChange: (isOpen: boolean) => void;
}

/** Asks the field's `autocompleteHref` for `query`. Only the answer to the current query counts. */
export function useEntitySearch(
  { props }: FieldProps<'autocompleteMinChars'>['field'],
  query: string,
): EntitySearch {
  const { ui, format } = useTranslator();
  const { autocompleteHref, autocompleteMinChars } = props;
  const [isOpen, onOpenChange] = useState(false);
  const isTooShort = query.length < autocompleteMinChars;
  const isWanted = !isTooShort && (isOpen || query !== '');
  const { status, items } = useSearch(isWanted ? autocompleteHref : undefined, query, itemsIn);

  const found = status === 'done' ? items : undefined;
  const options = useMemo(
    () => (found ?? []).flatMap((item) => read(option, entityAsOption(item, props)).value ?? []),
    [found, props],
  );
  const message = isTooShort
    ? ui('form.search.too_short', { limit: format.number(autocompleteMinChars) })
    : ui(
        ({ loading: 'common.loading', failed: 'form.search.failed', done: 'form.search.none' } as const)[
          status
        ],
      );
  return { isTooShort, options, message, onOpenChange };
}

export function itemsIn(body: unknown): unknown[] | undefined {
  const items = isDictionary(body) ? (body.items ?? body.data) : body;
  if (!isDictionary(items)) return Array.isArray(items) ? items : undefined;
  // PHP's map of ids to records, or to names.
  return Object.entries(items).map(([value, item]) => (isDictionary(item) ? item : { value, label: item }));
}
