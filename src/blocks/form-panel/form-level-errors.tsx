import type { ReactNode } from 'react';
import { useTranslator } from '../../i18n/react/context.ts';
import { Notice } from '../../ui/notice.tsx';
import { typeOf } from './fields/field-types.ts';
import { useForm, useFormState } from './form-context.ts';
import { errorText } from './server-errors.ts';

/** The server's errors that have no field to show them. */
export function FormLevelErrors(): ReactNode {
  const translator = useTranslator();
  const form = useForm();
  const { serverErrors } = useFormState(form, (state) => state);

  const messages = Object.entries(serverErrors).flatMap(([key, errors]) => {
    const fields = form.fields.filter((field) => field.key === key);
    if (fields.some((field) => typeOf(field).Component && form.isVisible(field))) return [];
    const name = translator.label(fields[0]?.props.label);
    return errors
      .map((error) => errorText(error, translator))
      .map((message) => (name ? translator.ui('form.field_error', { name, message }) : message));
  });
  if (messages.length === 0) return null;

  return (
    <div
      data-invalid=""
      tabIndex={-1}
      className="scroll-mt-[calc(var(--host-header-height,0px)+1rem)] rounded-lg"
    >
      <Notice role="alert" tone="danger">
        {messages.map((message, index) => (
          <p key={index}>
            <bdi>{message}</bdi>
          </p>
        ))}
      </Notice>
    </div>
  );
}
