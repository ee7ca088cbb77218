import { useEffect, useState, type RefObject } from 'react';
import { hintsOf, type Block } from '../../contract/block.ts';
import { withNestedBlocks } from '../../contract/nested-blocks.ts';
import { asDictionary, own, type Dictionary } from '../../lib/values.ts';
import { revealTab } from './reveal-tab.ts';

/** What a form draws for as long as it has errors from the server. */
const SUMMARY = '[data-summary]';

export const hasErrors = (errors: unknown): boolean => Object.keys(asDictionary(errors)).length > 0;

/** The data of each form among some blocks, at any depth. */
export function formsIn(blocks: readonly Block[], props: Dictionary): Dictionary[] {
  return withNestedBlocks([['', blocks]], props)
    .filter(({ block }) => block.type === 'form_panel')
    .map(({ block }) => {
      const { lazyProp } = hintsOf(block);
      return asDictionary(lazyProp ? own(props, lazyProp) : block.data);
    });
}

/**
 * The places of the tabs in which a form shows errors. New errors open their tab, unless some are in sight already.
 * It goes by what is drawn, since the forms alone decide which of them an error belongs to.
 */
export function useInvalidTabs(ref: RefObject<HTMLElement | null>): readonly number[] {
  const [invalid, setInvalid] = useState<readonly number[]>([]);
  useEffect(() => {
    const root = ref.current;
    if (!root) return undefined;
    let known = new Map<Element, string | null>();
    const look = (): void => {
      const summaries = Array.from(root.querySelectorAll(SUMMARY));
      if (summaries.length + known.size === 0) return;
      const fresh = summaries.filter((summary) => known.get(summary) !== summary.textContent);
      known = new Map(summaries.map((summary) => [summary, summary.textContent]));
      if (fresh[0] && fresh.every((summary) => summary.closest('[role=tabpanel][hidden]')))
        revealTab(fresh[0]);
      const panels = Array.from(root.querySelector('[role=tabpanel]')?.parentElement?.children ?? []);
      const places = panels.flatMap((panel, place) => (panel.querySelector(SUMMARY) ? place : []));
      setInvalid((last) => (last.join() === places.join() ? last : places));
    };
    const observer = new MutationObserver(look);
    observer.observe(root, { childList: true, characterData: true, subtree: true });
    look();
    return () => observer.disconnect();
  }, [ref]);
  return invalid;
}
