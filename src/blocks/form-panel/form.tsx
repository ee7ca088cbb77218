import { useContext, useEffect, useEffectEvent, useMemo, useRef, useState, type ReactNode } from 'react';
import { FormPanelContext } from '../../actions/panels.ts';
import { SeenOptionsContext, type SeenOptions } from '../../fields/controls/seen-options.ts';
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
import { createFormModel, type FormModel } from './form-model.ts';
import { UNTOUCHED } from './form-state.ts';
import { FIELD_GRID, Nodes } from './nodes.tsx';
import type { FormPanelData } from './reader.ts';
import { isShown, slotsOf, type Slot } from './slots.ts';
import { useTypedSchema } from './typed-schema.ts';
import { useDraft } from './use-draft.ts';
import { useSteps, type Stepper } from './use-steps.ts';
import { useSubmit } from './use-submit.ts';

export function Form({ data, name }: { data: FormPanelData; name: string | undefined }): ReactNode {
  const translator = useTranslator();
  const client = useClient();
  const panel = useContext(FormPanelContext);
  const element = useRef<HTMLFormElement>(null);
  const [store] = useState(() => createStore(UNTOUCHED));
  const [seenOptions] = useState((): SeenOptions => new Map());
  const schema = useTypedSchema(data.schema);
  const form = useMemo(
    () => createFormModel(schema.fields, data, store, translator),
    [schema, data, store, translator],
  );
  const stepper = useSteps(form, data);
  const recovery = useDraft(form, data);

  // A new object for each request, and acted on once its step is drawn.
  const [focus, setFocus] = useState<{ errorAt?: string; isAtStart?: boolean }>();
  useEffect(() => {
    if (!focus || !element.current) return;
    if (focus.isAtStart) element.current.focus();
    else focusError(element.current, focus.errorAt);
  }, [focus]);

  function reveal(slot: Slot | undefined): void {
    if (slot) stepper.goToField(outermost(slot).field.key);
    setFocus({ errorAt: slot?.path });
  }

  const { submit, sending, base } = useSubmit(form, data, {
    onErrors: () => reveal(firstInvalid(form)),
    onAccepted: recovery.noteSaved,
    onSaved: panel?.close,
    isLocal: panel?.isLocal,
    send: panel?.send,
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
    const slots = slotsOf(form.root, fields);
    if (to > index && !form.check(slots)) return reveal(firstInvalid(form, slots));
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
        className="grid scroll-mt-[calc(var(--host-header-height,0px)+1rem)] grid-cols-1 gap-4 outline-none"
        onSubmit={(event) => {
          event.preventDefault();
          if (isLast) submit?.();
          else go(index + 1);
        }}
      >
        <DraftNotice recovery={recovery} onDone={() => setFocus({ isAtStart: true })} />
        {steps.length > 1 && <StepHeader stepper={stepper} />}
        <SeenOptionsContext value={seenOptions}>
          <ErrorSummary
            reveal={reveal}
            base={base}
            onConflict={(isKept) => (isKept ? submit?.() : giveWay())}
          />
          <div className={`${FIELD_GRID} empty:hidden`}>
            <Nodes nodes={schema.nodes} shown={fields} />
          </div>
        </SeenOptionsContext>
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

const outermost = (slot: Slot): Slot => (slot.parent ? outermost(slot.parent) : slot);

/** Undefined when no error is at a field that can be shown. */
function firstInvalid(form: FormModel, among = slotsOf(form.root)): Slot | undefined {
  const { problems, serverErrors } = form.store.get();
  return among.find((slot) => (own(problems, slot.path) ?? own(serverErrors, slot.path)) && isShown(slot));
}
