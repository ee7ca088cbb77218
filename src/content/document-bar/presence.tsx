import { Icon, postJson, useTranslation } from 'lodger';
import { useEffect, useState, type ReactNode } from 'react';
import type { en } from '../messages.ts';

const SHORTEST_INTERVAL = 1000;

interface PresenceProps {
  id?: string;
  endpoint: string;
  intervalMs: number;
}

/** Tells the backend that the record is open here, and shows who else has it open. A hidden tab says nothing. */
export function Presence({ id, endpoint, intervalMs }: PresenceProps): ReactNode {
  const { t, format } = useTranslation<typeof en>();
  const [names, setNames] = useState<string[]>([]);

  useEffect(() => {
    const request = new AbortController();
    let timer = setTimeout(() => void ask());
    async function ask(): Promise<void> {
      // When the server cannot be reached, nobody is known to be there.
      const answer = document.hidden
        ? undefined
        : await postJson(endpoint, { id }, request.signal).catch(() => undefined);
      if (request.signal.aborted) return;
      const found = namesIn(answer);
      setNames((last) => (last.join() === found.join() ? last : found));
      timer = setTimeout(() => void ask(), Math.max(intervalMs, SHORTEST_INTERVAL));
    }
    return () => {
      request.abort();
      clearTimeout(timer);
    };
  }, [id, endpoint, intervalMs]);

  return (
    <p role="status" className="flex items-center gap-1 text-xs font-medium text-warning">
      {names.length > 0 && (
        <>
          <Icon name="users" />
          <span>{t('others', { names: format.list(names) })}</span>
        </>
      )}
    </p>
  );
}

function namesIn(answer: unknown): string[] {
  const { users } = (answer ?? {}) as { users?: Record<string, { name?: unknown } | null> };
  return Object.values(users ?? []).flatMap((user) => (typeof user?.name === 'string' ? user.name : []));
}
