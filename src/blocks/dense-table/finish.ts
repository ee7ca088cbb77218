import { useLayoutEffect } from 'react';
import { addStyles } from './later-styles.ts';
import { fitToPaper } from './paper-fit.ts';
import css from '../../styles/table-finish.css?inline';

/** Gives a table the styles that came after its first paint, and fits it to the paper while it is printed. */
export function Finish({
  scroller,
  isPrinting,
}: {
  scroller: HTMLElement | null;
  isPrinting: boolean;
}): null {
  useLayoutEffect(() => addStyles(scroller, css), [scroller]);
  useLayoutEffect(() => (isPrinting && scroller ? fitToPaper(scroller) : undefined), [scroller, isPrinting]);
  return null;
}
