import { useEffect, useState } from 'react';
import { flushSync } from 'react-dom';

export function usePrinting(): boolean {
  const [isPrinting, setPrinting] = useState(false);
  useEffect(() => {
    const stop = new AbortController();
    // The browser takes the page as it is when the listeners return.
    const follow = ({ type }: Event): void => flushSync(() => setPrinting(type === 'beforeprint'));
    addEventListener('beforeprint', follow, stop);
    addEventListener('afterprint', follow, stop);
    return () => stop.abort();
  }, []);
  return isPrinting;
}
