import { useContext, useEffect, useState } from 'react';
import type { Client } from '../../client/client.ts';
import { useClient, useStore } from '../../providers/client-context.ts';
import { usePageSource, usePageUrl } from '../../providers/page-source.tsx';
import type { Answer } from '../../transport/answer.ts';
import { isChange, isLink, type VisitRequest } from '../../transport/router.ts';
import { resolveUrl } from '../../transport/transport.ts';
import { InPanelContext } from '../../ui/in-panel.ts';
import { TAB_SUFFIX, withoutParams, withParam } from './tab-params.ts';

interface Tabs {
  /** The keys of the tabs that can be opened. */
  keys: readonly string[];
  defaultTab: string | undefined;
}

/** The open tab's key, which starts from the address and is written back with no request and no new history entry. */
export function useTabInAddress(
  name: string | undefined,
  { keys, defaultTab }: Tabs,
): [open: string | undefined, choose: (key: string) => void] {
  const client = useClient();
  const { arrival, update } = usePageSource();
  const url = usePageUrl();
  const param = useContext(InPanelContext) || !name ? undefined : name + TAB_SUFFIX;
  const asked = param ? url.searchParams.get(param) : null;

  const [choice, choose] = useState(asked);
  const [seen, setSeen] = useState({ asked, arrival, defaultTab });
  if (seen.asked !== asked || seen.arrival !== arrival || seen.defaultTab !== defaultTab) {
    setSeen({ asked, arrival, defaultTab });
    // The server leads on, as after a step is saved: by a redirect that names a tab, or by a new default.
    if (arrival !== seen.arrival && arrival?.isDeliberate && asked !== null && asked !== seen.asked)
      choose(asked);
    else if (defaultTab && defaultTab !== seen.defaultTab) choose(null);
  }

  const openFor = (key: string | null): string | undefined =>
    [key, defaultTab, keys[0]].find((each): each is string => keys.some((known) => known === each));
  const open = openFor(choice);
  const wanted = open === openFor(null) ? null : (open ?? null);
  const isWritten = openFor(asked) === open;

  useEffect(() => {
    if (!param) return undefined;
    const params = client.stateOf(createTabParams);
    params.push(param);
    return () => void params.splice(params.indexOf(param), 1);
  }, [client, param]);

  // Inertia would drop a page that it is about to draw.
  const isVisiting = useStore(client.foreground) > 0;
  useEffect(() => {
    if (!param || isWritten || isVisiting) return undefined;
    let isDue = true;
    // After the paint, since Inertia copies the whole page into history.
    requestAnimationFrame(() =>
      setTimeout(() => {
        const { pathname, search } = resolveUrl(client);
        // Whoever else has changed the address brings this effect round again.
        if (isDue && pathname + search === url.pathname + url.search)
          void update({
            url:
              pathname +
              withParam(search, param, wanted) +
              (client.router.isEmbedded ? url.hash : location.hash),
          });
      }),
    );
    return () => void (isDue = false);
  }, [client, update, url, param, wanted, isWritten, isVisiting]);

  return [open, choose];
}

/** The parameters of the tabs that are showing. */
function createTabParams(client: Client): string[] {
  const params: string[] = [];
  client.amendAnswer = (answer, request) =>
    params.length === 0 || isLink(request)
      ? answer
      : withOpenTabs(answer, request, params, resolveUrl(client));
  return params;
}

/**
 * A backend knows nothing of the tabs, so its redirect to this page leaves them out, and a poll names those of a
 * moment ago. Either would count as another page: a new history entry, and a jump to the top.
 */
function withOpenTabs(answer: Answer, request: VisitRequest, params: readonly string[], shown: URL): Answer {
  const pageOf = ({ origin, pathname, search }: URL): string => {
    const query = new URLSearchParams(withoutParams(search, (name) => params.includes(name)));
    query.sort();
    return `${origin}${pathname}?${query.toString()}`;
  };
  function amend(address: string, prefix = ''): string {
    const url = URL.canParse(address, shown) ? new URL(address, shown) : undefined;
    if (!url || pageOf(url) !== pageOf(shown)) return address;
    const search = params.reduce((query, name) => {
      const named = isChange(request) ? url.searchParams.get(name) : null;
      return named === null || named === shown.searchParams.get(name) ? query : withParam(query, name, named);
    }, shown.search);
    return prefix + url.pathname + search + url.hash;
  }
  const { page, result, location } = answer;
  return {
    ...answer,
    page: page && { ...page, url: amend(page.url) },
    result:
      typeof result?.redirect === 'string' && result.redirect
        ? { ...result, redirect: amend(result.redirect) }
        : result,
    location: location && amend(location, shown.origin),
  };
}
