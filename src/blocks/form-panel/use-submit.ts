import { useEffectEvent, useId, useLayoutEffect, useRef, useState } from 'react';
import * as v from 'valibot';
import { useBlockScope } from '../../actions/block-scope.ts';
import type { SendForm } from '../../actions/panels.ts';
import { useRunner } from '../../actions/runner.tsx';
import { action } from '../../contract/action.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { holdsFile, own, type Dictionary } from '../../lib/values.ts';
import { usePageSource } from '../../providers/page-source.tsx';
import type { VisitOutcome } from '../../transport/router.ts';
import { alignChoices, choicesIn } from './dependent-choices.ts';
import type { FormModel } from './form-model.ts';
import { UNTOUCHED, type FormState, type Unsaved } from './form-state.ts';
import type { FormPanelData } from './reader.ts';
import { withoutSpent } from './secrets.ts';
import { useServerErrors } from './server-errors.ts';
import { byPath, slotsOf, type Slot } from './slots.ts';

interface Listeners {
  onErrors: () => void;
  /** Called even if the answer has led to another page. */
  onAccepted: () => void;
  onSaved?: (values: Dictionary) => void;
  /** Nothing is sent. */
  isLocal?: boolean;
  /** In place of a request to the form's own address. */
  send?: SendForm;
  /** New values have taken the place of these edits. */
  onReplaced: (lost: Unsaved) => void;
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
  /** The values that the last request's edits were made over. */
  base?: Dictionary;
}

/** Sends the form, and brings what the server sends into its state. */
export function useSubmit(form: FormModel, data: FormPanelData, listeners: Listeners): Submission {
  const { store, root } = form;
  const translator = useTranslator();
  const { run, addressOf } = useRunner();
  const { url, arrival } = usePageSource();
  const blockKey = useBlockScope()?.key;
  const formId = useId();
  const [sending, setSending] = useState<Sending>();
  // State would come too late for the second half of a double click.
  const isRunning = useRef(false);
  const [answer, setAnswer] = useState<{
    outcome: VisitOutcome;
    savedBefore: Dictionary;
    base: Dictionary;
    slots: Slot[];
  }>();
  const [errors, onErrors] = useServerErrors(formId, root.fields, data.errors);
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

    // The items of a repeater may have been moved since the server saw them.
    const showErrors = (): void =>
      store.set({
        ...store.get(),
        serverErrors: byPath(errors, (isAnswered && answer?.slots) || slotsOf(root), translator),
      });

    const hasNewValues = form.identity !== last.form.identity;
    // A poll, or the answer to this form, is no reason to lose what the server does not have.
    const isKept = outcome !== undefined || arrival?.isRefresh;
    const choices = hasNewValues && isKept ? choicesIn(last.form) : undefined;
    if (hasNewValues) {
      const unsaved = last.form.unsaved();
      if (isKept) {
        // The new values take the place of what was saved.
        store.set({ ...store.get(), saved: {} });
        store.set({ ...store.get(), ...form.rebased(unsaved) });
      } else {
        store.set(UNTOUCHED);
        showErrors();
        listeners.onReplaced(unsaved);
      }
    }
    // A poll neither takes errors away nor brings back those that an edit has cleared.
    if (isAnswered || (hasErrors && content !== last.errors)) showErrors();
    if (choices) alignChoices(form, choices, translator);
    if (isAnswered && hasErrors) listeners.onErrors();
    else if (outcome === 'done') {
      const values = root.body();
      store.set(afterSave(form));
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
    if (!form.check()) return listeners.onErrors();
    const { edits, saved: savedBefore } = store.get();
    const body = root.body();
    const base = {
      ...Object.fromEntries(root.fields.map(({ key }) => [key, root.initialOf(key)])),
      ...savedBefore,
    };
    const slots = slotsOf(root);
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
      const sent = { data: body, sender: formId, signal: upload.signal, onProgress, onErrors, onAccepted };
      outcome = listeners.isLocal
        ? 'done'
        : await (listeners.send?.(sent) ?? run(request, { ...sent, blockKey }));
      if (outcome === 'done') onAccepted();
    } finally {
      isRunning.current = false;
      setSending(undefined);
      setAnswer({ outcome, savedBefore, base, slots });
    }
  }

  return { sending, base: answer?.base, submit: addressOf(request) && (() => void submit()) };
}

/** Without the files and secrets that were sent. What was entered since then stays. */
function afterSave({ store, root }: FormModel): FormState {
  const state = store.get();
  const saved = withoutSpent(state.saved, root.fields);
  const later = Object.entries(state.edits).filter(([key, value]) => value !== own(state.saved, key));
  return { ...state, saved, edits: { ...saved, ...Object.fromEntries(later) } };
}
