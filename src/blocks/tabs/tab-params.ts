export const TAB_SUFFIX = '_tab';

const nameOf = (pair: string): string => [...new URLSearchParams(pair).keys()][0] ?? '';

/** A query without some parameters. The others keep their spelling, which `URLSearchParams` would change. */
export function withoutParams(search: string, isDropped: (name: string) => boolean): string {
  const pairs = search.slice(1).split('&');
  return search && `?${pairs.filter((pair) => !isDropped(nameOf(pair))).join('&')}`.replace(/^\?$/, '');
}

/** With null, it takes the parameter out. */
export function withParam(search: string, name: string, value: string | null): string {
  const rest = withoutParams(search, (other) => other === name);
  return value === null
    ? rest
    : `${rest}${rest ? '&' : '?'}${new URLSearchParams({ [name]: value }).toString()}`;
}

/** A query without the open tabs of these blocks. Any other `…_tab` is the backend's, and may name another page. */
export function withoutTabs(search: string, blockKeys: readonly string[]): string {
  return withoutParams(
    search,
    (name) => name.endsWith(TAB_SUFFIX) && blockKeys.some((key) => name.startsWith(`${key}_`)),
  );
}
