import {
  createContext,
  useContext,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
  type ReactNode,
} from 'react';
import { readAction, type Action, type ActionTools } from '../contract/action.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { report } from '../lib/report.ts';
import { fillUrl, holeIn } from '../lib/url.ts';
import type { Dictionary } from '../lib/values.ts';
import { usePageSource } from '../providers/page-source.tsx';
import { useRequiredContext } from '../providers/required-context.ts';
import { showToast } from '../providers/toast.ts';
import { useExtensions, type Extensions } from '../registry/extensions.ts';
import { resultHandler } from '../transport/results.ts';
import { confirmLeaving } from '../transport/unsaved.ts';
import type { VisitOutcome, VisitRequest } from '../transport/visit.ts';
import { addressOf, type ActionSubject, type Address, type RouteResolver } from './address.ts';
import { ConfirmDialog, type Question } from './confirm-dialog.tsx';
import { showNotification } from './notify.ts';
import { usePanels } from './panels.ts';
import { createPoller, type Poller } from './poller.ts';
import { refuse } from './refuse.ts';
import { errorTexts, lastSender } from './server-errors.ts';

interface Run extends ActionSubject, Pick<VisitRequest, 'signal' | 'onProgress' | 'onErrors'> {
  /** The request's body. */
  data?: Dictionary;
  /** The block that the action belongs to. */
  blockKey?: string;
  /** The id of a form, which shows the answer's errors itself. Any other sender's go to `onErrors`, or a toast. */
  formId?: string;
  /** Called when the request leaves, which is after any confirmation. */
  onSend?: () => void;
}

/** Every button, row action, bulk action and form goes through `run`: confirm, send, wait. */
interface Runner {
  run: (action: Action, options?: Run) => Promise<VisitOutcome>;
  addressOf: (action: Action, subject?: ActionSubject) => Address | undefined;
  /** For work in the browser. What it runs is about the same row or selection. */
  toolsFor: (subject: Run) => ActionTools;
  poller: Poller;
  pageKey: string;
  extensions?: Extensions;
}

/** A handler that returns one of these has not done its work, so a selection stays. */
const UNDONE = ['invalid', 'failed', 'cancelled'] as const;

/** Gives the way to bring the edits back, or nothing if the reader keeps them. */
const dropEdits = (): Promise<(() => void) | undefined> =>
  new Promise((answer) => confirmLeaving(answer, 'page', () => answer(undefined)));

const RunnerContext = createContext<Runner | null>(null);
export const RouteResolverContext = createContext<RouteResolver | undefined>(undefined);

export function useRunner(): Runner {
  return useRequiredContext(RunnerContext, 'A block', '<ContractPage>');
}

export function ActionRunner({ pageKey, children }: { pageKey: string; children: ReactNode }): ReactNode {
  const { visit, update, url, props } = usePageSource();
  const translator = useTranslator();
  const { canEdit, show } = usePanels();
  const resolveRoute = useContext(RouteResolverContext);
  const extensions = useExtensions();
  const [question, setQuestion] = useState<Question>();
  const poller = useMemo(
    () => createPoller((only, signal) => visit({ only, signal, background: true })),
    [visit],
  );

  const runner = useMemo((): Runner => {
    const locate: Runner['addressOf'] = (action, subject = {}) =>
      addressOf(action, subject, { resolveRoute, canEdit, intent: extensions?.intent });
    const toastErrors = (errors: unknown): void =>
      errorTexts(errors, translator).forEach((message) => showToast({ severity: 'error', message }));

    const toolsFor: Runner['toolsFor'] = (subject) => ({
      run: (action, data) => run(readAction(action), { ...subject, data }),
      confirm: async (confirmation) =>
        (await run(readAction({ confirmation, run() {} }), { ...subject })) === 'done',
      ask(form) {
        const hole = holeIn(form.action ?? '', subject.row, subject.rowKey);
        if (hole) return Promise.resolve(void refuse(hole, translator));
        const action = form.action && fillUrl(form.action, subject.row);
        return new Promise((answer) => show({ kind: 'question', form: { ...form, action }, answer }));
      },
    });

    async function handle(handler: NonNullable<Address['handler']>, options: Run): Promise<VisitOutcome> {
      try {
        const result = await handler({
          ...toolsFor(options),
          row: options.row,
          selection: options.selection?.body,
        });
        return UNDONE.find((outcome) => outcome === result) ?? 'done';
      } catch (error) {
        report(error);
        showToast({ severity: 'error', message: translator.ui('action.failed') });
        return 'failed';
      }
    }

    async function send({ url: to, method, kind, handler }: Address, options: Run): Promise<VisitOutcome> {
      const { selection, data, only, formId, blockKey, signal, onProgress } = options;
      options.onSend?.();
      if (handler) return handle(handler, options);
      if (kind === 'link') return visit({ url: to });
      if (kind === 'request') {
        lastSender.set(formId ?? '');
        const onErrors = formId ? undefined : (options.onErrors ?? toastErrors);
        return visit({
          url: to,
          method,
          data: selection?.body ?? data,
          only,
          origin: blockKey,
          signal,
          onProgress,
          onErrors,
        });
      }
      if (kind === 'panel')
        show({ kind: 'editor', id: options.rowId ?? '', row: options.row, rowKey: options.rowKey, blockKey });
      else open(to, '_blank', 'noopener,noreferrer');
      return 'done';
    }

    async function run(action: Action, options: Run = {}): Promise<VisitOutcome> {
      const address = locate(action, options);
      if (!address) return 'cancelled';
      if (address.hole) return refuse(address.hole, translator);
      if (!action.confirmUnsaved) return confirmAndSend(action, address, options);
      const restoreEdits = await dropEdits();
      if (!restoreEdits) return 'cancelled';
      const outcome = await confirmAndSend(action, address, options);
      // They were given up for an action that did not happen.
      if (outcome !== 'done') restoreEdits();
      return outcome;
    }

    async function confirmAndSend(action: Action, address: Address, options: Run): Promise<VisitOutcome> {
      const { confirmation } = action;
      if (!confirmation) return send(address, options);

      // The reader may close the dialog and open another while this action is still under way.
      const advance = (phase?: Question['phase']): void =>
        setQuestion((shown) => (shown?.subject === options ? phase && { ...shown, phase } : shown));
      try {
        const isConfirmed = await new Promise<boolean>((answer) =>
          setQuestion({ action, confirmation, subject: options, phase: 'asking', answer }),
        );
        if (!isConfirmed) return 'cancelled';
        // A handler may open dialogs of its own.
        advance(address.handler ? undefined : 'sending');
        const outcome = await send(address, options);
        if (outcome === 'done' && confirmation.waitForPolling) {
          advance('waiting');
          await poller.whenStopped(options.blockKey);
        }
        return outcome;
      } finally {
        advance(undefined);
      }
    }
    return { run, poller, toolsFor, pageKey, extensions, addressOf: locate };
  }, [visit, resolveRoute, poller, canEdit, show, translator, pageKey, extensions]);

  const apply = useEffectEvent(async (answer: Dictionary, origin?: string) => {
    const { applyResult } = await import('./results/apply-result.ts');
    await applyResult(answer, {
      props,
      update,
      visit,
      show,
      origin,
      notify: (notification) => void showNotification(notification, translator, runner.run),
    });
  });
  useEffect(() => {
    resultHandler.set((answer, origin) => apply(answer, origin));
    return () => resultHandler.set(undefined);
  }, []);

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
