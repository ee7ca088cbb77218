import type { ReactNode } from 'react';
import { Conflict } from '../../actions/conflict.tsx';
import { errorText } from '../../actions/server-errors.ts';
import { typeOf } from '../../fields/field-types.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { Notice } from '../../ui/notice.tsx';
import { useForm, useFormState } from './form-context.ts';

interface SummaryProps {
  reveal: (key: string) => void;
  /** Someone else saved first, and the reader has chosen whether to keep their own edits. */
  onConflict: (isKept: boolean) => void;
}

/** Every error from the server. One that has a field leads to it. */
export function ErrorSummary({ reveal, onConflict }: SummaryProps): ReactNode {
  const translator = useTranslator();
  const { ui, label } = translator;
  const form = useForm();
  const serverErrors = useFormState(form, (state) => state.serverErrors);
  const place = (key: string): number => form.fields.findIndex((field) => field.key === key);

  const items = Object.entries(serverErrors)
    .toSorted(([a], [b]) => place(a) - place(b))
    .flatMap(([key, errors]) => {
      const fields = form.fields.filter((field) => field.key === key);
      const shown = fields.find((field) => !typeOf(field).isHidden && form.isVisible(field));
      const name = label((shown ?? fields[0])?.props.label);
      return errors
        .map((error) => errorText(error, translator))
        .map((message) => ({
          key: shown?.key,
          text: name ? ui('form.field_error', { name, message }) : message,
        }));
    });
  if (items.length === 0) return null;
  const isStale =
    'revision' in serverErrors &&
    form.fields.some((field) => field.key === 'revision' && typeOf(field).isHidden);

  return (
    <div
      data-summary=""
      tabIndex={-1}
      className="scroll-mt-[calc(var(--host-header-height,0px)+1rem)] rounded-lg"
    >
      {isStale ? (
        <Conflict decide={onConflict} />
      ) : (
        <Notice role="alert" tone="danger" title={ui('form.summary')}>
          <ul>
            {items.map(({ key, text }, index) => (
              <li key={index} className="text-foreground">
                {key === undefined ? (
                  <bdi>{text}</bdi>
                ) : (
                  <button
                    type="button"
                    className="min-h-6 rounded-xs text-start underline underline-offset-2"
                    onClick={() => reveal(key)}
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
