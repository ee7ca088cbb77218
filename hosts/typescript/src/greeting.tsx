import { Plural, T, useAuth, Var, type BlockProps } from 'lodger';
import type { ReactNode } from 'react';

/** What PHP sends as the block's `data`. */
interface GreetingData {
  message: string;
  profileUrl: string;
}

export function Greeting({ block }: BlockProps<GreetingData>): ReactNode {
  const { user, capabilities } = useAuth();
  return (
    <div className="rounded-lg border border-s-4 border-border border-s-accent bg-card px-5 py-4">
      <p className="text-lg font-semibold">{user?.name}</p>
      <p className="text-muted-foreground">{block.data.message}</p>
      <p className="mt-2">
        <T>
          <Var name="name">{user?.name}</Var>,{' '}
          <a href={block.data.profileUrl} className="underline">
            your account
          </a>{' '}
          has <Plural n={capabilities.length} one="# capability" other="# capabilities" /> here.
        </T>
      </p>
    </div>
  );
}
