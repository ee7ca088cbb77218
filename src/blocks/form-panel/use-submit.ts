import { useEffect, useId, useLayoutEffect, useRef, useState, type RefObject } from 'react';
import * as v from 'valibot';
import { useRunner } from '../../actions/runner.tsx';
import { action } from '../../contract/action.ts';
import { usePageSource } from '../../providers/page-source.tsx';
import { focusFirstError, holdsIncompleteInput } from './form-dom.ts';
import { UNTOUCHED, type FormModel } from './form-model.ts';
import type { FormPanelData } from './reader.ts';
import { lastSubmitted, useServerErrors } from './server-errors.ts';

interface Submission {
  /** Undefined when the form's address cannot be used. */
  submit: (() => void) | undefined;
  isSending: boolean;
}

/** Sends the form, and brings what the server sends into its state. */
export function useSubmit(
  form: FormModel,
  data: FormPanelData,
  element: RefObject<HTMLFormElement | null>,
): Submission {
  const { store, fields, identity } = form;
  const { run, addressOf } = useRunner();
  const { url } = usePageSource();
  const id = useId();
  const [isSending, setSending] = useState(false);
  // State would come too late for the second half of a double click.
  const isRunning = useRef(false);
  const [answers, setAnswers] = useState(0);
  const [focusRequests, setFocusRequests] = useState(0);

  const errors = useServerErrors(id, fields, data.errors);
  const taken = useRef({ identity, answers, errors: '{}' });
  useLayoutEffect(() => {
    const last = taken.current;
    const isReset = identity !== last.identity;
    if (isReset) store.set(UNTOUCHED);
    taken.current = { ...last, identity };
    if (isRunning.current) return;

    const content = JSON.stringify(errors);
    taken.current = { identity, answers, errors: content };
    const isAnswer = answers !== last.answers;
    // A poll neither takes errors away nor brings back those that an edit has cleared.
    if (isAnswer || isReset || (content !== last.errors && content !== '{}')) {
      store.set({ ...store.get(), serverErrors: errors });
    }
    if (isAnswer) setFocusRequests((count) => count + 1);
  }, [store, identity, errors, answers]);

  useEffect(() => {
    if (focusRequests > 0 && element.current) focusFirstError(element.current);
  }, [focusRequests, element]);

  const request = v.parse(action, {
    target: { kind: 'request', endpoint: data.action ?? url, method: data.method },
  });

  async function submit(): Promise<void> {
    if (isRunning.current) return;
    if (!form.check(fields, (field) => holdsIncompleteInput(element.current, field))) {
      setFocusRequests((count) => count + 1);
      return;
    }
    const previous = lastSubmitted.get();
    isRunning.current = true;
    setSending(true);
    lastSubmitted.set(id);
    try {
      const outcome = await run(request, { data: form.body() });
      if (outcome === 'done' || outcome === 'invalid') setAnswers((count) => count + 1);
      else if (lastSubmitted.get() === id) lastSubmitted.set(previous);
    } finally {
      isRunning.current = false;
      setSending(false);
    }
  }

  return { isSending, submit: addressOf(request) && (() => void submit()) };
}
