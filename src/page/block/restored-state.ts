import { useCallback, useEffect, useRef, useState } from 'react';
import { useBlockScope } from '../../actions/block-scope.ts';
import { useClient } from '../../providers/client-context.ts';
import { usePageSource } from '../../providers/page-source.tsx';

const createStates = (): Map<string, unknown> => new Map();

/**
 * Back and Forward mount a page afresh. This gives a block what it last noted at this address, such as its open
 * tab, and the way to note something. Any other arrival starts with nothing.
 */
export function useRestoredState<State>(): [former: State | undefined, note: (state: State) => void] {
  const states = useClient().stateOf(createStates);
  const { url, arrival } = usePageSource();
  const key = `${url} ${useBlockScope()?.key}`;
  const [former] = useState(() => (arrival ? undefined : (states.get(key) as State | undefined)));
  const latest = useRef(former);
  // As the address is left, since a table changes it while the page stays.
  useEffect(() => () => void states.set(key, latest.current), [states, key]);
  return [former, useCallback((state) => void (latest.current = state), [])];
}
