import { Users } from 'lucide';
import { useEffect, useState, type ReactNode } from 'react';
import { read } from '../../../contract/read.ts';
import { useTranslator } from '../../../i18n/react/context.ts';
import { cx } from '../../../lib/cx.ts';
import type { Dictionary } from '../../../lib/values.ts';
import { useClient } from '../../../providers/client-context.ts';
import { sendJson } from '../../../transport/fetch-json.ts';
import { Button } from '../../../ui/button.tsx';
import { Glyph } from '../../../ui/icons/glyph.tsx';
import { estimate, type Estimate } from './reader.ts';

const PAUSE = 350;

interface AudienceProps {
  /** For the saved rules. */
  sent?: Estimate;
  endpoint?: string;
  isDirty: boolean;
  /** The rules as JSON. Absent while one is incomplete. */
  question?: string;
}

/** How many people the rules match. It asks again once typing pauses, and drops a late answer. */
export function Audience({ sent, endpoint, isDirty, question }: AudienceProps): ReactNode {
  const { ui, format } = useTranslator();
  const [answer, setAnswer] = useState<{ question: string; value?: Estimate }>();
  const client = useClient();
  const [attempt, setAttempt] = useState(0);
  const isSentTrue = sent !== undefined && !isDirty;

  useEffect(() => {
    if (isSentTrue || !endpoint || !question) return undefined;
    const request = new AbortController();
    async function ask(to: string, asked: string): Promise<void> {
      const body = await sendJson(client, to, JSON.parse(asked) as Dictionary, request.signal).catch(
        () => undefined,
      );
      if (!request.signal.aborted) setAnswer({ question: asked, value: read(estimate, body).value });
    }
    const timer = setTimeout(() => void ask(endpoint, question), PAUSE);
    return () => {
      clearTimeout(timer);
      request.abort();
    };
  }, [client, isSentTrue, endpoint, question, attempt]);

  const isAnswered = !isSentTrue && answer !== undefined && answer.question === question;
  const shown = isSentTrue ? sent : (answer?.value ?? sent);
  if (isAnswered && !answer.value) {
    return (
      <p role="status" className="flex flex-wrap items-center gap-1 text-muted-foreground">
        {ui('sentence.estimate.failed')}
        <Button intent="link" size="sm" onClick={() => setAttempt(attempt + 1)}>
          {ui('common.retry')}
        </Button>
      </p>
    );
  }
  if (!shown) return null;

  const isCurrent = isSentTrue || isAnswered;
  const [matched, total] = [shown.matched, shown.total].map((number) =>
    number === undefined ? '' : format.number(number),
  );
  return (
    <p
      role="status"
      className={cx(
        'flex flex-wrap items-center gap-x-2 tabular-nums',
        isCurrent ? 'font-medium' : 'text-muted-foreground',
      )}
    >
      <Glyph shapes={Users} className="size-4 text-muted-foreground" />
      <span>
        {total ? ui('sentence.estimate.of', { matched, total }) : ui('sentence.estimate', { matched })}
      </span>
      {!isCurrent && <span className="text-xs">{ui('sentence.estimate.old')}</span>}
    </p>
  );
}
