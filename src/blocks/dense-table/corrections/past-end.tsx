import { useState, type ReactNode } from 'react';
import { useBlockScope } from '../../../actions/block-scope.ts';
import { asDictionary } from '../../../lib/values.ts';
import { NoResults } from '../no-results.tsx';
import { useOtherTables } from '../other-tables.ts';
import type { Listing, ServerAnswer } from '../view.ts';
import { useWhenIdle } from './when-idle.ts';

interface PastEndProps {
  listing: Listing;
  answer: ServerAnswer;
  queryPrefix?: string;
}

/** Stands for an empty page that is not the first. If it lies past the last, it asks for that, twice at most. */
export function PastEnd({ listing, answer, queryPrefix = '' }: PastEndProps): ReactNode {
  const { page, correct } = answer;
  const { total, lastPage, isBusy } = listing;
  const [left, setLeft] = useState<number>();
  // Another table that turns with this one may have more pages.
  const isShared = useOtherTables(useBlockScope()?.key).some(
    ({ meta, data }) =>
      !meta.clientSide && (meta.queryPrefix ?? '') === queryPrefix && asDictionary(data).pagination,
  );

  // A server that stays on its page is not asked again.
  const isDue = page > lastPage && !isShared && (left === undefined || page < left);
  // After a second empty page the count cannot be trusted. With no page size, the last page is a guess.
  const target = left !== undefined || total === 0 ? 1 : lastPage || page - 1;
  useWhenIdle(
    isDue &&
      !isBusy &&
      (() => {
        setLeft(target > 1 ? page : 0);
        correct({ page: target });
      }),
  );
  return <NoResults listing={{ ...listing, isBusy: isBusy || isDue }} />;
}
