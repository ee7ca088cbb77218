import type { ReactNode } from 'react';
import { cx } from '../../lib/cx.ts';
import type { LayoutProps } from '../../registry/registries.ts';
import { COLUMN, countBlocks, otherRegions, Region } from './region.tsx';

/** `sidebar` calls its first column `main` and the other templates call it `content`; all accept both. */
const MAIN = ['main', 'content'];

interface ColumnsProps extends LayoutProps {
  /** The grid's columns once there is room for two. */
  widths: string;
  asCard?: boolean;
  /** Draws the `metrics` region, above the columns. */
  metrics?: ReactNode;
}

/** A header across the top, a main column beside an aside, then any other region. */
export function TwoColumns({ widths, asCard, metrics, ...props }: ColumnsProps): ReactNode {
  const counts = [MAIN, ['aside']].map((names) => countBlocks(props.layout, names));
  const known = ['header', ...MAIN, 'aside', ...(metrics ? ['metrics'] : [])];
  return (
    <div className={COLUMN}>
      <Region {...props} names={['header']} />
      {metrics}
      <div
        className={cx(
          'grid grid-cols-1 items-start gap-5 empty:hidden',
          counts.every(Boolean) && `${widths} [--gutter:0px]`,
        )}
      >
        <Region {...props} names={MAIN} asCard={asCard} />
        <Region {...props} names={['aside']} asCard={asCard} />
      </div>
      <Region {...props} names={otherRegions(props.layout, known)} asCard={asCard} />
    </div>
  );
}

export function SidebarLayout(props: LayoutProps): ReactNode {
  return <TwoColumns {...props} widths="@3xl:grid-cols-[minmax(0,1fr)_20rem]" />;
}

export function SplitLayout(props: LayoutProps): ReactNode {
  return <TwoColumns {...props} widths="@3xl:grid-cols-[minmax(0,3fr)_minmax(0,2fr)]" />;
}
