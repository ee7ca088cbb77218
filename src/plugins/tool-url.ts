import { navigation } from '../contract/navigation.ts';
import { read } from '../contract/read.ts';
import { isSameOrigin, safeUrl } from '../lib/url.ts';
import type { Dictionary } from '../lib/values.ts';

/** A tool's address is that of a page which the backend serves, with this in its query. So it needs no route. */
export const TOOL_PARAM = 'lodger_tool';

/** On the navigation's first page, else on the one that is showing. */
export function toolUrl(
  { props, url }: { props: Dictionary; url: string },
  tool?: string,
  params: Readonly<Record<string, string>> = {},
): string {
  const home = safeUrl(read(navigation, props.navigation ?? {}).value?.tree.find(({ href }) => href)?.href);
  const { pathname, searchParams } = new URL(home && isSameOrigin(home) ? home : url, location.href);
  searchParams.delete(TOOL_PARAM);
  for (const [name, value] of Object.entries({ ...(tool && { [TOOL_PARAM]: tool }), ...params }))
    searchParams.set(name, value);
  return searchParams.size > 0 ? `${pathname}?${searchParams.toString()}` : pathname;
}
