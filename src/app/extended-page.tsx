import { useMemo, useState, type ReactNode } from 'react';
import { PageSourceContext, usePageSource, type PageSource } from '../providers/page-source.tsx';
import { useExtensions } from '../registry/extensions.ts';

/** Feeds what is below it the page as the plugins have changed it. A poll that brings nothing new goes no further. */
export function ExtendedPage({ children }: { children: ReactNode }): ReactNode {
  const latest = usePageSource();
  const [source, setSource] = useState(latest);
  if (latest !== source && !isRepeat(latest, source)) setSource(latest);

  const extensions = useExtensions();
  const extended = useMemo(
    () => ({ ...source, props: extensions?.props(source.props, source.url) ?? source.props }),
    [source, extensions],
  );
  return <PageSourceContext value={extended}>{children}</PageSourceContext>;
}

function isRepeat({ arrival, url, props }: PageSource, shown: PageSource): boolean {
  const isSame = (name: string): boolean =>
    props[name] === shown.props[name] || JSON.stringify(props[name]) === JSON.stringify(shown.props[name]);
  return (
    arrival?.isRefresh === true &&
    url === shown.url &&
    Object.keys({ ...props, ...shown.props }).every(isSame)
  );
}
