import type { ReactNode } from 'react';
import { errorText } from '../../actions/server-errors.ts';
import { useTranslator } from '../../i18n/react/context.ts';
import { own } from '../../lib/values.ts';
import { useForm, useFormState } from './form-context.ts';

/** The server's errors at a path, or else what the browser has found there. */
export function useErrors(path: string): string[] {
  const translator = useTranslator();
  const form = useForm();
  const problem = useFormState(form, ({ problems }) => own(problems, path));
  const serverErrors = useFormState(form, (state) => own(state.serverErrors, path));
  return serverErrors?.map((error) => errorText(error, translator)) ?? (problem ? [problem] : []);
}

export function FieldErrors({ id, errors }: { id: string; errors: readonly string[] }): ReactNode {
  return (
    <div id={id} aria-live="polite" className="col-start-2 text-xs text-destructive">
      {errors.map((text, index) => (
        <p key={index} className="mt-1">
          <bdi>{text}</bdi>
        </p>
      ))}
    </div>
  );
}
