import { useState } from 'react';
import { usePageSource } from '../../../providers/page-source.tsx';
import { pageAt, type Listing, type ServerAnswer } from '../view.ts';
import { useWhenIdle } from './when-idle.ts';

interface RememberedSizeProps {
  listing: Listing;
  answer: ServerAnswer;
  size: number;
}

/** Mounted while the server's pages are not of the size that the reader last chose. It asks for that size once. */
export function RememberedSize({ listing, answer, size }: RememberedSizeProps): null {
  const { page, perPage = size, asked, correct } = answer;
  const { arrival } = usePageSource();
  // Back and Forward show a page as it was, and a size that was chosen just now has been asked for.
  const [isDone, setDone] = useState(!arrival || listing.view.perPage === size || !!listing.unanswered);
  useWhenIdle(
    !isDone &&
      !asked.perPage &&
      !listing.isBusy &&
      listing.rows.length > 0 &&
      (() => {
        setDone(true);
        correct({ page: pageAt(page, perPage, size), perPage: size });
      }),
  );
  return null;
}
