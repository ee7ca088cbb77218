import type { ComponentProps, ReactNode } from 'react';
import { cx } from '../lib/cx.ts';

type Directed = Pick<ComponentProps<'input'>, 'dir' | 'value' | 'className'>;

/** With `dir="auto"`, text runs its own way but stays on its label's side, and an empty control follows the page. */
export function directed({ dir, value, className }: Directed): Pick<Directed, 'dir' | 'className'> {
  if (dir !== 'auto') return { dir, className };
  return { dir: value === '' ? undefined : dir, className: cx(className, 'rtl:text-right') };
}

/** For text in any language that is not a stored value, such as a search. */
export function Input(props: ComponentProps<'input'>): ReactNode {
  return <input {...props} {...directed({ dir: 'auto', ...props })} />;
}
