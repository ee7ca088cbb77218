import { useMemo, type ReactNode } from 'react';
import { FedSource, usePageSource } from '../providers/page-source.tsx';
import { useExtensions } from '../registry/extensions.ts';

/** Feeds what is below it the page as the plugins have changed it. */
export function ExtendedPage({ children }: { children: ReactNode }): ReactNode {
  const source = usePageSource();
  const extensions = useExtensions();
  const extended = useMemo(
    () => ({ ...source, props: extensions?.props(source.props, source.url) ?? source.props }),
    [source, extensions],
  );
  return <FedSource value={extended}>{children}</FedSource>;
}
