import {
  createContext,
  useContext,
  useEffect,
  useEffectEvent,
  useMemo,
  useState,
  type ReactNode,
} from 'react';
import type { Client } from '../client/client.ts';
import { createPoller, type Poller } from '../client/poller.ts';
import { readAction, type Action, type ActionTools } from '../contract/action.ts';
import { useTranslator } from '../i18n/react/context.ts';
import { fillUrl, holeIn } from '../lib/url.ts';
import type { Dictionary } from '../lib/values.ts';
import { useClient } from '../providers/client-context.ts';
import { usePageSource } from '../providers/page-source.tsx';
import { useRequiredContext } from '../providers/required-context.ts';
import { useExtensions, type Extensions } from '../registry/extensions.ts';
import { showToast } from '../toasts/toast.ts';
import type { VisitOutcome, VisitRequest } from '../transport/router.ts';
import type { Transport } from '../transport/transport.ts';
import { confirmLeaving } from '../transport/unsaved.ts';
import { addressOf, type ActionSubject, type Address, type RouteResolver } from './address.ts';
import { ConfirmDialog, type Question } from './confirm-dialog.tsx';
import { showNotification } from './notify.ts';
import { usePanels } from './panels.ts';
import { refuse } from './refuse.ts';
import { errorTexts } from './server-errors.ts';

interface Run
  extends ActionSubject, Pick<VisitRequest, 'signal' | 'onProgress' | 'onErrors' | 'onAccepted' | 'sender'> {
  /** The request's body. */
  data?: Dictionary;
  /** The block that the action belongs to. */
  blockKey?: string;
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
const dropEdits = (transport: Transport): Promise<(() => void) | undefined> =>
  new Promise((answer) => confirmLeaving(transport, answer, 'page', () => answer(undefined)));

const RunnerContext = createContext<Runner | null>(null);
export const RouteResolverContext = createContext<RouteResolver | undefined>(undefined);

export function useRunner(): Runner {
  return useRequiredContext(RunnerContext, 'A block', '<ContractPage>');
}

export function ActionRunner({ pageKey, children }: { pageKey: string; children: ReactNode }): ReactNode {
  const { visit, update, url, props } = usePageSource();
  const client = useClient();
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
      errorTexts(errors, translator).forEach((message) => showToast(client, { severity: 'error', message }));

    const toolsFor: Runner['toolsFor'] = (subject) => ({
      run: (action, data) => run(readAction(action), { ...subject, data }),
      confirm: async (confirmation) =>
        (await run(readAction({ confirmation, run() {} }), { ...subject })) === 'done',
      ask(form) {
        const hole = holeIn(form.action ?? '', subject.row, subject.rowKey);
        if (hole) return Promise.resolve(void refuse(client, hole, translator));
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
        client.report(error);
        showToast(client, { severity: 'error', message: translator.ui('action.failed') });
        return 'failed';
      }
    }

    async function send({ url: to, method, kind, handler }: Address, options: Run): Promise<VisitOutcome> {
      const { selection, data, only, sender = '', blockKey, signal, onProgress, onAccepted } = options;
      options.onSend?.();
      if (handler) return handle(handler, options);
      if (kind === 'link') return visit({ url: to });
      if (kind === 'request') {
        return visit({
          url: to,
          method,
          data: selection ? { ...data, ...selection.body } : data,
          only,
          origin: blockKey,
          signal,
          onProgress,
          sender,
          onAccepted,
          onErrors: options.onErrors ?? toastErrors,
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
      if (address.hole) return refuse(client, address.hole, translator);
      if (!action.confirmUnsaved) return confirmAndSend(action, address, options);
      const restoreEdits = await dropEdits(client);
      if (!restoreEdits) return 'cancelled';
      const outcome = await confirmAndSend(action, address, options);
      // They were given up for an action that did not happen.
      if (outcome !== 'done') restoreEdits();
      return outcome;
    }

    /** Settles once the dialog has gone, with the outcome of the last request that it made. */
    function askAndSend({ form, ...action }: Action, address: Address, options: Run): Promise<VisitOutcome> {
      let sent: Promise<VisitOutcome> | undefined;
      return new Promise((settle) =>
        show({
          kind: 'question',
          form: { schema: [], ...form, title: form?.title ?? action.label, action: address.url },
          answer: () => settle(sent ?? 'cancelled'),
          send: (request) =>
            (sent = confirmAndSend(action, address, {
              ...options,
              ...request,
              data: { ...options.data, ...request.data },
              // The form's button is the busy one.
              onSend: undefined,
            })),
        }),
      );
    }

    async function confirmAndSend(action: Action, address: Address, options: Run): Promise<VisitOutcome> {
      const { confirmation, form } = action;
      if (form && address.kind === 'request') return askAndSend(action, address, options);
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
  }, [client, visit, resolveRoute, poller, canEdit, show, translator, pageKey, extensions]);

  const apply = useEffectEvent<NonNullable<Transport['applyResult']>>(async (result, { origin, isLate }) => {
    const { applyResult } = await import('./results/apply-result.ts');
    return applyResult(result, {
      props,
      update,
      show,
      origin,
      isLate,
      notify: (notification) => void showNotification(client, notification, translator, runner.run),
    });
  });
  useEffect(() => lend(client, 'applyResult', (...given) => apply(...given)), [client]);
  useEffect(() => lend(client, 'runAction', runner.run), [client, runner]);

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

/** Gives the client one of the page's functions, until the returned one is called. */
function lend<Name extends 'applyResult' | 'runAction'>(
  client: Client,
  name: Name,
  lent: Client[Name],
): () => void {
  client[name] = lent;
  return () => {
    if (client[name] === lent) client[name] = undefined;
  };
}
