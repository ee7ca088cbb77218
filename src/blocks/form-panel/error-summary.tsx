import type { ReactNode } from 'react';
import { Conflict } from '../../actions/conflict.tsx';
import { errorText } from '../../actions/server-errors.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import type { Translator } from '../../i18n/shell/translator.ts';
import type { Dictionary } from '../../lib/values.ts';
import { CaughtNotice } from '../../page/block/block-notice.tsx';
import { ErrorBoundary } from '../../ui/error-boundary.tsx';
import { Notice } from '../../ui/notice.tsx';
import { onDemand } from '../../ui/on-demand.tsx';
import { useForm, useFormState } from './form-context.ts';
import { itemName } from './repeater/item-name.ts';
import { isShown, slotsOf, type Slot } from './slots.ts';

const Versions = onDemand(() => import('./versions.tsx'));

interface SummaryProps {
  /** The values that the reader's edits were made over. */
  base?: Dictionary;
  reveal: (slot: Slot) => void;
  /** Someone else saved first, and the reader has chosen whether to keep their own edits. */
  onConflict: (isKept: boolean) => void;
}

/** Every error from the server. One that has a field leads to it. */
export function ErrorSummary({ base, reveal, onConflict }: SummaryProps): ReactNode {
  const translator = useTranslator();
  const { ui } = translator;
  const form = useForm();
  const serverErrors = useFormState(form, (state) => state.serverErrors);
  if (Object.keys(serverErrors).length === 0) return null;

  const slots = slotsOf(form.root);
  const place = (path: string): number => slots.findIndex((slot) => slot.path === path);
  const items = Object.entries(serverErrors)
    .toSorted(([a], [b]) => place(a) - place(b))
    .flatMap(([path, errors]) => {
      const twins = slots.filter((slot) => slot.path === path);
      const shown = twins.find(isShown);
      const names = namesOf(shown ?? twins[0], translator);
      return errors.map((error) => {
        const name = [...names, error.part?.name].filter(Boolean).join(' › ');
        const message = errorText(error, translator);
        return { slot: shown, text: name ? ui('form.field_error', { name, message }) : message };
      });
    });
  const isStale =
    'revision' in serverErrors &&
    form.root.fields.some(({ key, type }) => key === 'revision' && type.layout === 'hidden');

  return (
    <div
      data-summary=""
      tabIndex={-1}
      className="scroll-mt-[calc(var(--host-header-height,0px)+1rem)] rounded-lg"
    >
      {isStale ? (
        <Conflict decide={onConflict}>
          <ErrorBoundary
            resetKey={base}
            fallback={(error) => <CaughtNotice blockKey="revision" error={error} />}
          >
            {base && <Versions base={base} />}
          </ErrorBoundary>
        </Conflict>
      ) : (
        <Notice role="alert" tone="danger" title={ui('form.summary')}>
          <ul>
            {items.map(({ slot, text }, index) => (
              <li key={index} className="text-foreground">
                {slot === undefined ? (
                  <bdi>{text}</bdi>
                ) : (
                  <button
                    type="button"
                    className="min-h-6 rounded-xs text-start underline underline-offset-2"
                    onClick={() => reveal(slot)}
                  >
                    <bdi>{text}</bdi>
                  </button>
                )}
              </li>
            ))}
          </ul>
        </Notice>
      )}
    </div>
  );
}

/** From the outermost repeater to the field. */
function namesOf(slot: Slot | undefined, translator: Translator): string[] {
  if (!slot) return [];
  const { field, index, parent } = slot;
  const item = index === undefined ? [] : [itemName(field, index, translator)];
  return [...namesOf(parent, translator), translator.label(field.props.label), ...item];
}
