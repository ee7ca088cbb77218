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
  const across = countBlocks(props.layout, ['metrics']) <= 3 ? '@2xl:grid-cols-3' : '@2xl:grid-cols-4';
  const metrics = (
    <Region
      {...props}
      names={['metrics']}
      className={cx('grid grid-cols-2 gap-3 @max-2xl:*:last:odd:col-span-2', across)}
    />
  );
  const widths = own(WIDTHS, toText(props.layout.meta.asideWidth)) ?? WIDTHS.default;
  return <TwoColumns {...props} widths={widths} metrics={metrics} asCard />;
}
