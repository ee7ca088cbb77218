import type { ReactNode } from 'react';

/** Not a `Panel`, which would lose its sides in a full-bleed block. */
export const CARD = 'relative flex min-w-0 flex-col gap-3 rounded-lg border bg-card p-4';

/** As many cards across as fit, up to `across`. */
export function CardList({ across, children }: { across?: number; children: ReactNode }): ReactNode {
  // Just too wide for one more to fit, whatever the gap.
  const share = across && across >= 1 ? 100 / (Math.floor(across) + 1) : 0;
  const width = `min(100%, max(${share ? 12 : 16}rem, ${share}%))`;
  return (
    <ul className="grid gap-3" style={{ gridTemplateColumns: `repeat(auto-fill, minmax(${width}, 1fr))` }}>
      {children}
    </ul>
  );
}

/** The square at the start of a card, for an icon or a picture. */
export function CardMark({ children }: { children: ReactNode }): ReactNode {
  return (
    <span className="flex size-10 shrink-0 items-center justify-center overflow-hidden rounded-md bg-muted text-muted-foreground">
      {children}
    </span>
  );
}
