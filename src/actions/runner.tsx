import { createContext, useContext, useMemo, useState, type ReactNode } from 'react';
import type { Action } from '../contract/action.ts';
import type { Dictionary } from '../lib/values.ts';
import { usePageSource } from '../providers/page-source.tsx';
import { useRequiredContext } from '../providers/required-context.ts';
import type { VisitOutcome, VisitRequest } from '../transport/visit.ts';
import { addressOf, type ActionSubject, type Address, type RouteResolver } from './address.ts';
import { ConfirmDialog, type Question } from './confirm-dialog.tsx';
import { createPoller, type Poller } from './poller.ts';

interface Run extends ActionSubject {
  /** The request's body. */
  data?: Dictionary;
  /** The block that the action belongs to, for `waitForPolling`. */
  blockKey?: string;
  /** Called when the request leaves, which is after any confirmation. */
  onSend?: () => void;
}

/** Every button, row action and bulk action goes through `run`: confirm, send, wait. */
interface Runner {
  run: (action: Action, options?: Run) => Promise<VisitOutcome>;
  addressOf: (action: Action, subject?: ActionSubject) => Address | undefined;
  poller: Poller;
}

const RunnerContext = createContext<Runner | null>(null);
export const RouteResolverContext = createContext<RouteResolver | undefined>(undefined);

export function useRunner(): Runner {
  return useRequiredContext(RunnerContext, 'A block', '<ContractPage>');
}

export function ActionRunner({ children }: { children: ReactNode }): ReactNode {
  const { visit, url } = usePageSource();
  const resolveRoute = useContext(RouteResolverContext);
  const [question, setQuestion] = useState<Question>();
  const poller = useMemo(
    () => createPoller((only, signal) => visit({ only, signal, background: true })),
    [visit],
  );

  const runner = useMemo((): Runner => {
    async function run(action: Action, options: Run = {}): Promise<VisitOutcome> {
      const address = addressOf(action, options, resolveRoute);
      if (!address) return 'cancelled';
      const { confirmation } = action;
      if (!confirmation) return send(address, options, visit);

      // The reader may close the dialog and open another while this action is still under way.
      const advance = (phase?: Question['phase']): void =>
        setQuestion((shown) => (shown?.subject === options ? phase && { ...shown, phase } : shown));
      try {
        const isConfirmed = await new Promise<boolean>((answer) =>
          setQuestion({ action, confirmation, subject: options, phase: 'asking', answer }),
        );
        if (!isConfirmed) return 'cancelled';
        advance('sending');
        const outcome = await send(address, options, visit);
        if (outcome === 'done' && confirmation.waitForPolling) {
          advance('waiting');
          await poller.whenStopped(options.blockKey);
        }
        return outcome;
      } finally {
        advance(undefined);
      }
    }
    return { run, poller, addressOf: (action, subject = {}) => addressOf(action, subject, resolveRoute) };
  }, [visit, resolveRoute, poller]);

  // A question left unanswered belongs to the page that asked it.
  const [askedAt, setAskedAt] = useState(url);
  if (askedAt !== url) {
    setAskedAt(url);
    if (question?.phase === 'asking') setQuestion(undefined);
  }

  function close(): void {
    question?.answer(false);
    setQuestion(undefined);
  }

  return (
    <RunnerContext value={runner}>
      {children}
      {question && <ConfirmDialog question={question} onClose={close} />}
    </RunnerContext>
  );
}

async function send(
  { url, method, isLink, external }: Address,
  { ids, data, only, onSend }: Run,
  visit: (request: VisitRequest) => Promise<VisitOutcome>,
): Promise<VisitOutcome> {
  onSend?.();
  if (!isLink) return visit({ url, method, data: ids ? { ...data, ids } : data, only });
  if (!external) return visit({ url });
  open(url, '_blank', 'noopener,noreferrer');
  return 'done';
}
