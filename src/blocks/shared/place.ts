import { useCallback, useEffect, useRef, useState } from 'react';
import { useBlockScope } from '../../actions/block-scope.ts';
import { usePageSource } from '../../providers/page-source.tsx';

const places = new Map<string, unknown>();

/**
 * Back and Forward mount a page afresh. This gives a block the place that it last noted at this address,
 * such as its open tab, and the way to note one. Any other arrival starts with none.
 */
export function usePlace<Place>(): [former: Place | undefined, note: (place: Place) => void] {
  const { url, arrival } = usePageSource();
  const key = `${url} ${useBlockScope()?.key}`;
  const [former] = useState(() => (arrival ? undefined : (places.get(key) as Place | undefined)));
  const latest = useRef(former);
  // As the address is left, since a table changes it while the page stays.
  useEffect(() => () => void places.set(key, latest.current), [key]);
  return [former, useCallback((place) => void (latest.current = place), [])];
}
