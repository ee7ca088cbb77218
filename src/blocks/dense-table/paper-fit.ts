import { addStyles } from './later-styles.ts';
import css from '../../styles/table-print.css?inline';

/** In px. Scaled to upright paper, a wider table would be too small to read. */
const WIDEST_ON_PAPER = 1250;

/** Fits a table to the paper. Gives the way to undo that, which leaves it scrolled as it was. */
export function fitToPaper(scroller: HTMLElement): () => void {
  const place = { top: scroller.scrollTop, left: scroller.scrollLeft };
  const dropStyles = addStyles(scroller, css);
  scroller.dataset.print = 'measure';
  const width = scroller.querySelector('table')?.offsetWidth ?? 0;
  scroller.style.setProperty('--least-width', `${width + 1}px`);
  scroller.dataset.print = width > WIDEST_ON_PAPER && scroller.dataset.stacks ? 'cards' : 'scaled';
  return () => {
    delete scroller.dataset.print;
    dropStyles?.();
    // Once React has put the rows back.
    queueMicrotask(() => scroller.scrollTo(place));
  };
}
