import { useAuth, type BlockProps } from 'lodger';
import type { ReactNode } from 'react';

/** What PHP sends as the block's `data`. */
interface GreetingData {
  message: string;
}

export function Greeting({ block }: BlockProps<GreetingData>): ReactNode {
  const { user } = useAuth();
  return (
    <div className="rounded-lg border border-s-4 border-border border-s-accent bg-card px-5 py-4">
      <p className="text-lg font-semibold">{user?.name}</p>
      <p className="text-muted-foreground">{block.data.message}</p>
    </div>
  );
}
