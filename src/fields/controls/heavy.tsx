import type { ComponentType, FunctionComponent } from 'react';
import { CONTROL } from '../../ui/control-look.ts';
import { onDemand } from '../../ui/on-demand.tsx';

/** For a large control, which loads only for a form that needs it. `height` is its own, so that nothing moves. */
export function heavy<Props extends object>(
  load: () => Promise<{ default: ComponentType<Props> }>,
  height = '',
): FunctionComponent<Props> {
  return onDemand(load, () => <div aria-busy className={`${CONTROL} animate-pulse ${height}`} />);
}
