import { useContext, useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import { FormPanelContext } from '../../actions/panels.ts';
import { typeOf } from '../../fields/field-types.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { createStore } from '../../lib/store.ts';
import { own } from '../../lib/values.ts';
import { PageContext } from '../../page/page-context.ts';
import { useClient } from '../../providers/client-context.ts';
import { holdUnsaved } from '../../transport/unsaved.ts';
import { Steps } from '../../ui/steps.tsx';
import { FormButtons } from './buttons.tsx';
import { DraftNotice } from './draft-notice.tsx';
import { ErrorSummary } from './error-summary.tsx';
import { FormContext } from './form-context.ts';
import { focusError } from './form-dom.ts';
import { createFormModel, UNTOUCHED, type FormModel } from './form-model.ts';
import { Nodes } from './nodes.tsx';
import type { FormPanelData } from './reader.ts';
import { useDraft } from './use-draft.ts';
import { useSteps, type Stepper } from './use-steps.ts';
import { useSubmit } from './use-submit.ts';

export function Form({ data, name }: { data: FormPanelData; name: string | undefined }): ReactNode {
  const translator = useTranslator();
  const client = useClient();
  const panel = useContext(FormPanelContext);
  const element = useRef<HTMLFormElement>(null);
  const [store] = useState(() => createStore(UNTOUCHED));
  const form = useMemo(() => createFormModel(data, store, translator), [data, store, translator]);
  const stepper = useSteps(form, data);
  const recovery = useDraft(form, data.meta.draft);

  // A new object for each request, and acted on once its step is drawn.
  const [focus, setFocus] = useState<{ errorAt?: string; isAtStart?: boolean }>();
  useEffect(() => {
    if (!focus || !element.current) return;
    if (focus.isAtStart) element.current.focus();
    else focusError(element.current, focus.errorAt);
  }, [focus]);

  function reveal(key: string | undefined): void {
    if (key !== undefined) stepper.goToField(key);
    setFocus({ errorAt: key });
  }

  const { submit, sending } = useSubmit(form, data, {
    onErrors: () => reveal(firstInvalid(form)),
    onAccepted: recovery.noteSaved,
    onSaved: panel?.close,
    isLocal: panel?.isLocal,
    onReplaced: recovery.setOffer,
  });

  function giveWay(): void {
    recovery.setOffer(form.unsaved());
    store.set({ ...UNTOUCHED, edits: {} });
    setFocus({ isAtStart: true });
  }

  // Nobody minds losing half a login.
  const isGuarded = useContext(PageContext)?.shell !== 'auth' && data.meta.guard;
  // While it is being sent, the server may lead the browser on.
  const isDirty = useEffectEvent(
    () => isGuarded && form.isDirty() && (!sending || client.interruptions.get().length > 0),
  );
  useEffect(
    () =>
      holdUnsaved(client, {
        isDirty: () => isDirty(),
        discard() {
          const [dropped, edits] = [store.get(), {}];
          store.set({ ...UNTOUCHED, edits });
          // Unless there are newer ones.
          return () => store.get().edits === edits && store.set(dropped);
        },
        isInPanel: panel !== undefined,
      }),
    [client, store, panel],
  );

  const { index, steps, fields } = stepper;
  const isLast = index >= steps.length - 1;
  function go(to: number): void {
    if (to > index && !form.check(fields)) return reveal(firstInvalid(form, fields));
    stepper.go(to);
    setFocus({ isAtStart: true });
  }

  return (
    <FormContext value={form}>
      <form
        ref={element}
        noValidate
        tabIndex={-1}
        aria-label={[name, translator.label(steps[index]?.label)].filter(Boolean).join(': ') || undefined}
        className="grid max-w-3xl scroll-mt-[calc(var(--host-header-height,0px)+1rem)] grid-cols-1 gap-4 outline-none"
        onSubmit={(event) => {
          event.preventDefault();
          if (isLast) submit?.();
          else go(index + 1);
        }}
      >
        <DraftNotice recovery={recovery} onDone={() => setFocus({ isAtStart: true })} />
        {steps.length > 1 && <StepHeader stepper={stepper} />}
        <ErrorSummary reveal={reveal} onConflict={(isKept) => (isKept ? submit?.() : giveWay())} />
        <Nodes nodes={data.schema} shown={fields} />
        <FormButtons
          data={data}
          sending={sending}
          canSubmit={submit !== undefined}
          isLast={isLast}
          onBack={index > 0 ? () => go(index - 1) : undefined}
        />
      </form>
    </FormContext>
  );
}

function StepHeader({ stepper: { steps, index } }: { stepper: Stepper }): ReactNode {
  const { label } = useTranslator();
  const statusAt = (place: number): 'completed' | 'active' | 'pending' =>
    place < index ? 'completed' : place === index ? 'active' : 'pending';
  const help = label(steps[index]?.help);
  return (
    <>
      <Steps steps={steps.map((step, place) => ({ label: label(step.label), status: statusAt(place) }))} />
      {help && (
        <p className="text-ui text-muted-foreground">
          <bdi>{help}</bdi>
        </p>
      )}
    </>
  );
}

/** Undefined when no error is at a field that can be shown. */
function firstInvalid(
  form: FormModel,
  among: readonly FormModel['fields'][number][] = form.fields,
): string | undefined {
  const { problems, serverErrors } = form.store.get();
  return among.find(
    (field) =>
      (own(problems, field.key) ?? own(serverErrors, field.key)) &&
      !typeOf(field).isHidden &&
      form.isVisible(field),
  )?.key;
}
