import { useMemo, useState, type ReactNode } from 'react';
import { FedSource, usePageSource, type PageSource } from '../providers/page-source.tsx';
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
  return <FedSource value={extended}>{children}</FedSource>;
}

function isRepeat({ arrival, url, flash = {}, props }: PageSource, shown: PageSource): boolean {
  const isSame = (name: string): boolean =>
    props[name] === shown.props[name] || JSON.stringify(props[name]) === JSON.stringify(shown.props[name]);
  const isQuiet = arrival?.isRefresh === true && !arrival.hasNewFlash && Object.keys(flash).length === 0;
  return isQuiet && url === shown.url && Object.keys({ ...props, ...shown.props }).every(isSame);
}
