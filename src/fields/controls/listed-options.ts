import { useMemo, useState } from 'react';
import { createFold } from '../../i18n/core/fold.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { Option } from '../reader.ts';

/** How many options are drawn at first, and added each time the list is scrolled to its end. */
const BATCH = 50;

export interface ListedOptions {
  items: Option[];
  /** Of the matches, drawn or not. */
  total: number;
  showMore: () => void;
}

/** The options to draw: the first of those that hold each word of `query`, or with no query, of all. */
export function useListedOptions(
  options: readonly Option[],
  query: string,
  chosen: readonly string[],
): ListedOptions {
  const { label, locale } = useTranslator();
  const [grown, setGrown] = useState({ query, limit: BATCH });
  if (grown.query !== query) setGrown({ query, limit: BATCH });

  const matches = useMemo(() => {
    if (query === '') return options;
    const fold = createFold(locale);
    const wanted = fold(query);
    const words = wanted.split(/\s+/);
    const found = options
      .map((option) => ({ option, text: fold(label(option.label)) }))
      .filter(({ text }) => words.every((word) => text.includes(word)));
    // A whole name comes first, since no more typing could single it out.
    return found
      .toSorted((a, b) => Number(b.text === wanted) - Number(a.text === wanted))
      .map(({ option }) => option);
  }, [options, query, label, locale]);

  // What is chosen from far down the list is brought to its top.
  const far = query === '' ? matches.slice(BATCH).filter(({ value }) => chosen.includes(value)) : [];
  return {
    items: [...new Set([...far, ...matches.slice(0, grown.limit)])].slice(0, grown.limit),
    total: matches.length,
    showMore: () => setGrown({ query, limit: grown.limit + BATCH }),
  };
}
