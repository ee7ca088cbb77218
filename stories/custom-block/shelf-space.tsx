import { useTranslation, type BlockProps } from 'lodger';
import type { ReactNode } from 'react';

interface ShelfSpaceData {
  shelves: { name: string; used: number; capacity: number }[];
}

export function ShelfSpace({ block }: BlockProps<ShelfSpaceData>): ReactNode {
  const { t } = useTranslation();
  return (
    <ul className="space-y-3 rounded-lg border bg-card p-4">
      {block.data.shelves.map(({ name, used, capacity }) => (
        <li key={name} className="space-y-1">
          <p className="flex justify-between gap-4">
            <bdi className="font-medium">{name}</bdi>
            <bdi className="text-muted-foreground tabular-nums">{t('shelf.used', { used, capacity })}</bdi>
          </p>
          <div className="overflow-hidden rounded-full bg-muted">
            <div className="bg-accent-strong py-1" style={{ inlineSize: `${(used / capacity) * 100}%` }} />
          </div>
        </li>
      ))}
    </ul>
  );
}
