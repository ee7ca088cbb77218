import { useEffect, useState, type ComponentType, type ReactNode } from 'react';
import { useBlockScope } from '../../actions/block-scope.ts';
import { CaughtNotice } from '../../page/block/block-notice.tsx';
import type * as LaterParts from './later-parts.ts';

type Parts = Omit<typeof LaterParts, 'addLaterText'>;

let parts: Parts | undefined;

/**
 * A part of a table that its first paint does not wait for. If it cannot be loaded the rows stay, and a part that
 * `isNeeded` says so in its place.
 */
export function afterPaint<Name extends keyof Parts>(name: Name, isNeeded = false): Parts[Name] {
  return function AfterPaint(props: object): ReactNode {
    const [outcome, setOutcome] = useState<{ error?: unknown }>();
    const blockKey = useBlockScope()?.key ?? '';
    const Part = parts?.[name] as ComponentType | undefined;
    useEffect(() => {
      if (Part) return;
      const load = (): unknown =>
        import('./later-parts.ts').then(
          (loaded) => {
            loaded.addLaterText();
            parts = loaded;
            setOutcome({});
          },
          (error: unknown) => setOutcome({ error }),
        );
      requestAnimationFrame(() => setTimeout(load));
    }, [Part]);
    if (Part) return <Part {...props} />;
    return isNeeded && outcome && <CaughtNotice blockKey={blockKey} error={outcome.error} />;
  } as Parts[Name];
}
