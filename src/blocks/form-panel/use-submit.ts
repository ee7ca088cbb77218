import { useEffectEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import * as v from 'valibot';
import { useBlockScope } from '../../actions/block-scope.ts';
import { useRunner } from '../../actions/runner.tsx';
import { action } from '../../contract/action.ts';
import { typeOf } from '../../fields/field-types.ts';
import { holdsFile, type Dictionary } from '../../lib/values.ts';
import { usePageSource } from '../../providers/page-source.tsx';
import type { VisitOutcome } from '../../transport/router.ts';
import { UNTOUCHED, type FormModel, type Input } from './form-model.ts';
import type { FormPanelData } from './reader.ts';
import { useServerErrors } from './server-errors.ts';

interface Listeners {
  onErrors: () => void;
  /** Called even if the answer has led to another page. */
  onAccepted: () => void;
  onSaved?: (values: Dictionary) => void;
  /** Nothing is sent. */
  isLocal?: boolean;
  /** New values have taken the place of these edits. */
  onReplaced: (lost: Input) => void;
}

/** A request under way. `share` is how much of an upload has gone. */
export interface Sending {
  share?: number;
  cancel: () => void;
}

interface Submission {
  /** Undefined when the form's address cannot be used. */
  submit: (() => void) | undefined;
  sending?: Sending;
}

/** Sends the form, and brings what the server sends into its state. */
export function useSubmit(form: FormModel, data: FormPanelData, listeners: Listeners): Submission {
  const { store, fields } = form;
  const { run, addressOf } = useRunner();
  const { url, arrival } = usePageSource();
  const blockKey = useBlockScope()?.key;
  const formId = useId();
  const [sending, setSending] = useState<Sending>();
  // State would come too late for the second half of a double click.
  const isRunning = useRef(false);
  const [answer, setAnswer] = useState<{ outcome: VisitOutcome; savedBefore: Dictionary }>();
  const [errors, onErrors] = useServerErrors(formId, fields, data.errors);
  const taken = useRef({ form, answer, errors: '{}' });

  const takeIn = useEffectEvent(() => {
    const last = taken.current;
    const content = JSON.stringify(errors);
    taken.current = { form, answer, errors: content };
    const outcome = answer === last.answer ? undefined : answer?.outcome;
    const isAnswered = outcome === 'done' || outcome === 'invalid';
    const hasErrors = content !== '{}';
    // Errors in the form's own data are a refusal too.
    if (outcome === 'done' && hasErrors) store.set({ ...store.get(), saved: answer?.savedBefore ?? {} });

    const hasNewValues = form.identity !== last.form.identity;
    if (hasNewValues) {
      const unsaved = last.form.unsaved();
      // A poll, or the answer to this form, is no reason to lose what the server does not have.
      const isKept = outcome !== undefined || arrival?.isRefresh;
      const { problems, serverErrors } = store.get();
      store.set(
        isKept ? { ...unsaved, saved: {}, problems, serverErrors } : { ...UNTOUCHED, serverErrors: errors },
      );
      if (!isKept) listeners.onReplaced(unsaved);
    }
    // A poll neither takes errors away nor brings back those that an edit has cleared.
    if (isAnswered || (hasErrors && content !== last.errors))
      store.set({ ...store.get(), serverErrors: errors });
    if (isAnswered && hasErrors) listeners.onErrors();
    else if (outcome === 'done') {
      const values = form.body();
      store.set(withoutSecrets(form));
      listeners.onSaved?.(values);
    }
  });
  useLayoutEffect(() => (isRunning.current ? undefined : takeIn()), [form, errors, answer]);

  // A brace in the page's own address is no placeholder.
  const request = v.parse(action, {
    target: { kind: 'request', endpoint: data.action ?? url.replaceAll('{', '%7B'), method: data.method },
  });

  async function submit(): Promise<void> {
    if (isRunning.current) return;
    if (!form.check(fields)) return listeners.onErrors();
    const { edits, saved: savedBefore } = store.get();
    const body = form.body();
    const upload = new AbortController();
    const cancel = (): void => upload.abort();
    isRunning.current = true;
    setSending({ cancel, share: holdsFile(body) ? 0 : undefined });
    let outcome: VisitOutcome = 'failed';
    let isAccepted = false;
    function onAccepted(): void {
      if (isAccepted) return;
      isAccepted = true;
      store.set({ ...store.get(), saved: edits });
      listeners.onAccepted();
    }
    try {
      const onProgress = (share: number): void => setSending({ cancel, share });
      const sent = { data: body, sender: formId, blockKey, signal: upload.signal };
      outcome = listeners.isLocal
        ? 'done'
        : await run(request, { ...sent, onProgress, onErrors, onAccepted });
      if (outcome === 'done') onAccepted();
    } finally {
      isRunning.current = false;
      setSending(undefined);
      setAnswer({ outcome, savedBefore });
    }
  }

  return { sending, submit: addressOf(request) && (() => void submit()) };
}

/** A file that was sent must not go again with the next save, nor a password stay on the screen. */
function withoutSecrets({ store, fields }: FormModel): typeof UNTOUCHED {
  const state = store.get();
  const isGone = (key: string): boolean =>
    state.edits[key] === state.saved[key] &&
    fields.some((field) => field.key === key && typeOf(field).isSecret);
  const kept = (layer: Dictionary): Dictionary =>
    Object.fromEntries(Object.entries(layer).filter(([key]) => !isGone(key)));
  return { ...state, edits: kept(state.edits), saved: kept(state.saved) };
}
