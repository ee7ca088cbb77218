import { ChevronDown } from 'lucide';
import type { ComponentProps, ReactNode } from 'react';
import { cx } from '../lib/cx.ts';
import { CONTROL } from './control-look.ts';
import { Glyph } from './icons/glyph.tsx';

interface SelectProps extends ComponentProps<'select'> {
  /** For the box round the control, which is what a layout places. */
  boxClassName?: string;
}

/** The browser's own select, with the same arrow in every browser. */
export function Select({ boxClassName, className, ...props }: SelectProps): ReactNode {
  return (
    <div className={cx('relative', boxClassName)}>
      <select className={cx(CONTROL, 'block w-full appearance-none truncate pe-8', className)} {...props} />
      <Glyph
        shapes={ChevronDown}
        className="pointer-events-none absolute end-2 top-2 size-4 text-muted-foreground"
      />
    </div>
  );
}
