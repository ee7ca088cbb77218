/** Shared by the link tabs of a page and the tabs block, which must look alike. */
export const TAB_LIST =
  'flex gap-5 overflow-x-auto shadow-[inset_0_-1px_var(--border)] [scrollbar-width:thin]';

export const TAB =
  'inline-flex h-9 shrink-0 items-center gap-1.5 border-b-2 border-transparent px-0.5 text-ui font-medium whitespace-nowrap text-muted-foreground -outline-offset-2 transition-colors hover:text-foreground aria-disabled:pointer-events-none aria-disabled:opacity-50 aria-selected:border-accent aria-selected:text-foreground aria-[current=page]:border-accent aria-[current=page]:text-foreground';
