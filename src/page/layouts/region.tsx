import { Fragment, type ReactNode } from 'react';
import { own } from '../../lib/values.ts';
import type { LayoutProps } from '../../registry/registries.ts';

interface RegionProps extends LayoutProps {
  /** The regions to draw, one after the other. */
  names: readonly string[];
  asCard?: boolean;
  className?: string;
}

export const COLUMN = 'flex min-w-0 flex-col gap-5';

/** Draws nothing when its regions hold no block. */
export function Region({ layout, renderBlock, names, asCard, className = COLUMN }: RegionProps): ReactNode {
  if (countBlocks(layout, names) === 0) return null;
  return (
    <div className={className}>
      {names.map((name) => (
        <Fragment key={name}>
          {own(layout.regions, name)?.map((block) => renderBlock(block, { asCard }))}
        </Fragment>
      ))}
    </div>
  );
}

export function countBlocks({ regions }: LayoutProps['layout'], names: readonly string[]): number {
  return names.reduce((count, name) => count + (own(regions, name)?.length ?? 0), 0);
}

/** The regions that a template does not know. They are appended, so that no block is lost. */
export function otherRegions({ regions }: LayoutProps['layout'], known: readonly string[]): string[] {
  return Object.keys(regions).filter((name) => !known.includes(name));
}
