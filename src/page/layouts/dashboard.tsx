import type { ReactNode } from 'react';
import { cx } from '../../lib/cx.ts';
import { own, toText } from '../../lib/values.ts';
import type { LayoutProps } from '../../registry/registries.ts';
import { countBlocks, Region } from './region.tsx';
import { TwoColumns } from './two-columns.tsx';

const WIDTHS = {
  narrow: '@3xl:grid-cols-[minmax(0,4fr)_minmax(12rem,1fr)]',
  default: '@3xl:grid-cols-[minmax(0,3fr)_minmax(14rem,1fr)]',
  wide: '@3xl:grid-cols-[minmax(0,2fr)_minmax(0,1fr)]',
};

export function DashboardLayout(props: LayoutProps): ReactNode {
  // With the gaps, a quarter fits three times and a fifth four times. Each row then grows to the full width.
  const across = [5, 6, 9].includes(countBlocks(props.layout, ['metrics']))
    ? '@2xl:*:basis-1/4'
    : '@2xl:*:basis-1/5';
  const metrics = (
    <Region
      {...props}
      names={['metrics']}
      className={cx('flex flex-wrap gap-3 *:grow *:basis-2/5', across)}
    />
  );
  const widths = own(WIDTHS, toText(props.layout.meta.asideWidth)) ?? WIDTHS.default;
  return <TwoColumns {...props} widths={widths} metrics={metrics} asCard />;
}
