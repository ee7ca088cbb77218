import { useEffect, useState, type ReactNode } from 'react';
import { describeHole } from '../../actions/refuse.ts';
import type { Poll } from '../../contract/block.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { Hole } from '../../lib/url.ts';
import { messageOf } from '../../lib/values.ts';
import { useClient } from '../../providers/client-context.ts';
import { fetchJson } from '../../transport/fetch-json.ts';
import { reportRequest } from '../../transport/transport.ts';
import { Button } from '../../ui/button.tsx';
import { Notice } from '../../ui/notice.tsx';
import { Skeleton } from '../../ui/skeleton.tsx';

interface Fetched {
  value?: unknown;
  /** Why there is no value. */
  cause?: string;
  retry: () => void;
}

/** The JSON at `url`, fetched again when `revision` changes and at each poll. A late answer for another address is dropped. */
export function useFetched(url: string | undefined, revision?: unknown, poll?: Poll): Fetched {
  const [answer, setAnswer] = useState<{ url: string; value?: unknown; cause?: string }>();
  const client = useClient();
  const [attempt, setAttempt] = useState(0);
  const { intervalMs = 0, pauseWhenHidden, stopAfterMs = Infinity } = poll ?? {};

  useEffect(() => {
    if (!url) return undefined;
    const request = new AbortController();
    const stopAt = Date.now() + stopAfterMs;
    let timer: ReturnType<typeof setTimeout>;

    async function load(from: string, isPoll: boolean): Promise<void> {
      try {
        if (!(isPoll && pauseWhenHidden && document.hidden))
          setAnswer({ url: from, value: await fetchJson(client, from, request.signal) });
      } catch (error) {
        if (request.signal.aborted) return;
        if (!isPoll) reportRequest(client, { url: from }, messageOf(error), error);
        // What is showing stays when a refresh fails.
        setAnswer((last) =>
          last?.url === from && last.value ? last : { url: from, cause: messageOf(error) },
        );
      }
      if (intervalMs > 0 && Date.now() < stopAt && !request.signal.aborted)
        timer = setTimeout(() => void load(from, true), intervalMs);
    }
    void load(url, false);
    return () => {
      request.abort();
      clearTimeout(timer);
    };
  }, [client, url, revision, attempt, intervalMs, pauseWhenHidden, stopAfterMs]);

  function retry(): void {
    setAnswer(undefined);
    setAttempt(attempt + 1);
  }
  return { ...(answer?.url === url && answer), retry };
}

interface NotYetProps {
  fetched: Fetched;
  isExpected: boolean;
  /** Why nothing was asked for. */
  hole?: Hole;
}

/** What a panel shows until it has content that can be read. */
export function NotYet({ fetched, isExpected, hole }: NotYetProps): ReactNode {
  const translator = useTranslator();
  const { ui } = translator;
  if (isExpected && fetched.cause === undefined && fetched.value === undefined) return <Skeleton />;
  const retry = isExpected && (
    <Button size="sm" onClick={fetched.retry}>
      {ui('common.retry')}
    </Button>
  );
  return (
    <Notice role="alert" tone="danger" title={ui('panel.failed')} control={retry}>
      <bdi>{hole ? describeHole(hole, translator) : (fetched.cause ?? ui('request.unexpected.title'))}</bdi>
    </Notice>
  );
}
